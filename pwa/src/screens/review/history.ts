/**
 * Each alert with how long it stood, and each PAR, found by playing the log forward.
 *
 * Alerts follow from the board and the time alone, so the board is folded once for each moment
 * that has entries, and only the clock is searched in between. A long log takes its routine entries
 * in batches, which bounds the work; those that bear on life safety are still taken singly.
 */

import type { Alert, Board, Body } from "../../generated/board.ts";
import { alerts } from "../../sync/alerts/ranked.ts";
import { kindOf } from "../../sync/events/body.ts";
import { append } from "../../sync/lists.ts";
import type { Entry } from "../../sync/merge/entry.ts";
import { Incident } from "../../sync/replica/incident.ts";
import { period } from "./period.ts";

const MOST_FOLDS = 300;
const MOST_FOLDED_ENTRIES = 1_000_000; // a very long log gets fewer folds
const TIMELESS = ["started", "undone", "retimed"];
const PRESSING = [
  "mayday_reported",
  "mayday_marked",
  "evacuated",
  "strategy_set",
  "command_taken",
  "par_called",
  "terminated",
];

export interface AlertSpan extends Pick<Alert, "code" | "about" | "level" | "title"> {
  start: number;
  /** Null if it still stood at the end. */
  end: number | null;
}

export interface RollCall {
  called: number;
  by: string;
  asked: number;
  completed: number | null;
  /** The names of those who never gave a full count. */
  waiting: string[];
}

export interface History {
  alerts: AlertSpan[];
  pars: RollCall[];
  /** How far off a time can be; zero unless entries were batched. */
  within_ms: number;
}

/** It pauses after each fold, so that its caller can keep the screen alive. */
export function* history(incident: Incident, mostFolds = MOST_FOLDS): Generator<void, History> {
  const { start, end } = period(incident);
  const { entries } = incident.facts;
  const moments = new Map<number, Entry<Body>[]>([[start, []]]);
  const soFar = new Incident();
  for (const entry of entries) {
    if (TIMELESS.includes(entry.body.kind)) soFar.add([entry.event]);
    else if (!kindOf(entry.body).automatic)
      append(moments, Math.min(Math.max(entry.time, start), end), entry);
  }
  const times = [...moments.keys()].sort((one, other) => one - other);
  const folds = Math.max(
    Math.min(mostFolds, Math.floor(MOST_FOLDED_ENTRIES / (entries.length + 1))),
    1,
  );
  const batching = times.length > folds;
  const builder = new HistoryBuilder(soFar.board, start);
  let spare = folds;
  let first = 0; // the first moment that the builder has not seen
  for (const [index, time] of times.entries()) {
    const [here, following, unseen] = [
      moments.get(time) ?? [],
      times[index + 1],
      times[first] ?? time,
    ];
    soFar.add(here.map(({ event }) => event));
    if (batching && following !== undefined) {
      const long = (following - unseen) * folds > end - start;
      const full = (index - first) * folds > 4 * times.length;
      if (!long && !full) {
        const lastWord = moments.get(following)?.some(({ body }) => body.kind === "par_called");
        if (!spare || !(lastWord || here.some((entry) => builder.isPressing(entry)))) continue;
        spare--;
      }
    }
    builder.found.within_ms = Math.max(builder.found.within_ms, time - unseen);
    builder.see(soFar.board, time);
    builder.wait(following === undefined ? end : following - 1);
    first = index + 1;
    yield;
  }
  builder.found.alerts.sort((one, other) => one.start - other.start);
  return builder.found;
}

/** The alerts raised at a time. A timer's notice is left out, as nobody could put it right. */
const raisedOn = (board: Board, time: number): Map<string, Alert> =>
  new Map(
    alerts(board, time)
      .filter(({ code }) => code !== "timer")
      .map((alert) => [`${alert.code} ${alert.about ?? ""}`, alert]),
  );

class HistoryBuilder {
  readonly found: History = { alerts: [], pars: [], within_ms: 0 };
  #board: Board;
  #time: number;
  readonly #standing = new Map<string, AlertSpan>();
  readonly #pars = new Map<string, RollCall>();

  constructor(board: Board, time: number) {
    this.#board = board;
    this.#time = time;
  }

  /** Whether it may raise or clear a life-safety alert. */
  isPressing({ body }: Entry<Body>): boolean {
    if (PRESSING.includes(body.kind)) return true;
    const key = "unit" in body ? body.unit?.key : undefined;
    if (key === undefined) return false;
    const { strategy, evacuated_at, units } = this.#board;
    if (body.kind === "assigned" && (strategy === "defensive" || evacuated_at !== null))
      return true;
    if (
      body.kind === "par_answered" &&
      units.some((unit) => unit.key === key && body.count < (unit.crew ?? 0))
    )
      return true;
    return [...this.#standing.values()].some(
      ({ level, about }) => level === "life" && about === key,
    );
  }

  see(board: Board, time: number): void {
    const raised = raisedOn(board, time);
    for (const [key, stood] of this.#standing) {
      if (raised.has(key)) continue;
      stood.end = time;
      this.#standing.delete(key);
    }
    for (const [key, alert] of raised) {
      if (!this.#standing.has(key)) this.#raise(key, alert, this.#statedStart(alert, time) ?? time);
    }
    this.#board = board;
    this.#time = time;
    this.#seePar();
  }

  /** With no new entry, the clock can raise an alert but never clear one. */
  wait(until: number): void {
    for (const [key, alert] of raisedOn(this.#board, until)) {
      if (!this.#standing.has(key))
        this.#raise(key, alert, this.#statedStart(alert, until) ?? this.#onset(key, until));
    }
    this.#time = until;
  }

  #statedStart({ since }: Alert, until: number): number | null {
    return since !== null && this.#time < since && since <= until ? since : null;
  }

  #onset(key: string, until: number): number {
    let [quiet, raisedBy] = [this.#time, until];
    while (raisedBy - quiet > 1) {
      const middle = Math.floor((quiet + raisedBy) / 2);
      if (raisedOn(this.#board, middle).has(key)) raisedBy = middle;
      else quiet = middle;
    }
    return raisedBy;
  }

  #raise(key: string, { code, about, level, title, advice }: Alert, start: number): void {
    // This one's title is only the benchmark, and its advice says what was left undone.
    const words = code === "repeat_to_dispatch" ? `${title} ${advice}` : title;
    const stood = { code, about, level, title: words, start, end: null };
    this.#standing.set(key, stood);
    this.found.alerts.push(stood);
  }

  #seePar(): void {
    const { par, units } = this.#board;
    if (!par) return;
    let call = this.#pars.get(par.stamp.event);
    if (!call) {
      call = { called: par.stamp.at, by: par.stamp.by, asked: 0, completed: null, waiting: [] };
      this.#pars.set(par.stamp.event, call);
      this.found.pars.push(call);
    }
    const names = new Map(units.map(({ key, name }) => [key, name]));
    call.asked = Math.max(call.asked, par.roll.length);
    // A release takes a crew off the roll, but it is no answer.
    const counted = new Set(
      par.answers.filter(({ full }) => full).map(({ unit }) => names.get(unit)),
    );
    const owing = new Set([...call.waiting, ...par.waiting.flatMap((key) => names.get(key) ?? [])]);
    call.waiting = [...owing].filter((name) => !counted.has(name));
    const last = Math.max(call.called, ...par.answers.map(({ stamp }) => stamp.at));
    call.completed = call.waiting.length ? null : (call.completed ?? last);
  }
}
