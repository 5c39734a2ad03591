/** Putting an alert aside for a few minutes. */

import type { Snooze, Snoozed } from "../../generated/board.ts";
import type { Performers } from "../board/draft.ts";
import type { Reader } from "../board/reader.ts";
import type { Sentences } from "../events/body.ts";
import { MINUTE } from "../events/fields.ts";

export const sentences = {
  snoozed: (body) => `Snoozed: ${body.title || body.code}`,
} satisfies Partial<Sentences>;

export const actions = {
  snooze: (draft, { code, about, title, minutes = 5 }) =>
    draft.say({ kind: "snoozed", code, until: draft.now + minutes * MINUTE, about, title }),
} satisfies Partial<Performers>;

/** A snooze covers only what its writer had seen. Call this last, once every cause is noted. */
export const readSnoozes = (reader: Reader): Snooze[] =>
  reader
    .lastWrites<Snoozed>("snooze")
    .filter((snooze) =>
      reader
        .causes(snooze.body.code, snooze.body.about)
        .every((cause) => reader.facts.sight.saw(snooze, cause)),
    )
    .map(({ body: { code, about, until }, time }) => ({ code, about, at: time, until }));
