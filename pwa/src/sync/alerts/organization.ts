/** Alerts about the chart and the work: disagreements, overload, and what awaits Command. */

import { type Alert, type Board, COMMAND } from "../../generated/board.ts";
import { spanLimit } from "../board/readings.ts";
import { alarmName } from "../board/words.ts";
import { byKey, most } from "../lists.ts";
import { alert, NOTHING, ofPosition } from "./alert.ts";

const POOLS = ["staging", "rehab"]; // crews wait in these, and are not being directed

export function* organizationAlerts(board: Board): Generator<Alert> {
  yield* conflicts(board);
  yield* chart(board);
  yield* awaitingCommand(board);
  if (board.unreadable) {
    const advice = "Some entries need a newer Fireground, so this board may be incomplete.";
    yield alert("update_needed", NOTHING, "Update needed.", advice);
  }
}

function* conflicts(board: Board): Generator<Alert> {
  for (const { about, about_name, question, choices } of board.conflicts) {
    const advice = choices.map((side) => `${side.stamp.by}: ${side.sentence}.`).join(" ");
    const since = most(choices.map((side) => side.stamp.at));
    yield alert("conflict", [about, about_name, null], question, advice, since);
  }
  for (const { key, name, overdrawn } of board.units) {
    if (overdrawn) {
      const advice = "More people were moved off it than it has. Count again, or undo a move.";
      yield alert("conflict", [key, name, null], `How many are on ${name}?`, advice);
    }
  }
}

function* chart(board: Board): Generator<Alert> {
  const positions = byKey(board.positions);
  const leaders = new Set([
    ...board.positions.map(({ key, supervisor }) => `${key}/${supervisor ?? ""}`),
    ...board.command.holders.map(({ key }) => `${COMMAND}/${key}`),
  ]);
  const working = board.units.filter((unit) => unit.position && !unit.empty);
  const directed = board.positions.filter((p) => !(p.closed || p.vacated || p.keep_out));
  const reports = new Map<string | null, number>();
  for (const key of [
    ...working.filter((u) => !leaders.has(`${u.position}/${u.key}`)).map((u) => u.position),
    ...directed.filter((p) => p.type !== "staff").map((p) => p.parent),
  ]) {
    reports.set(key, (reports.get(key) ?? 0) + 1);
  }
  const [limit, occupied] = [spanLimit(board), new Set(working.map((unit) => unit.position))];
  const overload = `More than ${limit} is hard to direct. Form a branch.`;
  if ((reports.get(COMMAND) ?? 0) > limit) {
    const title = `${reports.get(COMMAND)} report to Command.`;
    yield alert("span_of_control", [COMMAND, "Command", null], title, overload);
  }
  for (const [key, position] of positions) {
    const [{ name }, about] = [position, ofPosition(position)];
    if (position.closed && occupied.has(key)) {
      const advice = "Move the crews out, or open it again.";
      yield alert("closed_but_occupied", about, `${name} is closed with a crew in it.`, advice);
    }
    if (position.move_skipped) {
      const advice = "It would have reported to itself. Say who it reports to.";
      yield alert("move_skipped", about, `${name} was not moved.`, advice);
    }
    if ((reports.get(key) ?? 0) > limit && !POOLS.includes(position.type)) {
      yield alert("span_of_control", about, `${reports.get(key)} report to ${name}.`, overload);
    }
  }
  for (const post of board.profile.required_posts) {
    const rule = board.profile.positions.find(({ id }) => id === post.id);
    const held = board.positions.filter(
      ({ key, supervisor }) =>
        supervisor && (key === post.id || (rule?.several && key.startsWith(`${post.id}-`))),
    ).length;
    if (board.alarm >= post.alarm && held < post.count) {
      const name = (positions.get(post.id) ?? rule)?.name ?? post.id;
      const title = held ? `${name}: ${held} of ${post.count} filled.` : `${name} is not filled.`;
      const advice = `It is required from the ${alarmName(post.alarm)}. Put an officer in charge.`;
      yield alert("post_required", [post.id, name, null], title, advice);
    }
  }
}

function* awaitingCommand(board: Board): Generator<Alert> {
  const positions = byKey(board.positions);
  for (const { key, text, position, outcome } of board.requests) {
    if (outcome === "open") {
      const title = `${positions.get(position ?? "")?.name ?? "Command"} needs ${text}.`;
      yield alert("request_open", [key, text, null], title, "Fill it or decline it.");
    }
  }
  for (const { key, text, position, outcome, changed } of board.objectives) {
    if (outcome === "unable") {
      const title = `${positions.get(position ?? "")?.name ?? "A crew"} is unable: ${text}.`;
      yield alert(
        "objective_unable",
        [key, text, null],
        title,
        "Reassign it or drop it.",
        changed.at,
      );
    }
  }
  const rules = board.profile.benchmarks.filter((rule) => rule.repeat_to_dispatch);
  const repeats = new Set(rules.map((rule) => rule.id));
  for (const met of board.benchmarks) {
    if (repeats.has(met.key) && !met.repeated) {
      const title = met.where_name ? `${met.where_name}: ${met.name}.` : `${met.name}.`;
      const advice = `Give it to ${board.profile.words.dispatch}.`;
      yield alert("repeat_to_dispatch", [met.stamp.event, met.name, null], title, advice);
    }
  }
}
