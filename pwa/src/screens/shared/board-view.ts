/** What the chart draws: the live board, or any other, such as an earlier one in a review. */

import type { ReadonlySignal } from "@preact/signals";
import { createContext } from "preact";
import type { Alert, Board } from "../../generated/board.ts";

export interface BoardViewValue {
  board: Board;
  alerts: Alert[];
  /** On the live board, the chart places units by this, which can be a frame ahead of `board`. */
  ahead?: ReadonlySignal<Board>;
  /** The moment at which clocks are stopped. Without it, they run. */
  now?: number;
  readOnly?: boolean;
}

export const BoardView = createContext(null as unknown as BoardViewValue);
