/** Which crews and alerts a device answers for: those of its position and the ones under it. */

import type { Alert, Board, Conflict, Unit } from "../../generated/board.ts";
import { board, session } from "../../shell/current.ts";
import { identity } from "../../store/index.ts";
import { stamp } from "../../sync/board/reader.ts";
import { chain } from "../../sync/fold/tree.ts";
import { byKey } from "../../sync/lists.ts";

const ALERTS_FOR_EVERYONE = ["mayday", "update_needed", "still_working", "no_command"];
const QUESTIONS_FOR_EVERYONE = ["mayday", "evacuation", "strategy", "command", "termination"];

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

export const conflictOf = ({ conflicts }: Board, alert: Alert): Conflict | undefined =>
  conflicts.find(({ about, question }) => about === alert.about && question === alert.title);

/**
 * Command, its staff and section chiefs, and a device with no station, see every alert. A
 * supervisor sees those that their own crews are in danger from, or that they can put right.
 */
export function myAlerts(alerts: Alert[]): Alert[] {
  const shown = board();
  const station = shown.positions.find(({ key }) => key === session().station.value);
  if (!station || !alerts.length || ["staff", "section"].includes(station.type)) return alerts;
  const places = positionsUnder(shown, station.key);
  const crews = crewsOf(shown, places);
  const anyInside = crews.some(({ inside }) => inside);
  const wroteHere = ({ device }: { device: string }) => device === identity.value?.device.id;
  const isMine = (key: string | null) =>
    places.includes(key ?? "") || crews.some((unit) => unit.key === key);

  const canSettle = ({ fact, choices }: Conflict) =>
    QUESTIONS_FOR_EVERYONE.includes(fact) ||
    choices.some(
      (side) =>
        wroteHere(side.stamp) ||
        shown.positions.some(({ key, name }) => name === side.label && places.includes(key)),
    );
  return alerts.filter((alert) => {
    const { code, about, position } = alert;
    if (ALERTS_FOR_EVERYONE.includes(code) || places.includes(position ?? "")) return true;
    switch (code) {
      case "conflict": {
        const conflict = conflictOf(shown, alert);
        return isMine(about) || (conflict !== undefined && canSettle(conflict));
      }
      case "no_water":
        return station.key.startsWith("water") || (anyInside && shown.water?.value === "lost");
      case "above_fire":
        return anyInside;
      case "worsening": // for those above the position, and not for the one that reported it
        return about !== station.key && isMine(about);
      case "should_be_out": // whoever sent a crew there is warned, wherever they are
        return session()
          .incident.facts.get("place", about ?? "")
          .heads()
          .some((order) => wroteHere(stamp(order)));
      default:
        return crews.some(({ key }) => key === about);
    }
  });
}

/** Whether a PAR is waiting on a crew of this device's position. */
export function parAwaitsMyCrews(board: Board): boolean {
  if (!board.par?.waiting.length || board.terminated) return false;
  const mine = positionsUnder(board, session().station.value ?? "");
  return crewsOf(board, mine).some(({ key }) => board.par?.waiting.includes(key));
}
