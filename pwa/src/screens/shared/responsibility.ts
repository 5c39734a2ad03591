/** Which crews and alerts a device answers for: those of its position and the ones under it. */

import type { Alert, Board, Unit } from "../../generated/board.ts";
import { board, session } from "../../shell/current.ts";
import { chain } from "../../sync/fold/tree.ts";
import { byKey } from "../../sync/lists.ts";

const ALERTS_FOR_EVERYONE = ["mayday", "conflict", "update_needed", "still_working", "no_command"];

/** The keys of a position and all that report to it. */
export function positionsUnder({ positions }: Board, key: string): string[] {
  const known = byKey(positions);
  return positions.filter((position) => chain(known, position.key).includes(key)).map((p) => p.key);
}

/** A crew that has come out is still its supervisor's to count, until it is given something else. */
export function crewsOf({ units }: Board, positions: string[]): Unit[] {
  const cameFrom = ({ key, status }: Unit) =>
    status === "on_scene" ? session().incident.stays(key).at(-2)?.position : null;
  return units.filter((unit) => positions.includes(unit.position ?? cameFrom(unit) ?? ""));
}

/** Command, its staff and section chiefs, and a device with no station, see every alert. */
export function myAlerts(alerts: Alert[]): Alert[] {
  const station = board().positions.find(({ key }) => key === session().station.value);
  if (!station || ["staff", "section"].includes(station.type)) {
    return alerts;
  }
  const mine = positionsUnder(board(), station.key);
  return alerts.filter(
    ({ code, position }) => ALERTS_FOR_EVERYONE.includes(code) || mine.includes(position ?? ""),
  );
}

/** Whether a PAR is waiting on a crew of this device's position. */
export function parAwaitsMyCrews(board: Board): boolean {
  if (!board.par?.waiting.length || board.terminated) return false;
  const mine = positionsUnder(board, session().station.value ?? "");
  return crewsOf(board, mine).some(({ key }) => board.par?.waiting.includes(key));
}
