/** All of a board's alerts at a moment. They follow from the board and the time alone. */

import type { Alert, Board } from "../../generated/board.ts";
import { accountabilityAlerts } from "./accountability.ts";
import { LEVELS } from "./alert.ts";
import { commandAlerts } from "./command.ts";
import { fireAlerts } from "./fire.ts";
import { organizationAlerts } from "./organization.ts";

const RANKS = Object.keys(LEVELS);
const OUTLIVE_TERMINATION = ["conflict", "par_short", "pass_needs_report", "update_needed"];

export function alerts(board: Board, now: number): Alert[] {
  const raised = [
    ...accountabilityAlerts(board, now),
    ...fireAlerts(board, now),
    ...commandAlerts(board, now),
    ...organizationAlerts(board),
  ].filter((alert) => !board.terminated || OUTLIVE_TERMINATION.includes(alert.code));
  const lasting = board.snoozes.filter((snooze) => now < snooze.until);
  const snoozes = new Map(
    lasting.map((snooze) => [`${snooze.code}/${snooze.about ?? ""}`, snooze]),
  );
  for (const alert of raised) {
    const snooze = snoozes.get(`${alert.code}/${alert.about ?? ""}`);
    alert.snoozed =
      alert.code !== "mayday" && snooze !== undefined && snooze.at >= (alert.since ?? 0);
  }
  const rank = ({ level, code }: Alert) =>
    RANKS.indexOf(code) + (level === "notice" ? RANKS.length : 0);
  return raised.sort((one, other) => rank(one) - rank(other));
}
