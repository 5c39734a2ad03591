/** Who has command. A mode, an offer or a pass lasts until command next changes hands. */

import type {
  Command,
  CommandOffered,
  CommandPassed,
  CommandTaken,
  ModeSet,
  Offer,
  Pass,
  PassExplained,
} from "../../generated/board.ts";
import { standing } from "../dangers.ts";
import { type Entry, earliest, latest } from "../entry.ts";
import { favouring, first, most, within } from "../lists.ts";
import { unitLabel } from "../names.ts";
import { type Reader, stamp, topic } from "./reader.ts";
import { modeName } from "./sentences.ts";
import type { Units } from "./units.ts";

const holdersOf = (body: CommandTaken): string =>
  body.units
    .map((unit) => unit.key)
    .sort()
    .join(" ");

/** The longer line of transfers; then the earlier claim. */
function longestLine(heads: Entry<CommandTaken>[]): Entry<CommandTaken> {
  const line = most(heads.map((head) => head.body.line));
  return earliest(heads.filter((head) => head.body.line === line));
}

export function readCommand(reader: Reader, units: Units): Command {
  const isReleased = ({ body }: Entry<CommandTaken>) =>
    body.units.every(({ key }) => units.get(key)?.status === "released");

  const claims = reader.facts.get<CommandTaken>("command");
  const heads = standing(reader.facts, claims, holdersOf);
  // Between rivals, a holder on scene stands over one that has been released.
  const present = favouring(heads, (head) => !isReleased(head));
  const shown = reader.decide(
    heads,
    topic("command", "Who has command?"),
    holdersOf,
    (body) => body.units.map(unitLabel).join(" and "),
    () => longestLine(present),
  );
  for (const claim of present) {
    const { how, relieved } = claim.body;
    if (how === "unreachable" && relieved)
      reader.noteCauses("check_on_crew", relieved.key, [claim]);
  }
  const history = [...claims.runs(present, holdersOf, longestLine)]
    .map(first)
    .map((claim) => {
      const { units, how, relieved } = claim.body;
      return { holders: units, how, relieved, stamp: stamp(claim) };
    })
    .reverse();
  const { units: holders = [], line = 0 } = shown?.body ?? {};
  const keys = holders.map((unit) => unit.key);
  const mode = readMode(reader, line, keys);
  return {
    holders,
    since: history.at(-1)?.stamp.at ?? null,
    line,
    history,
    mode: mode?.body.value ?? null,
    mode_since: mode?.time ?? null,
    offer: readOffer(reader, line, keys),
    passes: readPasses(reader, line, keys),
  };
}

/** The write that began the present mode. */
function readMode(reader: Reader, line: number, holders: string[]): Entry<ModeSet> | undefined {
  const value = (body: ModeSet): string =>
    body.line === line && (body.holder === null || holders.includes(body.holder)) ? body.value : "";
  const modes = reader.facts.get<ModeSet>("mode");
  const heads = standing(reader.facts, modes, value).filter((head) => value(head.body));
  const about = topic("mode", "Which mode is Command in?");
  reader.decide(heads, about, value, (body) => modeName(reader.profile, body.value));
  return modes.runs(heads, value, latest).next().value?.[0];
}

function readOffer({ facts }: Reader, line: number, holders: string[]): Offer | null {
  const heads = facts.get<CommandOffered>("offer").heads();
  const offer = heads.findLast((head) => head.body.line === line);
  if (!offer?.body.to || holders.includes(offer.body.to.key)) return null;
  return { to: offer.body.to, briefing: offer.body.briefing, stamp: stamp(offer) };
}

/** One for each time that a holder passed, however often it was recorded. */
function readPasses({ facts }: Reader, line: number, holders: string[]): Pass[] {
  const passes = new Map<string, Pass>();
  const reasons = new Map<string, string>();
  const reason = (key: string) => {
    const heads = facts.get<PassExplained>("pass_reason", key).heads();
    return heads.map((head) => head.body.text).join(" ");
  };
  for (const entry of facts.get<CommandPassed>("pass").ordered()) {
    const { unit, to } = entry.body;
    passes.set(`${entry.body.line} ${unit?.key ?? ""}`, {
      unit,
      to,
      stamp: stamp(entry),
      pending: entry.body.line === line && (unit ? holders.includes(unit.key) : !holders.length),
      reason: unit ? within(reasons, unit.key, reason) : "",
    });
  }
  return [...passes.values()];
}
