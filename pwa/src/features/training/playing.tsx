/** Starting and stopping a drill, which the server plays into a live incident. */

import { signal } from "@preact/signals";
import type { Playing } from "../../generated/wire/training.ts";
import { session } from "../../shell/current.ts";
import { navigate } from "../../shell/route.ts";
import { api, now, settings } from "../../store/index.ts";
import { Button, Row } from "../../ui/controls.tsx";
import { roughly } from "../../ui/format.ts";
import { showFailure, toast } from "../../ui/toast.tsx";

const SAMPLE_SPEED = 10;
const starting = signal(false);

/** A shipped drill by its name, or a file. */
export async function play(drill: string | File, speed: number): Promise<void> {
  if (starting.value) return; // a double tap is one drill
  starting.value = true;
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone ?? "";
  const [path, body] = typeof drill === "string" ? [`/drills/${drill}/play`] : ["/drills", drill];
  try {
    const query = new URLSearchParams({ speed: `${speed}`, zone });
    navigate("incident", (await api<Playing>("POST", `${path}?${query}`, body)).incident);
  } finally {
    starting.value = false;
  }
}

export const nowPlaying = (): Playing[] =>
  Object.entries(settings.value)
    .flatMap(([name, value]) => (name.startsWith("playing.") ? [value as Playing] : []))
    .filter(({ v, ends_at }) => v === 1 && ends_at > now.value);

export const progress = ({ speed, ends_at }: Playing): string =>
  `Playing at ${speed}×, ${roughly(ends_at - now.value)} left`;

export function StopButton({ playing }: { playing: Playing }) {
  const stop = () =>
    api("DELETE", `/incidents/${playing.incident}/playing`).then(
      () => toast("The drill has stopped. The board is yours."),
      showFailure,
    );
  return <Button onClick={stop}>Stop the drill</Button>;
}

export function PlayingBanner() {
  const playing = nowPlaying().find(({ incident }) => incident === session().id);
  return playing ? (
    <div class="strip">
      <p class="grow">{progress(playing)}</p>
      <StopButton playing={playing} />
    </div>
  ) : null;
}

export function OfferSample() {
  return (
    <Row
      title="Play a sample fire"
      note="A two-alarm fire plays as a drill, and you can work it. It stays out of your records."
      onClick={() => play("two-alarm", SAMPLE_SPEED).catch(showFailure)}
    />
  );
}
