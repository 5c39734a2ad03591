import type { Action } from "../../generated/actions.ts";
import { COMMAND } from "../../generated/board.ts";
import { act, board, myUnit, session } from "../../shell/current.ts";
import { settings } from "../../store/index.ts";
import { closeSheet } from "../../ui/sheet.tsx";
import { boardRef, rosterIn } from "../roster/roster.ts";
import { arriveActions } from "../shared/unit-actions.ts";
import { findUnit, isUnit, withMyAgency } from "../shared/unit-text.ts";

/** Brings the usual crew of a unit that is on the roster and not yet on the board. */
function arriveFromRoster(name: string): Action[] {
  const roster = rosterIn(settings.value);
  const listed = roster.units.find((unit) => isUnit(boardRef(roster, unit), name));
  return listed ? [{ do: "arrive", unit: name, crew: listed.crew, type: listed.type }] : [];
}

/** This device's officer takes command, and the device becomes Command's. */
export async function takeCommand(because?: "unreachable" | "jurisdiction"): Promise<void> {
  const known = findUnit(board().units, myUnit());
  const unit = known?.name ?? withMyAgency(myUnit());
  const arrival = known ? arriveActions(known) : arriveFromRoster(unit);
  closeSheet();
  if (await act(...arrival, { do: "assume_command", unit, because }))
    session().station.value = COMMAND;
}
