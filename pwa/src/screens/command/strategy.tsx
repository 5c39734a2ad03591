/** Strategy, mode and alarm level. */

import { act, actAndClose, board } from "../../shell/current.ts";
import { detail } from "../../sync/board/readings.ts";
import { alarmName, strategyName } from "../../sync/board/words.ts";
import { Button, Pick, range, Section } from "../../ui/controls.tsx";
import { Sheet } from "../../ui/sheet.tsx";
import { setDetail } from "./details.tsx";
import { FireStatusPicker } from "./fire-status.tsx";

export function StrategyAndMode() {
  const { profile, strategy, command, alarm, rescue_exception, evacuated_at } = board();
  const slow = detail(board(), "pace") === "slow";
  return (
    <>
      <Section title={profile.words.strategy}>
        <Pick
          options={["offensive", "defensive"] as const}
          name={(value) => strategyName(profile, value)}
          picked={(value) => value === strategy}
          onPick={(value) => actAndClose({ do: "strategy", value })}
        />
        {evacuated_at !== null && (
          <p class="muted">Tapping {profile.words.offensive} lifts the evacuation.</p>
        )}
      </Section>
      <FireStatusPicker />
      <Section title="Mode">
        <Pick
          options={profile.modes}
          name={({ name }) => name}
          picked={({ id }) => id === command.mode}
          onPick={({ id }) => act({ do: "mode", value: id })}
        />
      </Section>
      <Section title="Alarm">
        <Pick
          options={range(1, Math.min(Math.max(alarm + 1, 5), 20))}
          name={alarmName}
          picked={(level) => level === alarm}
          onPick={(level) => actAndClose({ do: "alarm", level })}
        />
      </Section>
      <Button
        pressed={rescue_exception}
        onClick={() => act({ do: "rescue_exception", active: !rescue_exception })}
      >
        Known rescue <small>An exception to two in, two out</small>
      </Button>
      {profile.span.slow_limit > profile.span.limit && (
        <Button pressed={slow} onClick={() => act(setDetail("pace", slow ? "fast" : "slow"))}>
          Slow incident <small>Up to {profile.span.slow_limit} may report to one officer</small>
        </Button>
      )}
    </>
  );
}

export function StrategySheet() {
  return (
    <Sheet title={`${board().profile.words.strategy}, mode and alarm`}>
      <StrategyAndMode />
    </Sheet>
  );
}
