/** What one device knew at a moment, against what had been recorded anywhere. */

import type { Board, Body, LogLine } from "../../generated/board.ts";
import { strategyName } from "../../sync/board/words.ts";
import { kindOf } from "../../sync/events/body.ts";
import type { Event } from "../../sync/events/event.ts";
import { STATUS_LABELS } from "../../sync/fold/statuses.ts";
import type { Entry } from "../../sync/merge/entry.ts";
import { Incident } from "../../sync/replica/incident.ts";
import { unitLabel } from "../../sync/text/names.ts";
import { keepOutInWords, keptOut, occupantsInWords, waterInWords } from "../shared/picture-text.ts";

/** The time that saving and a good link take, which is no gap in anyone's knowledge. */
const PROMPT_MS = 2000;

export interface Gap {
  start: number;
  end: number;
  entries: number;
}

export class DeviceKnowledge {
  readonly #held: Array<{ entry: Entry<Body>; from: number }>;

  constructor(incident: Incident, arrival: (event: Event) => number | undefined) {
    const taps = incident.facts.entries.filter(({ body }) => !kindOf(body).automatic);
    this.#held = taps.map((entry) => {
      const at = arrival(entry.event) ?? entry.time;
      return { entry, from: at - entry.time <= PROMPT_MS ? Math.min(at, entry.time) : at };
    });
  }

  /** The incident as the device had it then, without corrections that came later. */
  at(time: number): Incident {
    return new Incident(
      this.#held.filter(({ from }) => from <= time).map(({ entry }) => entry.event),
    );
  }

  /** The entries that had happened by then and had not reached it, each with when it did. */
  lacked(time: number, lines: LogLine[]): Array<[LogLine, number]> {
    const late = this.#held.filter(({ entry, from }) => entry.time <= time && time < from);
    const arrivals = new Map(late.map(({ entry, from }) => [entry.id, from]));
    return lines.flatMap((line) => {
      const from = arrivals.get(line.stamp.event);
      return from === undefined ? [] : [[line, from]];
    });
  }

  /** The periods in which the device lacked an entry, oldest first. */
  gaps(): Gap[] {
    const gaps: Gap[] = [];
    const late = this.#held.filter(({ entry, from }) => from > entry.time);
    for (const { entry, from } of late.sort((one, other) => one.entry.time - other.entry.time)) {
      const open = gaps.at(-1);
      if (open && entry.time <= open.end) {
        open.end = Math.max(open.end, from);
        open.entries++;
      } else gaps.push({ start: entry.time, end: from, entries: 1 });
    }
    return gaps;
  }
}

export interface Difference {
  about: string;
  shown: string;
  recorded: string;
}

export function differences(known: Board, whole: Board): Difference[] {
  const [shown, recorded] = [readings(known), readings(whole)];
  return [...new Map([...recorded, ...shown])].flatMap(([key, [about]]) => {
    const [one, other] = [shown, recorded].map((read) => read.get(key)?.[1] ?? "Not on the board");
    return one === other ? [] : { about, shown: one as string, recorded: other as string };
  });
}

function readings(board: Board): Map<string, [string, string]> {
  const { profile, command, strategy, positions } = board;
  const read = new Map<string, [string, string]>();
  for (const { key, unit, state } of board.maydays) {
    read.set(`mayday ${key}`, [
      `${profile.words.mayday}, ${unit ? unitLabel(unit) : "caller unknown"}`,
      state,
    ]);
  }
  read.set("evacuation", ["Evacuation", board.evacuated_at === null ? "None" : "Ordered"]);
  read.set("command", ["Command", command.holders.map(unitLabel).join(" and ") || "Nobody"]);
  read.set("strategy", [
    profile.words.strategy,
    strategy ? strategyName(profile, strategy) : "None",
  ]);
  read.set("occupants", ["Occupants", occupantsInWords(board) || "Not reported"]);
  read.set("water", ["Water", waterInWords(board) || "Not reported"]);
  read.set("keep out", ["Keep out", keptOut(board).map(keepOutInWords).join(", ") || "Nowhere"]);
  read.set("injuries", ["Injured", `${board.injuries.length}`]);
  for (const { key, name, position, status, crew, air } of board.units) {
    const place =
      position === null ? "" : (positions.find((p) => p.key === position)?.name ?? "Command");
    const state = place && status === "on_scene" ? "" : STATUS_LABELS[status];
    read.set(`unit ${key}`, [
      name,
      [place, state, crew !== null && `${crew} crew`, air && `${air} air`]
        .filter(Boolean)
        .join(", "),
    ]);
  }
  return read;
}
