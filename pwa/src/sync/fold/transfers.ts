/** Every time that people changed crews: by a split, a moved member, or a part that rejoined. */

import type { Body, MemberMoved, SplitOff } from "../../generated/board.ts";
import { compareText, first } from "../lists.ts";
import { groupEchoes, standing } from "../merge/dangers.ts";
import { type Entry, latest, order } from "../merge/entry.ts";
import type { Facts } from "../merge/facts.ts";
import type { Register } from "../merge/register.ts";
import { type Place, sendsInside } from "./places.ts";
import { hasRejoined, type Report } from "./statuses.ts";

/** Parts within parts. Only forged splits go deeper, or round in a ring. */
export const MOST_DEPTH = 16;

type Kind = "split" | "move" | "rejoin" | "return";

/** People who went from one unit to another. A `return` is a rejoined part leaving again. */
export class Transfer {
  readonly kind: Kind;
  /** Several if it was recorded more than once. */
  readonly entries: Entry[];
  source: string;
  to: string;
  /** A rejoin or a return takes the whole part, however many that is. */
  readonly count: number;
  /** The transfer that had brought the very same people. */
  follows: Transfer | null;
  reversedBy: Transfer | null = null;

  constructor(
    kind: Kind,
    entries: Entry[],
    source: string,
    to: string,
    count = 0,
    follows: Transfer | null = null,
  ) {
    this.kind = kind;
    this.entries = entries;
    this.source = source;
    this.to = to;
    this.count = count;
    this.follows = follows;
  }

  knownTo(facts: Facts, viewer: Entry): boolean {
    if (this.entries.some((entry) => viewer === entry || facts.sight.saw(viewer, entry)))
      return true;
    // An older build's order lists the parts that it knew of, and says nothing more.
    const { body, envelope } = viewer.event;
    const listed =
      envelope.seen === null && body?.kind === "assigned" && body.without.includes(this.to);
    const later = order(viewer, first(this.entries)) > 0;
    return listed && (this.kind === "split" || (this.kind === "return" && later));
  }

  saw(facts: Facts, other: Entry): boolean {
    return this.entries.some((entry) => facts.sight.saw(entry, other));
  }

  cameAfter(facts: Facts, other: Transfer): boolean {
    return this.entries.some((entry) => other.knownTo(facts, entry));
  }
}

/** Oldest first. */
export function readTransfers(facts: Facts): Transfer[] {
  const splits = [...facts.all<SplitOff>("part").values()].flatMap(
    (part) => readSplit(facts, part) ?? [],
  );
  return [...splits, ...readMoves(facts), ...readRejoins(facts, splits)].sort(
    (one, other) =>
      order(first(one.entries), first(other.entries)) || compareText(one.kind, other.kind),
  );
}

export const splitValue = (body: SplitOff): string => `${body.count} ${body.source.key}`;

function readSplit(facts: Facts, register: Register<SplitOff>): Transfer | null {
  const writes = register.writes.length ? register.writes : reliedOn(facts, register);
  if (!writes.length) return null;
  const heads = register.writes.length ? standing(facts, register, splitValue) : writes;
  const { body } = heads.reduce((best, head) =>
    (head.body.count - best.body.count || order(head, best)) > 0 ? head : best,
  );
  const entries = writes.filter((write) => write.body.source.key === body.source.key);
  return new Transfer("split", entries, body.source.key, body.unit.key, body.count);
}

/** Undone transfers that still count, since undoing them would take people off a crew inside. */
function reliedOn<B extends SplitOff | MemberMoved>(
  facts: Facts,
  register: Register<B>,
): Entry<B>[] {
  const stillCounts = (undone: Entry<B>): boolean => {
    const [{ key }, undoings] = [undone.body.unit, facts.undoings(undone)];
    const heads = facts.get<Place>("place", key).heads();
    const orders = heads.filter((head) => sendsInside(facts, head));
    const passedOn = facts.naming(key).filter((entry) => takesFrom(entry, key));
    return [...orders, ...passedOn].some(
      (entry) =>
        facts.sight.saw(entry, undone) &&
        !undoings.some((undoing) => facts.sight.saw(entry, undoing)) &&
        // An officer who sees where a member is may take back the move. A part has to rejoin.
        (undone.body.kind === "split_off" ||
          !undoings.some((undoing) => facts.sight.saw(undoing, entry))),
    );
  };
  const undone = register.entries.filter((entry) => entry.undone).sort(order);
  return undone.slice(-MOST_DEPTH).filter(stillCounts);
}

export const isRejoin = ({ event: { body } }: Entry): boolean =>
  body?.kind === "released" && body.rejoined;

function takesFrom(entry: Entry<Body>, key: string): boolean {
  const leaves = "source" in entry.body && entry.body.source.key === key;
  return !entry.undone && (leaves || isRejoin(entry));
}

const sameMove = ({ body: one }: Entry<MemberMoved>, { body: other }: Entry<MemberMoved>) =>
  one.count === other.count && one.member?.key === other.member?.key;

function readMoves(facts: Facts): Transfer[] {
  const groups = [...facts.all<MemberMoved>("loan").values()].flatMap((loans) =>
    groupEchoes(facts, loans.ordered().concat(reliedOn(facts, loans)), sameMove),
  );
  const taken = new Map<string, Transfer>(); // a named member's last move, by the crew that they left
  return groups
    .sort((one, other) => order(first(one), first(other)))
    .map((group) => {
      const { source, unit, count, member } = first(group).body;
      const transfer = new Transfer("move", group, source.key, unit.key, count);
      if (member) {
        // Two officers moved one person to two crews: the later move takes them from the first.
        transfer.follows = taken.get(`${source.key} ${member.key}`) ?? null;
        transfer.source = transfer.follows?.to ?? transfer.source;
        taken.set(`${source.key} ${member.key}`, transfer);
        taken.delete(`${unit.key} ${member.key}`);
      }
      return transfer;
    });
}

function readRejoins(facts: Facts, splits: Transfer[]): Transfer[] {
  const transfers: Transfer[] = [];
  const lasting = new Map<string, Transfer>();
  for (const split of splits) {
    const reports = facts.get<Report>("status", split.to);
    let entries: Entry[] = [];
    for (const report of reports.ordered()) {
      if (isRejoin(report)) entries.push(report);
      else if (entries.some((entry) => facts.sight.saw(report, entry))) {
        transfers.push(...thereAndBack(split, entries, report));
        entries = [];
      }
    }
    if (entries.length && hasRejoined(facts, split.to)) {
      lasting.set(split.to, new Transfer("rejoin", entries, split.to, split.source, 0, split));
    } else if (entries.length) {
      // A rival entry keeps the part out, but whoever saw the rejoin had its people at home.
      const heads: Entry[] = [...reports.heads(), ...facts.get("place", split.to).heads()];
      const rivals = heads.filter((head) => !isRejoin(head));
      if (rivals.length) transfers.push(...thereAndBack(split, entries, latest(rivals)));
    }
  }
  const homes = [...lasting.values()].map((one) => [one, homeOf(facts, one, lasting)] as const);
  for (const [rejoin, home] of homes) rejoin.to = home;
  return [...transfers, ...lasting.values()];
}

function thereAndBack(split: Transfer, rejoins: Entry[], back: Entry): Transfer[] {
  const rejoin = new Transfer("rejoin", rejoins, split.to, split.source, 0, split);
  rejoin.reversedBy = new Transfer("return", [back], split.source, split.to, 0, rejoin);
  return [rejoin, rejoin.reversedBy];
}

/** A part of a part goes straight to the whole crew, if its own source has already rejoined. */
function homeOf(facts: Facts, rejoin: Transfer, lasting: Map<string, Transfer>): string {
  let home = rejoin.to;
  for (let depth = 0; depth < MOST_DEPTH; depth++) {
    const onward = lasting.get(home);
    if (!onward || !rejoin.cameAfter(facts, onward)) break;
    home = onward.to;
  }
  return home;
}
