/** Alerts about command: that someone has it, is there, and came by it as the SOP says. */

import type { Alert, Board, Pass } from "../../generated/board.ts";
import { crewsInside, moment } from "../board/readings.ts";
import { modeName } from "../board/words.ts";
import { MINUTE } from "../events/fields.ts";
import type { Units } from "../fold/units.ts";
import { byKey } from "../lists.ts";
import { unitLabel } from "../text/names.ts";
import { type About, alert, NOTHING, ofUnit } from "./alert.ts";

export function* commandAlerts(board: Board, now: number): Generator<Alert> {
  const { command, profile } = board;
  const units = byKey(board.units);
  if (board.ended_at !== null && !board.terminated) {
    if (crewsInside(board).length || board.maydays.some(({ state }) => state !== "cleared")) {
      const advice = "Someone is still inside, or a Mayday is open. The incident stays open.";
      yield alert("still_working", NOTHING, "Terminated too soon.", advice);
    } else {
      const advice = "Whoever terminated it had not seen all of the work. It stays open.";
      yield alert("still_working", NOTHING, "Is the incident over?", advice);
    }
  }
  const companies = board.units.filter((unit) => unit.status !== "released" && !unit.part_of);
  const anyThere = board.units.some((unit) => unit.status === "on_scene");
  if (!command.holders.length && companies.length > 1 && anyThere) {
    yield alert("no_command", NOTHING, "Nobody has command.", "The first unit on scene takes it.");
  }
  for (const holder of command.holders) {
    const unit = units.get(holder.key);
    if (unit?.status !== "on_scene") {
      const name = unit?.name ?? unitLabel(holder);
      const title = `${name} has command but is not on scene.`;
      const advice = "Mark them on scene, or transfer.";
      yield alert("command_off_scene", [holder.key, name, null], title, advice, command.since);
    }
  }
  if (command.offer) {
    const { to, stamp } = command.offer;
    const name = unitLabel(to);
    const about: About = [to.key, name, units.get(to.key)?.position ?? null];
    const advice = "Nothing changes until it is accepted.";
    yield alert("command_offered", about, `Command is offered to ${name}.`, advice, stamp.at);
  }
  const limit = profile.fast_attack.minutes;
  if (command.mode === "fast_attack" && limit && now > (command.mode_since ?? 0) + limit * MINUTE) {
    const title = `${modeName(profile, "fast_attack")} for over ${limit} minutes.`;
    const advice = "Set up a command post, or transfer command.";
    yield alert("working_command", NOTHING, title, advice, command.mode_since);
  }
  for (const { how, relieved, stamp } of command.history) {
    const lost = how === "unreachable" && relieved ? units.get(relieved.key) : undefined;
    if (lost && lost.status !== "released" && (lost.last_contact ?? 0) <= stamp.at) {
      const title = `${lost.name} could not be reached.`;
      yield alert("check_on_crew", ofUnit(lost), title, "Confirm that the crew is safe.", stamp.at);
    }
  }
  for (const [index, passed] of command.passes.entries()) {
    const objection = passed.pending && objectionTo(board, passed, index, units);
    if (objection) {
      yield alert(
        "pass_not_allowed",
        NOTHING,
        "Command cannot be passed.",
        objection,
        passed.stamp.at,
      );
    }
    if (profile.passing.needs_reason && passed.unit && !passed.reason) {
      const name = units.get(passed.unit.key)?.name ?? unitLabel(passed.unit);
      const [title, advice] = [`${name} passed command.`, "A written reason is owed."];
      yield alert("pass_needs_report", [passed.unit.key, name, null], title, advice);
    }
  }
}

function objectionTo(board: Board, passed: Pass, earlier: number, units: Units): string {
  const rule = board.profile.passing;
  const passer = units.get(passed.unit?.key ?? "");
  const company = units.get(passer?.part_of ?? "") ?? passer;
  if (rule.once_only && earlier) return "It passes only once. Keep it, or transfer it.";
  const first = !company || company.arrived_at === moment(board, "arrival");
  if (rule.first_arrival_only && !(first && board.command.history.length <= 1)) {
    return "Only the first to arrive may pass it. Keep it, or transfer it.";
  }
  if (rule.working_only && ![null, "fast_attack"].includes(board.command.mode)) {
    return `It is passed only from ${modeName(board.profile, "fast_attack")}. Keep it, or transfer it.`;
  }
  const takers = board.units.filter((unit) =>
    passed.to ? unit.key === passed.to.key : unit !== company && !unit.part_of,
  );
  if (rule.on_scene_only && !takers.some((unit) => unit.status === "on_scene")) {
    return "It goes only to a unit that is on scene. Keep it until one arrives.";
  }
  return "";
}
