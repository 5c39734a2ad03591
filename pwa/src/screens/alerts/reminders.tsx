/** Notices wait here, with no sound or colour, until an officer has a moment. */

import { useContext } from "preact/hooks";
import type { Alert } from "../../generated/board.ts";
import { canWrite } from "../../store/index.ts";
import { Button, Notice } from "../../ui/controls.tsx";
import { openSheet, Sheet } from "../../ui/sheet.tsx";
import { BoardView } from "../shared/board-view.ts";
import { myAlerts } from "../shared/responsibility.ts";
import { AlertLines } from "./line.tsx";
import { remedies } from "./remedies.tsx";

const MOST_SHOWN = 3;

const notices = (alerts: Alert[]): Alert[] =>
  myAlerts(alerts).filter(({ level }) => level === "notice");

export function Reminders() {
  const { board, alerts } = useContext(BoardView);
  const waiting = notices(alerts).filter(({ snoozed }) => !snoozed);
  if (!waiting.length) return null;
  const showAll = () => openSheet(<RemindersSheet />);
  return (
    <section class="reminders" aria-label="Reminders">
      <h2 class="heading">Reminders · {waiting.length}</h2>
      {waiting.slice(0, MOST_SHOWN).map((alert) => {
        const [first] = canWrite.value ? remedies(board, alert) : [];
        return (
          <div key={`${alert.code} ${alert.about}`} class="row reminder fresh">
            <button type="button" class="grow" onClick={showAll}>
              {alert.title} {alert.code === "repeat_to_dispatch" && alert.advice}
            </button>
            {first && <Button onClick={first[1]}>{first[0]}</Button>}
          </div>
        );
      })}
      {waiting.length > MOST_SHOWN && (
        <Button tone="quiet" onClick={showAll}>
          {waiting.length - MOST_SHOWN} more
        </Button>
      )}
    </section>
  );
}

export function RemindersSheet() {
  const all = notices(useContext(BoardView).alerts);
  return (
    <Sheet title="Reminders">
      {all.length ? <AlertLines alerts={all} /> : <Notice>No reminders.</Notice>}
    </Sheet>
  );
}
