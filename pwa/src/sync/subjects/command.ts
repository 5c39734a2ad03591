/** Who has command. A mode, an offer or a pass lasts until command next changes hands. */

import type * as Do from "../../generated/actions.ts";
import type {
  Command,
  CommandHow,
  CommandOffered,
  CommandPassed,
  CommandTaken,
  Mode,
  ModeSet,
  Offer,
  Pass,
  PassExplained,
  Unit,
  UnitRef,
} from "../../generated/board.ts";
import type { Draft, Performers } from "../board/draft.ts";
import { required } from "../board/draft.ts";
import type { Reader } from "../board/reader.ts";
import { stamp, topic } from "../board/reader.ts";
import { modeName } from "../board/words.ts";
import { BadAction } from "../errors.ts";
import type { Sentences } from "../events/body.ts";
import { byKey, favouring, first, most, within } from "../lists.ts";
import { standing } from "../merge/dangers.ts";
import type { Entry } from "../merge/entry.ts";
import { earliest, latest } from "../merge/entry.ts";
import { unitLabel, words } from "../text/names.ts";
import { knownUnit, workingUnit } from "./units.ts";

const MODES: Mode[] = ["investigating", "fast_attack", "command"];

export const sentences = {
  command_taken: (body) => commandSentence(body),
  command_offered: (body) =>
    body.to ? `Command offered to ${unitLabel(body.to)}` : "Offer of command ended",
  command_passed: (body) => {
    const passer = body.unit ? unitLabel(body.unit) : "First arrival";
    return `${passer} passed command to ${body.to ? unitLabel(body.to) : "the next unit"}`;
  },
  pass_explained: (body) => `Why ${unitLabel(body.unit)} passed command: ${body.text}`,
  mode_set: (body, profile) => `Mode: ${modeName(profile, body.value)}`,
} satisfies Partial<Sentences>;

export const actions = {
  assume_command: assume,
  transfer_command: transfer,
  unify_command: unify,
  offer_command: offer,
  pass_command: passCommand,
  explain_pass: explainPass,
  mode: setMode,
} satisfies Partial<Performers>;

function commandSentence({ units, how, relieved }: CommandTaken): string {
  const names = units.map(unitLabel).join(" and ");
  if (how === "unified") return `Unified command: ${names}`;
  if (how === "transfer") {
    return `Command transferred${relieved ? ` from ${unitLabel(relieved)}` : ""} to ${names}`;
  }
  const reasons = {
    assume: "",
    unreachable: ", as Command could not be reached",
    jurisdiction: ", by jurisdiction",
  };
  return `${names} has command${reasons[how]}`;
}

function assume(draft: Draft, action: Do.AssumeCommand): void {
  take(draft, [workingUnit(draft, action.unit)], action.because ?? "assume");
}

function transfer(draft: Draft, action: Do.TransferCommand): void {
  take(draft, [knownUnit(draft, action.to)], "transfer");
}

function unify(draft: Draft, action: Do.UnifyCommand): void {
  const units = byKey(action.units.map((name) => knownUnit(draft, name)));
  take(draft, [...units.values()], "unified");
}

function offer(draft: Draft, { to: name, briefing }: Do.OfferCommand): void {
  const to = name ? knownUnit(draft, name) : null;
  draft.say({ kind: "command_offered", to, line: draft.board.command.line, briefing });
}

function passCommand(draft: Draft, action: Do.PassCommand): void {
  const to = action.to ? draft.unit(action.to) : null;
  let passer = holderOf(draft);
  const [first] = draft.board.units
    .filter((unit) => unit.status === "on_scene")
    .sort((one, other) => (one.arrived_at ?? 0) - (other.arrived_at ?? 0));
  if (!passer && first) {
    // The first arrival holds command from its first report.
    passer = first.ref;
    take(draft, [passer], "assume");
  }
  draft.say({ kind: "command_passed", unit: passer, to, line: draft.board.command.line });
}

function explainPass(draft: Draft, action: Do.ExplainPass): void {
  draft.say({ kind: "pass_explained", unit: draft.unit(action.unit), text: required(action.text) });
}

function setMode(draft: Draft, action: Do.SetMode): void {
  const matches = (text: string) => `${words(text)}` === `${words(action.value)}`;
  const { command, profile } = draft.board;
  const value =
    MODES.find(matches) ??
    profile.modes.find((rule) => [rule.name, ...rule.aliases].some(matches))?.id;
  if (!value) {
    throw new BadAction(
      `"${action.value}" is not a mode: use investigating, fast_attack or command.`,
    );
  }
  draft.say({ kind: "mode_set", value, line: command.line, holder: holderOf(draft)?.key });
}

const holderOf = (draft: Draft): UnitRef | null => draft.board.command.holders[0] ?? null;

function take(draft: Draft, units: UnitRef[], how: CommandHow): void {
  const { holders, line } = draft.board.command;
  const relieved = holders.find((holder) => !units.some((unit) => unit.key === holder.key));
  const changesHands = relieved !== undefined || (how === "transfer" && !holders.length);
  draft.say({ kind: "command_taken", units, how, line: line + Number(changesHands), relieved });
}

export function readCommand(reader: Reader, units: Map<string, Unit>): Command {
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
