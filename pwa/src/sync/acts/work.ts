/** Actions that record the work. */

import type * as Do from "../../generated/actions.ts";
import { BadAction } from "../errors.ts";
import { slug, tidy } from "../names.ts";
import { required } from "./command.ts";
import type { Draft } from "./draft.ts";

export function benchmark(draft: Draft, action: Do.MarkBenchmark): void {
  const [{ board }, typed] = [draft, slug(action.name)];
  const rule = board.profile.benchmarks.find(
    ({ id, name, aliases, types }) =>
      (!types.length || types.includes(board.type)) &&
      [id, name, ...aliases].map(slug).includes(typed),
  );
  const key = rule?.id ?? typed;
  const name = board.benchmarks.find((met) => met.key === key)?.name ?? tidy(action.name);
  const where = action.where ? draft.position(action.where) : null;
  draft.say({ kind: "benchmark_met", benchmark: { key, name }, where, repeated: action.repeated });
}

export function addTask(draft: Draft, action: Do.SetObjective | Do.Request): void {
  const position = action.position ? draft.knownPosition(action.position) : null;
  const request = action.do === "request";
  draft.say({
    kind: "tasked",
    task: draft.newKey(),
    text: required(action.text),
    request,
    position,
  });
}

export function updateTask(draft: Draft, action: Do.UpdateTask): void {
  const { objectives, requests } = draft.board;
  const matches = [...objectives, ...requests].filter(({ key, text }) =>
    [key, text].includes(action.task),
  );
  const task = matches.find(({ outcome }) => outcome === "open") ?? matches.at(-1);
  if (!task) throw new BadAction(`There is no objective or request "${action.task}".`);
  let position = task.position ? draft.positionAt(task.position) : null;
  if (action.position) position = draft.knownPosition(action.position);
  const [request, outcome] = [requests.includes(task), action.outcome ?? task.outcome];
  draft.say({ kind: "tasked", task: task.key, text: task.text, request, position, outcome });
}

export function progress(draft: Draft, action: Do.ReportProgress): void {
  const { conditions = "", actions = "", needs = "" } = action;
  required(conditions + actions + needs);
  const position = draft.knownPosition(action.position);
  draft.say({ kind: "reported", position, conditions, actions, needs });
}

export function hazard(draft: Draft, action: Do.ReportHazard): void {
  const where = action.where ? draft.position(action.where) : null;
  draft.say({ kind: "hazard_seen", text: action.text, where, sudden: action.sudden });
}

export function check(draft: Draft, { checklist, item, done }: Do.CheckItem): void {
  draft.say({ kind: "checked", checklist, item: { key: slug(item), name: item }, done });
}
