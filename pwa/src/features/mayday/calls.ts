import type { Mayday } from "../../generated/board.ts";
import { actAndClose, board } from "../../shell/current.ts";

/** Those still calling come first. */
export const openMaydays = (): Mayday[] =>
  ["unacknowledged", "acknowledged"].flatMap((state) =>
    board().maydays.filter((mayday) => mayday.state === state),
  );

/** Nothing is required: the caller may be unknown. */
export const declareMayday = (unit?: string): Promise<boolean> =>
  actAndClose({ do: "mayday", unit });
