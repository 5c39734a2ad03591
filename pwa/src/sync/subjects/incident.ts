/** The incident itself: its start, its details, notes, and joins with other boards. */

import type * as Do from "../../generated/actions.ts";
import type { Detail, Field, SizedUp } from "../../generated/board.ts";
import { DETAILS } from "../../generated/board.ts";
import type { Draft, Performers } from "../board/draft.ts";
import { required } from "../board/draft.ts";
import type { Reader, Topic } from "../board/reader.ts";
import { byFirstWrite } from "../board/reader.ts";
import { typeName } from "../board/words.ts";
import type { Sentences } from "../events/body.ts";
import { tidy } from "../text/names.ts";

export const detailName = (field: string): string =>
  Object.hasOwn(DETAILS, field) ? (DETAILS[field] as string) : field;

export const sentences = {
  started: (body) => `${body.drill ? "Drill" : "Incident"} started under ${body.profile.title}`,
  detail: (body, profile) => {
    const value = body.field === "type" ? typeName(profile, body.value) : body.value;
    return `${detailName(body.field)}: ${value || "none"}`;
  },
  joined: (body) => (body.joined ? "Joined with another board" : "Separated from another board"),
  noted: (body) => body.text,
} satisfies Partial<Sentences>;

export const actions = {
  start,
  detail: (draft, { field, value }) => draft.say({ kind: "detail", field, value: tidy(value) }),
  join: (draft, { incident, joined }) => draft.say({ kind: "joined", incident, joined }),
  note: (draft, { text }) => draft.say({ kind: "noted", text: required(text) }),
} satisfies Partial<Performers>;

function start(draft: Draft, { profile, drill, type, zone }: Do.Start): void {
  draft.say({ kind: "started", profile, drill });
  draft.say({ kind: "detail", field: "type", value: type ?? "structure_fire" });
  if (zone) draft.say({ kind: "detail", field: "zone", value: zone });
}

export const readDetails = (reader: Reader): Field[] => readFields(reader, "detail", detailName);

export function readFields(reader: Reader, fact: string, name: (field: string) => string): Field[] {
  return byFirstWrite(reader.facts.all<Detail | SizedUp>(fact)).flatMap(([field, register]) => {
    const about: Topic = [fact, field, name(field), `${name(field)}: which is right?`];
    const value = reader.read(register, about, (body) => body.value || "None")?.body.value;
    return value ? { field, value } : [];
  });
}
