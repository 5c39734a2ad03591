/** The profile's own timers, and the fast attack timer. The header has the elapsed time. */

import { board } from "../../shell/current.ts";
import { timers } from "../../sync/board/readings.ts";
import { modeName } from "../../sync/board/words.ts";
import { Section } from "../../ui/controls.tsx";
import { duration } from "../../ui/format.ts";
import { Since } from "../shared/since.tsx";

export function Timers() {
  const { command, profile, terminated } = board();
  const running = timers(board()).filter(({ id }) => id !== "elapsed");
  if (command.mode === "fast_attack" && command.mode_since !== null && !terminated) {
    const name = modeName(profile, "fast_attack");
    running.unshift({
      id: "/mode",
      name,
      started_at: command.mode_since,
      stopped_at: null,
      every_minutes: 0,
    });
  }
  if (!running.length) return null;
  return (
    <Section title="Timers">
      {running.map(({ id, name, started_at, stopped_at }) => (
        <p key={id} class="inline">
          <span class="grow">{name}</span>
          <b>
            {stopped_at === null ? (
              <Since at={started_at} />
            ) : (
              `✓ ${duration(stopped_at - started_at)}`
            )}
          </b>
        </p>
      ))}
    </Section>
  );
}
