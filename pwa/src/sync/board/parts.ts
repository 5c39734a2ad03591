/** An order to a whole crew, from someone who had not heard that it had split, is for its parts. */

import type { SplitOff } from "../../generated/board.ts";
import type { Facts } from "../facts.ts";
import { MOST_ECHOES, Register } from "../register.ts";
import { isInside, type Place } from "./places.ts";
import { preferring } from "./reader.ts";
import type { Positions } from "./tree.ts";

/** A unit's own places, or for a part, those with such an order among them. */
export function placesOf(facts: Facts, key: string, positions: Positions): Register<Place> {
  const own = facts.get<Place>("place", key);
  const split = facts.get<SplitOff>("part", key).heads().at(-1)?.body;
  if (!split) return own;
  const heads = own.heads();
  const known = new Set([...split.saw, ...heads.flatMap((head) => head.body.saw)]);
  const orders = facts
    .get<Place>("place", split.source.key)
    .heads()
    .slice(-MOST_ECHOES)
    .filter(
      ({ body, id }) =>
        body.kind === "assigned" &&
        body.unit.key !== key &&
        !body.without.includes(key) &&
        !known.has(id),
    );
  if (!orders.length || heads.some(({ body }) => body.kind === "released" && body.rejoined))
    return own;
  const order = preferring<Place>((body) => isInside(body, positions))(orders);
  const stated = heads.filter(({ body }) => body.kind === "released" || body.ordered);
  if (
    !isInside(order.body, positions) &&
    (stated.length || heads.some(({ body }) => isInside(body, positions)))
  ) {
    return own;
  }
  const merged = new Register<Place>();
  for (const write of [...stated, order]) merged.add(write);
  return merged;
}
