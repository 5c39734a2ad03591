/** Actions of Command. */

import type * as Do from "../../generated/actions.ts";
import type { CommandHow, Mode, UnitRef } from "../../generated/board.ts";
import { crewsInside } from "../board/readings.ts";
import { BadAction } from "../errors.ts";
import { byKey } from "../lists.ts";
import { tidy, words } from "../names.ts";
import type { Draft } from "./draft.ts";

const MODES: Mode[] = ["investigating", "fast_attack", "command"];

export function start(draft: Draft, { profile, drill, type, zone }: Do.Start): void {
  draft.say({ kind: "started", profile, drill });
  draft.say({ kind: "detail", field: "type", value: type ?? "structure_fire" });
  if (zone) draft.say({ kind: "detail", field: "zone", value: zone });
}

const holderOf = (draft: Draft): UnitRef | null => draft.board.command.holders[0] ?? null;

function take(draft: Draft, units: UnitRef[], how: CommandHow): void {
  const { holders, line } = draft.board.command;
  const relieved = holders.find((holder) => !units.some((unit) => unit.key === holder.key));
  const changesHands = relieved !== undefined || (how === "transfer" && !holders.length);
  draft.say({ kind: "command_taken", units, how, line: line + Number(changesHands), relieved });
}

export function assume(draft: Draft, action: Do.AssumeCommand): void {
  take(draft, [draft.workingUnit(action.unit)], action.because ?? "assume");
}

export function transfer(draft: Draft, action: Do.TransferCommand): void {
  take(draft, [draft.knownUnit(action.to)], "transfer");
}

export function unify(draft: Draft, action: Do.UnifyCommand): void {
  const units = byKey(action.units.map((name) => draft.knownUnit(name)));
  take(draft, [...units.values()], "unified");
}

export function offer(draft: Draft, { to: name, briefing }: Do.OfferCommand): void {
  const to = name ? draft.knownUnit(name) : null;
  draft.say({ kind: "command_offered", to, line: draft.board.command.line, briefing });
}

export function passCommand(draft: Draft, action: Do.PassCommand): void {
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

export function explainPass(draft: Draft, action: Do.ExplainPass): void {
  draft.say({ kind: "pass_explained", unit: draft.unit(action.unit), text: required(action.text) });
}

export function required(text: string): string {
  if (!tidy(text)) throw new BadAction("There is nothing written.");
  return text;
}

export function setMode(draft: Draft, action: Do.SetMode): void {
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

export function setStrategy(draft: Draft, { value }: Do.SetStrategy): void {
  const [{ board }, defensive] = [draft, value === "defensive"];
  const committed =
    board.strategy === "offensive" || (board.strategy === null && crewsInside(board).length > 0);
  const lifts = !defensive && board.evacuated_at !== null;
  draft.say({ kind: "strategy_set", value, withdraws: defensive && committed, lifts });
}

export function terminate(draft: Draft, action: Do.Terminate): void {
  for (const unit of action.release_all ? draft.board.units : []) {
    if (unit.status !== "released") draft.place({ kind: "released", unit: unit.ref });
  }
  draft.say({ kind: "terminated" });
}
