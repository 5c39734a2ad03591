/** The open incident's alerts. Apart from `current.ts`, so that the rules load with the board. */

import type { Alert } from "../generated/board.ts";
import { computedByValue, now } from "../store/index.ts";
import { alerts as alertsOf } from "../sync/alerts/ranked.ts";
import { board, openSession } from "./current.ts";
import { duringTouch } from "./touch.ts";

const liveAlerts = computedByValue((): Alert[] =>
  openSession.value ? alertsOf(board(), now.value) : [],
);
/** They are worked out each second, and redrawn only when they change. */
export const alerts = duringTouch.follow(liveAlerts, openSession);
