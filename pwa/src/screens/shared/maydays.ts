import { COMMAND, type Mayday } from "../../generated/board.ts";
import { actAndClose, atCommand, board, session } from "../../shell/current.ts";
import { identity, ownUnit } from "../../store/index.ts";
import { isTablet } from "../../ui/viewport.ts";

/** The Maydays that are not cleared, with the unacknowledged ones first. */
export const openMaydays = (): Mayday[] =>
  ["unacknowledged", "acknowledged"].flatMap((state) =>
    board().maydays.filter((mayday) => mayday.state === state),
  );

/** A tablet that has not been told where it is is taken to be Command's. */
export const isCommand = (): boolean =>
  atCommand() || (isTablet.value && session().station.value === null);

/**
 * Whether whoever holds this device is Command, and is in a state to run a rescue. That is more
 * than `isCommand` asks, since a wrong yes would stop a Mayday from calling.
 */
function isSurelyCommand(): boolean {
  const { units, command } = board();
  const holders = units.filter((unit) => command.holders.some(({ key }) => key === unit.key));
  const mine = units.find(({ key }) => key === ownUnit.value);
  if (!holders.length || holders.some(({ inside }) => inside)) return false;
  if (mine) return atCommand() && (holders.includes(mine) || mine.position === COMMAND);
  const namedCommand = command.history.at(-1)?.stamp.device === identity.value?.device.id;
  return atCommand() || (isCommand() && namedCommand);
}

/** Declares a Mayday. It needs no details, since the caller may be unknown. */
export const declareMayday = (unit?: string): Promise<boolean> =>
  actAndClose({ do: "mayday", unit, by_command: isSurelyCommand() });
