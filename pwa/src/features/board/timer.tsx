/** The parts that change each second, apart from the chart so that it need not be drawn again. */

import { useContext } from "preact/hooks";
import { session } from "../../shell/current.ts";
import { shownTime } from "../../shell/steady.ts";
import { identity } from "../../store/index.ts";
import { MINUTE } from "../../sync/fields.ts";
import { most } from "../../sync/lists.ts";
import { duration, roughly } from "../../ui/format.ts";
import { View } from "./view.ts";

// An idle device syncs more often than this, so longer is a loss of signal.
const STALE_MS = 2 * MINUTE;

export function Since({ at }: { at: number }) {
  return <>{duration((useContext(View)?.now ?? shownTime.value) - at)}</>;
}

/** When the device at a position last synced. That is no word on how its crews are. */
export function DeviceAt({ position }: { position: string }) {
  const here = session().devices.value.filter(
    ({ station, device }) => station === position && device !== identity.value?.device.id,
  );
  const at = most(here.map((device) => device.synced_at));
  if (at === null) return null;
  const age = shownTime.value - at;
  return age > STALE_MS ? (
    <span class="stale caution">⚠ No sync for {roughly(age)}</span>
  ) : (
    <span class="good">Phone synced {roughly(age)} ago</span>
  );
}
