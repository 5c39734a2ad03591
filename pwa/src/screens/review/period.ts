/** When an incident was being worked. Paperwork done afterwards does not lengthen it. */

import { favouring, least, most } from "../../sync/lists.ts";
import type { Incident } from "../../sync/replica/incident.ts";

const PAPERWORK = [
  "detail",
  "joined",
  "noted",
  "checked",
  "delivered",
  "acknowledged",
  "pass_explained",
  "snoozed",
  "undone",
  "retimed",
];

export interface Period {
  start: number;
  end: number;
}

export function period({ facts }: Incident): Period {
  const work = favouring(
    facts.entries,
    ({ undone, body }) => !undone && !PAPERWORK.includes(body.kind),
  );
  const times = work.map(({ time }) => time);
  return {
    start: least(times) ?? facts.lastRecorded.at,
    end: most(times) ?? facts.lastRecorded.at,
  };
}
