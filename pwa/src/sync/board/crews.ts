/** Head counts. Splits and moves only carry people between units, so no merge changes the total. */

import type {
  Arrived,
  Counted,
  Dispatched,
  Listed,
  MemberMoved,
  SplitOff,
  Unit,
} from "../../generated/board.ts";
import { within } from "../facts.ts";
import { favouring, first, last } from "../lists.ts";
import { unitLabel } from "../names.ts";
import { type Entry, order } from "../register.ts";
import { byFirstWrite, type Reader, type Topic } from "./reader.ts";
import type { Units } from "./units.ts";

type Count = Dispatched | Arrived | Counted;

const MOST_ROUNDS = 16; // of taking back; only forged moves pass a shortfall round and round

interface Transfer {
  source: Unit;
  to: Unit;
  count: number;
  entry: Entry;
}

export function countCrews(reader: Reader, units: Units): void {
  const all = [...units.values()];
  const splits = readSplits(reader, units);
  const brought = new Map(all.map((unit) => [unit, readBrought(reader, unit)]));
  const listed = new Map(all.map((unit) => [unit, listNames(reader, unit)]));
  const transfers = [...splits, ...readLoans(reader, units, listed)];
  transfers.sort((one, other) => order(one.entry, other.entry));
  for (const { source, to, count } of transfers) {
    source.lent += count;
    to.lent -= count;
  }
  takeBackOverdrafts(transfers, brought);
  for (const [unit, size] of brought) {
    unit.crew = size === null ? null : Math.max(size - unit.lent, 0);
  }
  for (const unit of all) rejoin(unit, units);
  const short = new Set(transfers.filter(({ source }) => source.overdrawn).map(({ to }) => to));
  for (const unit of all) {
    unit.empty = unit.crew === 0 && unit.lent > 0 && !unit.overdrawn && !short.has(unit);
  }
}

const size = (body: Count): number => (body.crew ?? 0) + (body.kind === "counted" ? body.lent : 0);

/** How many came with the unit. A part of a split crew brought nobody of its own. */
function readBrought(reader: Reader, unit: Unit): number | null {
  let heads = reader.facts.get<Count>("crew", unit.key).standing(size);
  if (unit.part_of) heads = heads.filter((head) => head.body.kind === "counted");
  // Dispatch gives the usual crew; an officer on scene has seen the real one.
  heads = favouring(heads, (head) => head.body.kind !== "dispatched");
  const about: Topic = ["crew", unit.key, unit.name, `How many are on ${unit.name}?`];
  const shown = reader.decide(heads, about, size, (body) => `${body.crew} crew`);
  return shown ? size(shown.body) : unit.part_of ? 0 : null;
}

function listNames(reader: Reader, unit: Unit): Entry<Listed> | null {
  const lists = reader.facts.get<Listed>("names", unit.key);
  const about: Topic = ["names", unit.key, unit.name, `Who is on ${unit.name}?`];
  const shown = reader.read(lists, about, (body) => body.names.join(", ") || "No names");
  unit.names = [...(shown?.body.names ?? [])];
  return shown;
}

function readSplits(reader: Reader, units: Units): Transfer[] {
  const transfers: Transfer[] = [];
  for (const [key, part] of units) {
    const shown = reader.read(
      reader.facts.get<SplitOff>("part", key),
      ["part", key, part.name, `How many are on ${part.name}?`],
      (body) => `${body.count} from ${unitLabel(body.source)}`,
    );
    if (shown) {
      part.part_of = shown.body.source.key;
      const source = units.get(part.part_of);
      if (source) transfers.push({ source, to: part, count: shown.body.count, entry: shown });
      else part.lent -= shown.body.count;
    }
  }
  return transfers;
}

function readLoans(reader: Reader, units: Units, listed: Map<Unit, Entry | null>): Transfer[] {
  const moves = [...reader.facts.all<MemberMoved>("loan").values()]
    .flatMap((loans) => loans.echoes(loans.ordered(), loan).map(first))
    .filter((move) => units.has(move.body.source.key));
  const whereabouts = new Map<string, Unit>(); // of a named member, by the crew that they left
  const moved = new Map<Unit, Map<string, boolean>>(); // for each unit, the names that came or went
  const transfers = moves.sort(order).map((move): Transfer => {
    const { member, count } = move.body;
    let source = units.get(move.body.source.key) as Unit;
    const to = units.get(move.body.unit.key) as Unit;
    if (member) {
      // Two officers moved one person to two crews: the later move takes them from the first.
      const left = `${source.key}/${member.key}`;
      source = whereabouts.get(left) ?? source;
      whereabouts.set(left, to);
      whereabouts.delete(`${to.key}/${member.key}`);
      for (const unit of [source, to]) {
        const names = listed.get(unit);
        if (!names || order(names, move) < 0) {
          const came = within(moved, unit, () => new Map());
          came.delete(member.name);
          came.set(member.name, unit === to);
        }
      }
    }
    return { source, to, count, entry: move };
  });
  for (const [unit, came] of moved) {
    const stayed = unit.names.filter((name) => !came.has(name));
    unit.names = stayed.concat([...came.keys()].filter((name) => came.get(name)));
  }
  for (const [, members] of byFirstWrite(reader.facts.all<MemberMoved>("member"))) {
    const { body } = last(members.heads());
    const source = units.get(body.source.key);
    if (source) {
      const about: Topic = ["member", source.key, source.name, whose(body)];
      reader.read(members, about, (moved) => unitLabel(moved.unit));
    }
  }
  return transfers;
}

const loan = (body: MemberMoved): string => `${body.count} ${body.member?.key ?? ""}`;

const whose = (body: MemberMoved): string =>
  `Which crew is ${body.member?.name ?? "the member"} with?`;

/** Officers apart can move off a unit more people than it has. The latest moves give way. */
function takeBackOverdrafts(transfers: Transfer[], brought: Map<Unit, number | null>): void {
  for (let round = 0, changed = true; changed && round < MOST_ROUNDS; round++) {
    changed = false;
    for (const transfer of transfers.toReversed()) {
      const { source, to } = transfer;
      const excess = Math.min(transfer.count, source.lent - (brought.get(source) ?? Infinity));
      if (excess > 0) {
        transfer.count -= excess;
        source.lent -= excess;
        to.lent += excess;
        source.overdrawn += excess;
        changed = true;
      }
    }
  }
}

function rejoin(part: Unit, units: Units): void {
  let home = part;
  const passed = new Set<Unit>();
  while (home.rejoined && units.has(home.part_of ?? "") && !passed.has(home)) {
    passed.add(home);
    home = units.get(home.part_of ?? "") as Unit;
  }
  if (!passed.has(home) && home !== part) {
    [part.returned, part.crew] = [part.crew ?? 0, 0];
    home.lent -= part.returned;
    if (home.crew !== null) home.crew += part.returned;
  }
}
