/** Maydays. One stays open until everything known of it was in view when it was cleared. */

import type { Mayday, MaydayMarked, MaydayReported, MaydayState } from "../../generated/board.ts";
import { standing } from "../dangers.ts";
import type { Entry } from "../entry.ts";
import type { Facts } from "../facts.ts";
import { first, last } from "../lists.ts";
import { tidy } from "../names.ts";
import type { Register } from "../register.ts";
import { byFirstWrite, type Reader, stamp, type Topic, unique } from "./reader.ts";

export type Word = MaydayReported | MaydayMarked;
type Field = "location" | "name" | "air" | "needs";

export function readMaydays(reader: Reader): Mayday[] {
  const taken = new Map<string, number>();
  return byFirstWrite(reader.facts.all<Word>("mayday")).map(([key, register], index) => {
    const words = register.ordered();
    const reports = words.map(({ body }) => body).filter((body) => body.kind === "mayday_reported");
    const mayday = {
      key,
      label: unique(first(words).body.mayday.name || `${index + 1}`, taken),
      state: stateOf(reader.facts, register),
      stamp: stamp(first(words)),
      changed: stamp(last(words)),
      unit: reports.findLast((report) => report.unit)?.unit ?? null,
      location: given(register, "location"),
      name: given(register, "name"),
      air: given(register, "air"),
      needs: given(register, "needs"),
    };
    const places = accounts(register, "location");
    if (places.length > 1 && mayday.state !== "cleared") {
      const question = `Where is the ${reader.profile.words.mayday}?`;
      const about: Topic = ["mayday", key, mayday.label, question];
      reader.dispute(about, places, last(places), (body) => body.location);
    }
    return mayday;
  });
}

/** The different answers that stand for one field. Each was given without sight of the rest. */
function accounts(register: Register<Word>, field: Field): Entry<MaydayReported>[] {
  const words = register.writes.filter(
    (word): word is Entry<MaydayReported> =>
      word.body.kind === "mayday_reported" && word.body[field] !== "",
  );
  const corrected = register.ancestors(words);
  const current = words.filter((word) => !corrected.has(word));
  const each = current.length ? current : words.slice(-1);
  return [...new Map(each.map((word) => [tidy(word.body[field]).toLowerCase(), word])).values()];
}

const given = (register: Register<Word>, field: Field): string =>
  accounts(register, field)
    .map((word) => word.body[field])
    .join(" or ");

const marked = (word: Word): MaydayState | null =>
  word.kind === "mayday_marked" ? word.state : null;

function stateOf(facts: Facts, register: Register<Word>): MaydayState {
  // Two officers can echo one acknowledgement or one all-clear. A call for help is never an echo.
  const heads = standing(facts, register, (word) =>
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
