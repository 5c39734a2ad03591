/** Whose business things are: a supervisor's is their own position and those under it. */

import type { Alert, Board } from "../../generated/board.ts";
import { board, session } from "../../shell/current.ts";
import { chain } from "../../sync/board/tree.ts";
import { byKey } from "../../sync/lists.ts";

const EVERYONES = ["mayday", "conflict", "update_needed", "still_working", "no_command"];

/** The keys of a position and all that report to it. */
export function within({ positions }: Board, key: string): string[] {
  const known = byKey(positions);
  return positions.filter((position) => chain(known, position.key).includes(key)).map((p) => p.key);
}

/** Command, its staff and section chiefs, and a device with no station, see every alert. */
export function myAlerts(alerts: Alert[]): Alert[] {
  const station = board().positions.find(({ key }) => key === session().station.value);
  if (!station || ["staff", "section"].includes(station.type)) {
    return alerts;
  }
  const mine = within(board(), station.key);
  return alerts.filter(
    ({ code, position }) => EVERYONES.includes(code) || mine.includes(position ?? ""),
  );
}

/** Whether a PAR is waiting on a crew of this device's position. */
export function myWaiting(board: Board): boolean {
  if (!board.par?.waiting.length || board.terminated) return false;
  const mine = within(board, session().station.value ?? "");
  return board.units.some(
    ({ key, position }) => board.par?.waiting.includes(key) && mine.includes(position ?? ""),
  );
}

/** One order to come out is one alert, however many crews are inside. The board lists them. */
export function gathered(alerts: Alert[]): Alert[] {
  const inside = alerts.filter(({ code, snoozed }) => code === "should_be_out" && !snoozed);
  const title = `${inside.length} crews are still inside.`;
  return inside.length < 2
    ? alerts
    : alerts.flatMap((alert) =>
        alert === inside[0]
          ? { ...alert, about: null, title }
          : inside.includes(alert)
            ? []
            : alert,
      );
}
