/** Maydays. One stays open until everything known of it was in view when it was cleared. */

import type { Mayday, MaydayMarked, MaydayReported, MaydayState } from "../../generated/board.ts";
import { first, last } from "../lists.ts";
import type { Register } from "../register.ts";
import { byFirstWrite, type Reader, stamp, unique } from "./reader.ts";

export type Word = MaydayReported | MaydayMarked;

export function readMaydays({ facts }: Reader): Mayday[] {
  const taken = new Map<string, number>();
  return byFirstWrite(facts.all<Word>("mayday")).map(([key, register], index) => {
    const words = register.ordered();
    const reports = words.map(({ body }) => body).filter((body) => body.kind === "mayday_reported");
    const known = <F extends keyof MaydayReported>(field: F) =>
      reports.findLast((report) => report[field])?.[field];
    return {
      key,
      label: unique(first(words).body.mayday.name || `${index + 1}`, taken),
      state: stateOf(register),
      stamp: stamp(first(words)),
      changed: stamp(last(words)),
      unit: known("unit") ?? null,
      location: known("location") ?? "",
      name: known("name") ?? "",
      air: known("air") ?? "",
      needs: known("needs") ?? "",
    };
  });
}

const marked = (word: Word): MaydayState | null =>
  word.kind === "mayday_marked" ? word.state : null;

function stateOf(register: Register<Word>): MaydayState {
  // Two officers can echo one acknowledgement or one all-clear. A call for help is never an echo.
  const heads = register.standing((word) =>
    marked(word) === "acknowledged" || marked(word) === "cleared" ? marked(word) : word,
  );
  if (heads.every((head) => marked(head.body) === "cleared")) return "cleared";
  const marks = (state: MaydayState) =>
    register.writes.filter(({ body }) => marked(body) === state);
  const answers = [...marks("acknowledged"), ...marks("cleared")];
  const heard = new Set([...answers, ...register.ancestors(answers)]);
  const news = register.writes.filter((write) => !heard.has(write)).map(({ body }) => body);
  // Details are no new call for help, unless Command has cleared the Mayday without them.
  const reopened = register.ancestors(marks("unacknowledged"));
  const dismissed = marks("cleared").some((clearing) => !reopened.has(clearing));
  const calling = news.some((word) => word.kind === "mayday_marked" || word.declares);
  return calling || !answers.length || (news.length && dismissed)
    ? "unacknowledged"
    : "acknowledged";
}
