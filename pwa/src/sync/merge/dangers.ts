/**
 * The rule that every danger is read by: it ends only by an officer's entry made in sight of it.
 *
 * Within one fact the register keeps the rule, since a write replaces only what was in view. Across
 * facts `ends` keeps it. Both allow one exception, because two officers often record the same radio
 * message. An *echo* is the same value, written apart within two minutes:
 *
 *     14:02:00  tablet  E3 to Division 2      the original
 *     14:02:20  phone   E3 to Division 2      its echo, on a phone with no signal
 *     14:15:00  tablet  E3 to Rehab           ends the original, and has not seen the echo
 *
 * The echo ends with its original if `excuses` finds that nothing argues against it. Otherwise E3
 * stays inside, and the board asks where it is.
 */

import type { Body } from "../../generated/board.ts";
import { ECHO_MS, MOST_RIVALS } from "../../generated/limits.ts";
import { byDispatch, disagree, type Entry, type Value } from "./entry.ts";
import type { Facts } from "./facts.ts";
import type { Register, Test } from "./register.ts";
import { isRoutine } from "./sight.ts";

export const harmless = (): boolean => false;

/** Whether an entry may end a danger. `originals` are the writes that the danger echoes. */
export function ends(facts: Facts, ender: Entry, danger: Entry, originals: Entry[] = []): boolean {
  if (byDispatch(ender)) return false;
  return (
    facts.sight.saw(ender, danger) ||
    originals.some((original) => facts.sight.saw(ender, original) && excuses(facts, ender, danger))
  );
}

/** Over two minutes later, by clocks that are in no doubt. */
export const clearlyLater = (entry: Entry, other: Entry): boolean =>
  entry.time > other.time + ECHO_MS && !entry.doubted && !other.doubted;

/** Where boards have been joined, two entries are in one log if they saw one start. */
export function sameLog(facts: Facts, entry: Entry, other: Entry): boolean {
  const starts = facts.get("profile").writes.slice(0, MOST_RIVALS);
  if (starts.length < 2 && !facts.all("join").size) return true;
  return starts.some((start) => facts.sight.saw(entry, start) && facts.sight.saw(other, start));
}

/** A register's heads, oldest first, without the echoes whose originals have been replaced. */
export function standing<B>(
  facts: Facts,
  register: Register<B>,
  value: Value<B>,
  dangerous: Test<B> = harmless,
  heads: Entry<B>[] = register.heads(),
): Entry<B>[] {
  if (heads.length > MOST_RIVALS || !disagree(heads, value)) return heads;
  const replaced = heads.map((head) =>
    originalsOf(register, head, value).filter((original) => register.effects(original).length),
  );
  // If each side echoes what the other replaced, neither is the last word.
  if (replaced.every((originals) => originals.length)) return heads;

  const hasEnded = (echo: Entry<B>, original: Entry<B>): boolean => {
    const effects = dangerous(echo) ? register.effects(original, dangerous) : [];
    return effects.every((effect) => dangerous(effect) || excuses(facts, effect, echo));
  };
  const values = new Set(
    heads
      .filter((head, index) => !replaced[index]?.some((original) => hasEnded(head, original)))
      .map((head) => value(head.body)),
  );
  return heads.filter((head) => values.has(value(head.body)));
}

/** The writes that this one echoes. An order given after its countermand echoes nothing. */
export function originalsOf<B>(register: Register<B>, echo: Entry<B>, value: Value<B>): Entry<B>[] {
  const near = register.between(echo.time - ECHO_MS, echo.time + ECHO_MS).slice(-MOST_RIVALS);
  const alike = near.filter((write) => write !== echo && value(write.body) === value(echo.body));
  if (!alike.length || echo.doubted) return [];
  const known = register.ancestors([echo], (write) => near.includes(write));
  return alike.filter(
    (write) =>
      !known.has(write) &&
      !write.doubted &&
      register.effects(write).every((effect) => effect.time >= echo.time),
  );
}

/** Groups the writes that record one radio message, for facts that count each message. */
export function groupEchoes<B>(
  facts: Facts,
  writes: Entry<B>[],
  alike: (earlier: Entry<B>, write: Entry<B>) => boolean,
): Entry<B>[][] {
  const echoes = (earlier: Entry<B>, write: Entry<B>): boolean =>
    Math.abs(write.time - earlier.time) <= ECHO_MS &&
    !(write.doubted || earlier.doubted) &&
    !(facts.sight.saw(write, earlier) || facts.sight.saw(earlier, write)) &&
    alike(earlier, write);

  const groups: Entry<B>[][] = [];
  for (const write of writes) {
    const group = groups
      .slice(-MOST_RIVALS)
      .find((one) => one.length < MOST_RIVALS && one.every((earlier) => echoes(earlier, write)));
    if (group) group.push(write);
    else groups.push([write]);
  }
  return groups;
}

/** The exception: whether what ended an original ends its echo too. */
const excuses = (facts: Facts, ender: Entry, echo: Entry): boolean =>
  clearlyLater(ender, echo) &&
  !releasesEveryone(facts, ender) &&
  sameLog(facts, ender, echo) &&
  !stillThere(facts, ender, echo);

/** Whether it was part of the tap that terminated the incident. */
function releasesEveryone(facts: Facts, { event }: Entry): boolean {
  const { writer, at } = event.envelope;
  return facts
    .get("termination")
    .entries.some(({ event: { envelope } }) => envelope.writer === writer && envelope.at === at);
}

/** Whether the echo's device went on to record more of that crew, before it heard of the end. */
function stillThere(facts: Facts, ender: Entry, echo: Entry): boolean {
  const { body, envelope: made } = echo.event;
  const unit = body && "unit" in body ? body.unit : null;

  const follows = ({ event: { envelope: later } }: Entry<Body>): boolean => {
    if (later.writer === made.writer) return later.seq > made.seq;
    return made.device !== "" && later.device === made.device && later.at > made.at;
  };
  return (unit ? facts.naming(unit.key) : []).some(
    (entry) =>
      follows(entry) && !(entry.undone || isRoutine(entry.body) || facts.sight.saw(entry, ender)),
  );
}
