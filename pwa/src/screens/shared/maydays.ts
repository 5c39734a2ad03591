import type { Mayday } from "../../generated/board.ts";
import { actAndClose, atCommand, board, session } from "../../shell/current.ts";
import { isTablet } from "../../ui/viewport.ts";

/** The Maydays that are not cleared, with the unacknowledged ones first. */
export const openMaydays = (): Mayday[] =>
  ["unacknowledged", "acknowledged"].flatMap((state) =>
    board().maydays.filter((mayday) => mayday.state === state),
  );

/** A tablet that has not been told where it is is taken to be Command's. */
export const isCommand = (): boolean =>
  atCommand() || (isTablet.value && session().station.value === null);

/** Declares a Mayday. It needs no details, since the caller may be unknown. */
export const declareMayday = (unit?: string): Promise<boolean> =>
  actAndClose({ do: "mayday", unit });
