/** Calling a PAR, and the countdown to the next. */

import { actAndClose, board } from "../../shell/current.ts";
import { shownTime } from "../../shell/steady.ts";
import { parDueAt } from "../../sync/board/readings.ts";
import { Button } from "../../ui/controls.tsx";
import { duration } from "../../ui/format.ts";
import { openSheet } from "../../ui/sheet.tsx";
import { ParSheet } from "./roll.tsx";

export const callPar = (insideOnly = false): Promise<boolean> =>
  actAndClose({ do: "call_par", inside_only: insideOnly });

function countdown(): string {
  const { par, par_owed } = board();
  const dueAt = parDueAt(board());
  if (par_owed.length || (dueAt !== null && dueAt <= shownTime.value)) return "due";
  if (par?.waiting.length) return `${par.roll.length - par.waiting.length} of ${par.roll.length}`;
  return dueAt === null ? "" : `in ${duration(dueAt - shownTime.value)}`;
}

export function ParButton() {
  return (
    <Button onClick={() => openSheet(<ParSheet />)}>
      {board().profile.words.par} {board().terminated || countdown()}
    </Button>
  );
}
