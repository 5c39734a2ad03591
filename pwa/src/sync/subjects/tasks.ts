/** Command's objectives for a position, and a position's requests. */

import type * as Do from "../../generated/actions.ts";
import type { Task, Tasked } from "../../generated/board.ts";
import type { Draft, Performers } from "../board/draft.ts";
import { required } from "../board/draft.ts";
import type { Reader, Topic } from "../board/reader.ts";
import { byFirstWrite, stamp } from "../board/reader.ts";
import { OUTCOMES, saidBy } from "../board/words.ts";
import { BadAction } from "../errors.ts";
import type { Sentences } from "../events/body.ts";
import type { Entry } from "../merge/entry.ts";
import { knownPosition } from "./positions.ts";

export const sentences = {
  tasked: (body) => {
    const outcome = body.outcome === "open" ? "" : ` (${OUTCOMES[body.outcome]})`;
    return `${saidBy(body.position)}${body.request ? "Needs" : "Objective,"} ${body.text}${outcome}`;
  },
} satisfies Partial<Sentences>;

export const actions = {
  objective: addTask,
  request: addTask,
  update_task: updateTask,
} satisfies Partial<Performers>;

function addTask(draft: Draft, action: Do.SetObjective | Do.Request): void {
  const position = action.position ? knownPosition(draft, action.position) : null;
  const request = action.do === "request";
  draft.say({
    kind: "tasked",
    task: draft.newKey(),
    text: required(action.text),
    request,
    position,
    unit: request ? draft.speaker(position) : null,
  });
}

function updateTask(draft: Draft, action: Do.UpdateTask): void {
  const { objectives, requests } = draft.board;
  const matches = [...objectives, ...requests].filter(({ key, text }) =>
    [key, text].includes(action.task),
  );
  const task = matches.find(({ outcome }) => outcome === "open") ?? matches.at(-1);
  if (!task) throw new BadAction(`There is no objective or request "${action.task}".`);
  let position = task.position ? draft.positionAt(task.position) : null;
  if (action.position) position = knownPosition(draft, action.position);
  const [request, outcome] = [requests.includes(task), action.outcome ?? task.outcome];
  draft.say({ kind: "tasked", task: task.key, text: task.text, request, position, outcome });
}

export function readTasks(reader: Reader, { requests }: { requests: boolean }): Task[] {
  return byFirstWrite(reader.facts.all<Tasked>("task")).flatMap(([key, register]) => {
    const first = register.writes[0] as Entry<Tasked>;
    if (first.body.request !== requests) return [];
    const about: Topic = ["task", key, first.body.text, `${first.body.text}: which is right?`];
    const shown = reader.read(register, about, taskLabel) ?? first;
    const { text, position, outcome } = shown.body;
    return {
      key,
      text,
      position: position?.key ?? null,
      outcome,
      stamp: stamp(first),
      changed: stamp(shown),
    };
  });
}

const taskLabel = ({ position, outcome }: Tasked): string =>
  position ? `${position.name}: ${OUTCOMES[outcome]}` : OUTCOMES[outcome];
