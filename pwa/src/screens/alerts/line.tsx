/** One alert: what is wrong, what to do, and the buttons that do it. */

import type { ComponentChildren } from "preact";
import { useContext } from "preact/hooks";
import type { Alert, Board } from "../../generated/board.ts";
import { act } from "../../shell/current.ts";
import { canWrite, identity } from "../../store/index.ts";
import { Button } from "../../ui/controls.tsx";
import { clockTime } from "../../ui/format.ts";
import { isTablet } from "../../ui/viewport.ts";
import { BoardView } from "../shared/board-view.ts";
import { conflictOf } from "../shared/responsibility.ts";
import { answerLabel, remedies } from "./remedies.tsx";

// The buttons of these answer the question, and are not the words that anyone recorded.
const QUOTED_WHOLE = ["injury", "evacuation", "keep_out"];

/** An alert's advice. For a conflict, it says who recorded what, and which the board shows. */
function adviceFor(alert: Alert, board: Board): string {
  const conflict = conflictOf(board, alert);
  if (!conflict) return alert.advice;
  const sides = conflict.choices.map(({ label, sentence, stamp }) => {
    const who = stamp.device === identity.value?.device.id ? "You" : stamp.by;
    const what = QUOTED_WHOLE.includes(conflict.fact) ? `“${sentence}”` : label;
    return `${who} recorded ${what} at ${clockTime(stamp.at)}.`;
  });
  const inside =
    conflict.fact === "place" &&
    board.units.some((unit) => unit.key === alert.about && unit.inside);
  const meanwhile = conflict.choices.find(({ shown }) => shown)?.label;
  const outcome = inside
    ? "Counted as inside."
    : meanwhile && `Showing ${answerLabel(conflict, meanwhile)}.`;
  return [...sides, outcome].filter(Boolean).join(" ");
}

export function AlertLine({ alert, children }: { alert: Alert; children?: ComponentChildren }) {
  const { board } = useContext(BoardView);
  const { code, about, title, level, snoozed } = alert;
  const isMerged = code === "should_be_out" && about === null;
  const snoozable = !snoozed && !isMerged && code !== "mayday" && code !== "timer";
  const snooze = () => act({ do: "snooze", code, about, title: [...title].slice(0, 200).join("") });
  return (
    <div class={`strip fresh ${snoozed || level === "notice" ? "" : level}`}>
      <p class="grow">
        <strong>
          {level !== "notice" && "⚠ "}
          {title}
        </strong>{" "}
        {adviceFor(alert, board)} {snoozed && <em>Snoozed.</em>}
      </p>
      {children}
      <div class={`inline remedies ${isTablet.value ? "" : "fill"}`}>
        {canWrite.value &&
          remedies(board, alert).map(([label, apply]) => (
            <Button key={label} onClick={apply}>
              {label}
            </Button>
          ))}
        {canWrite.value && snoozable && <Button onClick={snooze}>Snooze</Button>}
      </div>
    </div>
  );
}

/** A list of alerts, with the snoozed ones last. */
export function AlertLines({ alerts }: { alerts: Alert[] }) {
  return (
    <div class="stack listed">
      {alerts
        .toSorted((one, other) => Number(one.snoozed) - Number(other.snoozed))
        .map((alert) => (
          <AlertLine key={`${alert.code} ${alert.about} ${alert.title}`} alert={alert} />
        ))}
    </div>
  );
}
