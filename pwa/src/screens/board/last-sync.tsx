import { session } from "../../shell/current.ts";
import { identity, now } from "../../store/index.ts";
import { MINUTE } from "../../sync/events/fields.ts";
import { most } from "../../sync/lists.ts";
import { roughly } from "../../ui/format.ts";

// An idle device syncs more often than this, so longer is a loss of signal.
const STALE_MS = 2 * MINUTE;

/** Shows when the device at a position last synced. That says nothing about how its crews are. */
export function LastSync({ position }: { position: string }) {
  const here = session().devices.value.filter(
    ({ station, device }) => station === position && device !== identity.value?.device.id,
  );
  const at = most(here.map((device) => device.synced_at));
  if (at === null) return null;
  const age = now.value - at;
  return age > STALE_MS ? (
    <span class="stale caution">⚠ No sync for {roughly(age)}</span>
  ) : (
    <span class="good">Phone synced {roughly(age)} ago</span>
  );
}
