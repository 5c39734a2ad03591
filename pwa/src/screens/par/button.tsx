/** The header's PAR button, which counts down to the next PAR. */

import { board } from "../../shell/current.ts";
import { now } from "../../store/index.ts";
import { nextPar } from "../../sync/board/par-clock.ts";
import { Button } from "../../ui/controls.tsx";
import { duration } from "../../ui/format.ts";
import { openSheet } from "../../ui/sheet.tsx";
import { ParSheet } from "./roll.tsx";

function countdown(): string {
  const { par, par_owed } = board();
  const dueAt = nextPar(board())?.at ?? null;
  if (par_owed.length || (dueAt !== null && dueAt <= now.value)) return "due";
  if (par?.waiting.length) return `${par.roll.length - par.waiting.length} of ${par.roll.length}`;
  return dueAt === null ? "" : `in ${duration(dueAt - now.value)}`;
}

export function ParButton() {
  return (
    <Button onClick={() => openSheet(<ParSheet />)}>
      {board().profile.words.par} {board().terminated || countdown()}
    </Button>
  );
}
