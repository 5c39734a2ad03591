/** Maydays. One stays open until everything known of it was in view when it was cleared. */

import type * as Do from "../../generated/actions.ts";
import type {
  Mayday,
  MaydayMarked,
  MaydayReported,
  MaydayState,
  Named,
  UnitRef,
} from "../../generated/board.ts";
import type { Draft, Performers } from "../board/draft.ts";
import type { Reader, Topic } from "../board/reader.ts";
import { byFirstWrite, stamp, unique } from "../board/reader.ts";
import { listed } from "../board/words.ts";
import { BadAction } from "../errors.ts";
import type { Sentences } from "../events/body.ts";
import { first, last } from "../lists.ts";
import { standing } from "../merge/dangers.ts";
import type { Entry } from "../merge/entry.ts";
import type { Facts } from "../merge/facts.ts";
import type { Register } from "../merge/register.ts";
import { tidy, unitLabel } from "../text/names.ts";
import { hasReachedCommand } from "./receipts.ts";
import { knownUnit } from "./units.ts";

export type Word = MaydayReported | MaydayMarked;
type Field = "location" | "name" | "air" | "needs" | "answer";

export const sentences = {
  mayday_reported: (body, { words, mayday_fields }) => {
    const who = body.unit ? unitLabel(body.unit) : "";
    const [air, needs] = [body.air && `air ${body.air}`, body.needs && `needs ${body.needs}`];
    const asked = mayday_fields.find(({ id }) => id === body.field)?.name ?? body.field;
    const own = asked && body.answer ? `${asked}: ${body.answer}` : "";
    const known = listed(who, body.location, body.name, air, needs, own);
    return `${words.mayday}${body.declares ? "" : " update"}: ${known || "caller unknown"}`;
  },
  mayday_marked: (body, { words }) =>
    `${words.mayday} ${body.state === "unacknowledged" ? "reopened" : body.state}`,
} satisfies Partial<Sentences>;

export const actions = {
  mayday: reportMayday,
  update_mayday: reportMayday,
  acknowledge_mayday: (draft, { label }) => markMayday(draft, label, "acknowledged"),
  clear_mayday: (draft, { label }) => markMayday(draft, label, "cleared"),
  reopen_mayday: (draft, { label }) => markMayday(draft, label, "unacknowledged"),
} satisfies Partial<Performers>;

function handleOf(draft: Draft, label: string): Named {
  const mayday = draft.board.maydays.find((known) => [known.key, known.label].includes(label));
  if (!mayday) throw new BadAction(`There is no Mayday "${label}" on this device.`);
  return first(draft.facts.get<Word>("mayday", mayday.key).writes).body.mayday;
}

function reportMayday(draft: Draft, action: Do.DeclareMayday | Do.UpdateMayday): void {
  const { label = "", location, air, needs, field, answer } = action;
  const declares = action.do === "mayday";
  const mayday = declares ? { key: draft.newKey(), name: label } : handleOf(draft, label);
  const crew = action.unit ? crewOfSeat(draft, action.unit) : null;
  const unit = crew ?? (action.unit ? knownUnit(draft, action.unit) : null);
  const name = action.name || (crew ? tidy(action.unit ?? "") : "");
  const by_command = declares && action.by_command;
  const details = { location, name, air, needs, field, answer };
  draft.say({ kind: "mayday_reported", mayday, declares, unit, ...details, by_command });
}

/** A seat's call sign is its crew's with one more word, such as E51A or Engine 51 Officer. */
function crewOfSeat(draft: Draft, callSign: string): UnitRef | null {
  const ref = draft.unit(callSign);
  if (draft.find(ref)?.rejoined === false) return null;
  const [own = "", ...agency] = ref.key.split("@");
  const key = [own.split("-").slice(0, -1).join("-"), ...agency].join("@");
  return draft.board.units.find((unit) => unit.key === key)?.ref ?? null;
}

function markMayday(draft: Draft, label: string, state: MaydayState): void {
  draft.say({ kind: "mayday_marked", mayday: handleOf(draft, label), state });
}

export function readMaydays(reader: Reader): Mayday[] {
  const taken = new Map<string, number>();
  return byFirstWrite(reader.facts.all<Word>("mayday")).map(([key, register], index) => {
    const words = register.ordered();
    const reports = words.map(({ body }) => body).filter((body) => body.kind === "mayday_reported");
    const turns = words.filter(({ body }) => marked(body) && marked(body) !== "acknowledged");
    const call = turns.at(-1)?.id ?? key;
    const mayday = {
      key,
      label: unique(first(words).body.mayday.name || `${index + 1}`, taken),
      state: stateOf(reader.facts, register),
      stamp: stamp(first(words)),
      changed: stamp(last(words)),
      call,
      delivered: hasReachedCommand(reader.facts, call),
      unit: reports.findLast((report) => report.unit)?.unit ?? null,
      location: given(register, "location"),
      name: given(register, "name"),
      air: given(register, "air"),
      needs: given(register, "needs"),
      answers: reader.profile.mayday_fields
        .map(({ id }) => ({ field: id, value: given(register, "answer", id) }))
        .filter(({ value }) => value),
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
function accounts(register: Register<Word>, field: Field, asked?: string): Entry<MaydayReported>[] {
  const words = register.writes.filter(
    (word): word is Entry<MaydayReported> =>
      word.body.kind === "mayday_reported" &&
      word.body[field] !== "" &&
      (!asked || word.body.field === asked),
  );
  const corrected = register.ancestors(words);
  const current = words.filter((word) => !corrected.has(word));
  const each = current.length ? current : words.slice(-1);
  return [...new Map(each.map((word) => [tidy(word.body[field]).toLowerCase(), word])).values()];
}

const given = (register: Register<Word>, field: Field, asked?: string): string =>
  accounts(register, field, asked)
    .map((word) => word.body[field])
    .join(" or ");

const marked = (word: Word): MaydayState | null =>
  word.kind === "mayday_marked" ? word.state : null;

const byCommand = ({ body, event }: Entry<Word>): boolean =>
  body.kind === "mayday_reported" && body.by_command && !event.envelope.settles;

function stateOf(facts: Facts, register: Register<Word>): MaydayState {
  // Two officers can echo one acknowledgement or one all-clear. A call for help is never an echo.
  const heads = standing(facts, register, (word) =>
    marked(word) === "acknowledged" || marked(word) === "cleared" ? marked(word) : word,
  );
  if (heads.every((head) => marked(head.body) === "cleared")) return "cleared";
  const marks = (state: MaydayState) =>
    register.writes.filter(({ body }) => marked(body) === state);
  const answers = [
    ...marks("acknowledged"),
    ...marks("cleared"),
    ...register.writes.filter(byCommand),
  ];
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
