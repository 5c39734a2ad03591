/** The profile's own timers, and the fast attack timer. The header has the elapsed time. */

import { act, board } from "../../shell/current.ts";
import { canWrite } from "../../store/index.ts";
import { timers } from "../../sync/board/readings.ts";
import { modeName } from "../../sync/board/words.ts";
import { ON_REQUEST } from "../../sync/events/profile.ts";
import { Button, Section } from "../../ui/controls.tsx";
import { duration } from "../../ui/format.ts";
import { appliesToIncident } from "../shared/position-text.ts";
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
      advice: "",
    });
  }
  const onRequest = profile.timers.filter(
    (rule) =>
      rule.starts === ON_REQUEST &&
      appliesToIncident(rule, board()) &&
      canWrite.value &&
      !terminated,
  );
  if (!running.length && !onRequest.length) return null;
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
      {onRequest.map(({ id, name }) => {
        const runs = running.some((timer) => timer.id === id && timer.stopped_at === null);
        return (
          <Button key={id} onClick={() => act({ do: "timer", timer: id, running: !runs })}>
            {runs ? "Stop" : "Start"} {name}
          </Button>
        );
      })}
    </Section>
  );
}
