/** When each crew was last heard from, and whether it has missed a call. */

import type { Body, Called } from "../../generated/board.ts";
import { MOST_RIVALS } from "../../generated/limits.ts";
import type { Reader } from "../board/reader.ts";
import { most } from "../lists.ts";
import { clearlyLater, ends, originalsOf, standing } from "../merge/dangers.ts";
import type { Entry } from "../merge/entry.ts";
import type { Facts } from "../merge/facts.ts";
import type { Register, Test } from "../merge/register.ts";
import { unitAt } from "./crews.ts";
import { Following } from "./following.ts";
import { insideOrdersSeen } from "./places.ts";
import { isRejoin, type Transfer } from "./transfers.ts";
import type { Units } from "./units.ts";

export function readContact(reader: Reader, units: Units, transfers: Transfer[]): void {
  const { facts } = reader;
  const answers = (ender: Entry, miss: Entry<Body>): boolean => {
    const contacts = facts.get("contact", (miss.body as Called).unit.key);
    const originals = originalsOf(contacts, miss, isMiss);
    return ends(facts, ender, miss, originals) || isLaterWord(facts, ender, miss);
  };
  const releases = (key: string, view: Test) =>
    facts
      .get("place", key)
      .headsWithin(view)
      .filter((one) => one.body.kind === "released" && !isRejoin(one));

  const following = new Following<Body>(facts, transfers, {
    recorded: (key, view) =>
      missedCalls(facts, facts.get("contact", key), view).filter(
        (miss) => !releases(key, view).some((release) => answers(release, miss)),
      ),
    enders: (key, view) => {
      const contacts = facts.get("contact", key).lastWithin(view);
      return [...contacts.filter(({ body }) => body.kind !== "split_off"), ...releases(key, view)];
    },
    ends: answers,
    endedBy: (transfer) => leavesSomeoneBehind(transfer, units),
  });
  for (const [key, unit] of units) {
    const misses = following.standing(key).map(({ entry }) => entry);
    unit.missed_call_at = most(misses.map(({ time }) => time));
    unit.missed_inside = misses
      .slice(-MOST_RIVALS)
      .some((miss) => insideOrdersSeen(facts, miss as Entry<Called>).length);
    unit.last_contact = lastHeard(facts.get("contact", key));
    reader.noteCauses("no_contact", key, misses);
  }
}

/** An officer who moves a member knows where that one is. The doubt stays with the rest. */
export const leavesSomeoneBehind = ({ kind, source }: Transfer, units: Units): boolean =>
  kind === "move" && !unitAt(units, source).empty;

const isMiss = (body: Body): boolean => body.kind === "called" && !body.answered;

const missed = ({ body }: Entry<Body>): boolean => isMiss(body);

const WORDS = ["called", "par_answered", "air_reported", "reported", "tasked", "benchmark_met"];

const isWord = ({ event: { body } }: Entry): boolean =>
  body !== null && WORDS.includes(body.kind) && !isMiss(body);

/** Word from a crew, unlike an order to it, ends a missed call that was clearly before it. */
const isLaterWord = (facts: Facts, entry: Entry, miss: Entry): boolean =>
  isWord(entry) && clearlyLater(entry, miss) && !facts.sight.saw(miss, entry);

function missedCalls(facts: Facts, contacts: Register<Body>, view: Test): Entry<Body>[] {
  const heads = contacts.headsWithin(view);
  if (!heads.some(missed)) return [];
  const words = contacts.remember("words", "", () =>
    contacts.writes.filter(isWord).slice(-MOST_RIVALS),
  );
  return standing(facts, contacts, isMiss, missed, heads)
    .filter(missed)
    .filter((miss) => !words.some((word) => view(word) && isLaterWord(facts, word, miss)));
}

function lastHeard(contacts: Register<Body>): number | null {
  const heads = contacts.heads();
  const misses = heads.filter(missed);
  const before = misses.length
    ? contacts.causes([...misses, ...contacts.ancestors(misses, missed)])
    : [];
  const heard = [...heads, ...before]
    .filter((entry) => !missed(entry))
    // Splitting a crew is no word from it.
    .map(({ body, time }) => (body.kind === "split_off" && body.heard_at) || time);
  return most(heard);
}
