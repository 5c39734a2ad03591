/** Whether two boards look like one incident. It only suggests: an officer decides. */

import type { Board } from "../../generated/board.ts";
import { detail } from "../../sync/board/readings.ts";
import { MINUTE } from "../../sync/events/fields.ts";
import { unitLabel, words } from "../../sync/text/names.ts";

/** Boards that were started further apart than this are never suggested. */
export const FURTHEST_MS = 180 * MINUTE;
const CLOSE_MS = 15 * MINUTE;

// Officers abbreviate these, or leave them out.
const FILLER = new Set(
  `n s e w ne nw se sw north south east west st street ave av avenue rd road dr drive ln lane
   blvd boulevard ct court pl place hwy highway rt rte route way the of and at block`.split(/\s+/),
);

/** The reasons to think that two boards are one incident, or none if that is unlikely. */
export function likeness(one: Board, other: Board): string[] {
  const apart = Math.abs((one.started_at ?? 0) - (other.started_at ?? 0));
  if (apart > FURTHEST_MS || one.drill !== other.drill) return [];
  const [here, there] = [place(one), place(other)];
  const samePlace = [detail(one, "address"), detail(one, "name")].some((ours) =>
    [detail(other, "address"), detail(other, "name")].some((theirs) => alike(ours, theirs)),
  );
  const shared = sharedUnits(one, other);
  const close = apart <= CLOSE_MS;
  // One unit can be sent on from call to call, and a busy night starts calls minutes apart.
  const likely =
    here && there ? shared.length > 1 : shared.length || (close && one.type === other.type);
  if (!samePlace && !likely) return [];
  return [
    samePlace ? "Same place" : "",
    shared.length ? `${shared.slice(0, 3).join(", ")} on both` : "",
    `Started ${Math.max(Math.round(apart / MINUTE), 1)} min apart`,
  ].filter(Boolean);
}

export function sharedUnits(one: Board, other: Board): string[] {
  const working = ({ units }: Board) => units.filter(({ status }) => status !== "released");
  const theirs = new Set(working(other).map(({ key }) => key));
  return working(one).flatMap(({ key, ref }) => (theirs.has(key) ? unitLabel(ref) : []));
}

const place = (board: Board): string => detail(board, "address");

/** True if the longer name has every word of the shorter, as "412 N Main Street" and "Main St". */
function alike(one: string, other: string): boolean {
  const [fewer = [], more = []] = [one, other]
    .map((text) => words(text).filter((word) => !FILLER.has(word)))
    .sort((a, b) => a.length - b.length);
  return fewer.some((word) => /\D/.test(word)) && fewer.every((word) => more.includes(word));
}
