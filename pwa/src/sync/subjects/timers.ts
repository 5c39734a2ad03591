/** The profile's timers that start on request. */

import type { TimerRun, TimerSet } from "../../generated/board.ts";
import type { Performers } from "../board/draft.ts";
import type { Reader } from "../board/reader.ts";
import { BadAction } from "../errors.ts";
import type { Sentences } from "../events/body.ts";
import { ON_REQUEST } from "../events/profile.ts";
import { last } from "../lists.ts";

export const sentences = {
  timer_set: ({ timer, running }, { timers }) =>
    `Timer ${running ? "started" : "stopped"}: ${timers.find(({ id }) => id === timer)?.name ?? timer}`,
} satisfies Partial<Sentences>;

export const actions = {
  timer: (draft, { timer, running }) => {
    if (
      !draft.board.profile.timers.some(({ id, starts }) => id === timer && starts === ON_REQUEST)
    ) {
      throw new BadAction(`The profile has no timer "${timer}" that starts on request.`);
    }
    draft.say({ kind: "timer_set", timer, running });
  },
} satisfies Partial<Performers>;

/** A start outlasts a stop that had not seen it. Of rival starts, the earlier counts. */
export const readTimerRuns = (reader: Reader): TimerRun[] =>
  reader.profile.timers.flatMap(({ id }): TimerRun[] => {
    const register = reader.facts.get<TimerSet>("timer", id);
    const heads = register.heads();
    const start = heads.find(({ body }) => body.running);
    if (start) return [{ id, started_at: start.time, stopped_at: null }];
    const starts = register.causes(heads).flatMap(({ body, time }) => (body.running ? time : []));
    if (!starts.length) return [];
    return [
      { id, started_at: Math.min(...starts), stopped_at: Math.max(last(heads).time, ...starts) },
    ];
  });
