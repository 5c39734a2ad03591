/** The orders that stand for each unit: its own, and those that its people brought with them. */

import { last } from "../lists.ts";
import { ends, originalsOf } from "../merge/dangers.ts";
import { type Entry, order } from "../merge/entry.ts";
import type { Facts } from "../merge/facts.ts";
import { Following } from "./following.ts";
import { ownPlaces, type Place, placeValue, sendsInside } from "./places.ts";
import { isRejoin, type Transfer } from "./transfers.ts";

export type Orders = Map<string, Entry<Place>[]>;

/** By unit, oldest first. A unit with orders to two places is in dispute. */
export function readOrders(facts: Facts, transfers: Transfer[]): Orders {
  const orders = new Map([...facts.all("place").keys()].map((key) => [key, ownPlaces(facts, key)]));
  if (!transfers.length) return orders;

  const replaces = (ender: Entry, place: Entry<Place>): boolean => {
    const places = facts.get<Place>("place", place.body.unit.key);
    return ends(facts, ender, place, originalsOf(places, place, placeValue));
  };
  const follow = (along: Transfer[], { inside }: { inside: boolean }) =>
    new Following<Place>(facts, along, {
      recorded: (key, view) =>
        ownPlaces(facts, key, view).filter(
          (place) => !isRejoin(place) && sendsInside(facts, place) === inside,
        ),
      enders: (key, view) => facts.get("place", key).lastWithin(view),
      ends: replaces,
      // A split says where its part is in an entry of its own, and that is what ends an order.
      endedBy: ({ kind }) => kind === "move" || kind === "rejoin",
      isShared: inside,
    });

  // Whoever was sent inside is inside. Any other order only takes along a crew's parts.
  const sentIn = follow(transfers, { inside: true });
  const partings = transfers.filter(({ kind }) => kind === "split" || kind === "return");
  const takenAlong = follow(partings, { inside: false });
  const rejoined = new Set(
    transfers.filter((one) => one.kind === "rejoin" && !one.reversedBy).map((one) => one.source),
  );
  for (const key of new Set(transfers.map(({ to }) => to))) {
    if (rejoined.has(key)) continue;
    const own = orders.get(key) ?? [];
    const brought = (following: Following<Place>) =>
      following.standing(key).flatMap(({ entry, via }) => (via ? entry : []));
    const inside = brought(sentIn).filter((place) => !own.includes(place));
    orders.set(key, combine(facts, own, inside, brought(takenAlong)));
  }
  return orders;
}

/** A part that is somewhere only because its crew was has had no order of its own. */
const isOwnOrder = ({ body }: Entry<Place>): boolean =>
  body.kind === "released" ? !body.rejoined : body.ordered;

function combine(
  facts: Facts,
  own: Entry<Place>[],
  inside: Entry<Place>[],
  outside: Entry<Place>[],
): Entry<Place>[] {
  // A rejoin beside an order is a rival to it.
  const ordered = own.some(isOwnOrder)
    ? own.filter((place) => isOwnOrder(place) || place.body.kind === "released")
    : [];
  let combined: Entry<Place>[];
  if (inside.length) {
    // Where a part was when it split matters only if it keeps that part's time inside.
    const places = new Set(inside.map(({ body }) => placeValue(body)));
    combined = [...ordered, ...own.filter(({ body }) => places.has(placeValue(body))), ...inside];
  } else if (outside.length && !ordered.length) {
    const stillIn = own.filter((place) => sendsInside(facts, place));
    // A release takes no part off the board, but it does dispute that one is inside.
    const isRelease = last(outside).body.kind === "released";
    combined = isRelease && !stillIn.length ? own : [...stillIn, last(outside)];
  } else return own;
  return [...new Set(combined)].sort(order);
}
