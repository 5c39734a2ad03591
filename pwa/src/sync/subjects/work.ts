/** The work of the incident: size-up, benchmarks, reports, hazards, patients and checklists. */

import type * as Do from "../../generated/actions.ts";
import type {
  Benchmark,
  BenchmarkMet,
  Check,
  Checked,
  Field,
  Hazard,
  Patients,
  PatientsCounted,
  Position,
  Progress,
  Reported,
} from "../../generated/board.ts";
import type { Draft, Performers } from "../board/draft.ts";
import { required } from "../board/draft.ts";
import { mentions } from "../board/phase.ts";
import type { Reader, Topic } from "../board/reader.ts";
import { byFirstWrite, stamp } from "../board/reader.ts";
import { listed, saidBy, sizeUpName } from "../board/words.ts";
import { BadAction } from "../errors.ts";
import type { Sentences } from "../events/body.ts";
import { favouring } from "../lists.ts";
import type { Entry } from "../merge/entry.ts";
import { latest } from "../merge/entry.ts";
import { slug, tidy } from "../text/names.ts";
import { meaningsIn } from "../text/older-profiles.ts";
import { readFields } from "./incident.ts";
import { knownPosition } from "./positions.ts";

export const TRENDS = { better: "getting better", same: "no change", worse: "getting worse" };

export const sentences = {
  sized_up: (body, profile) =>
    `Size-up, ${sizeUpName(profile, body.field)}: ${body.value || "none"}`,
  benchmark_met: (body, { words }) => {
    const told = body.repeated ? `, given to ${words.dispatch}` : "";
    return `${saidBy(body.where)}${body.benchmark.name}${told}`;
  },
  reported: (body) => {
    const [trend, needs] = [
      body.trend ? TRENDS[body.trend] : "",
      body.needs && `needs ${body.needs}`,
    ];
    const news = listed(trend, body.conditions, body.actions, needs);
    if (body.dealt_with) return `Dealt with, ${body.position.name}: ${news}`;
    return `${body.position.name} reports: ${news}`;
  },
  hazard_seen: (body) => `${saidBy(body.where)}Hazard, ${body.text}`,
  patients_counted: (body) => `Patients, ${body.category}: ${body.count}`,
  checked: (body) => `${body.done ? "Done" : "Not done"}: ${body.item.name}`,
} satisfies Partial<Sentences>;

export const actions = {
  size_up: (draft, { field, value }) => draft.say({ kind: "sized_up", field, value: tidy(value) }),
  benchmark,
  progress,
  dealt_with: dealWith,
  hazard,
  patients: (draft, { category, count }) =>
    draft.say({ kind: "patients_counted", category, count }),
  check,
} satisfies Partial<Performers>;

function benchmark(draft: Draft, action: Do.MarkBenchmark): void {
  const [{ board }, typed] = [draft, slug(action.name)];
  const rule = board.profile.benchmarks.find(
    ({ id, name, aliases, types }) =>
      (!types.length || types.includes(board.type)) &&
      [id, name, ...aliases].map(slug).includes(typed),
  );
  const key = rule?.id ?? typed;
  const name = board.benchmarks.find((met) => met.key === key)?.name ?? tidy(action.name);
  const where = action.where ? draft.position(action.where) : null;
  const isNew = !board.benchmarks.some(
    (one) => one.key === key && one.where === (where?.key ?? null),
  );
  const [unit, { repeated }] = [isNew ? draft.speaker(where) : null, action];
  draft.say({ kind: "benchmark_met", benchmark: { key, name }, where, repeated, unit });
}

function progress(draft: Draft, action: Do.ReportProgress): void {
  const { conditions = "", actions = "", needs = "", trend } = action;
  required(conditions + actions + needs + (trend ?? ""));
  const position = knownPosition(draft, action.position);
  const unit = draft.speaker(position);
  draft.say({ kind: "reported", position, conditions, actions, needs, trend, unit });
}

function dealWith(draft: Draft, action: Do.DealWithReport): void {
  const position = draft.position(action.position);
  const report = draft.board.positions.find(({ key }) => key === position.key)?.progress;
  if (!report) throw new BadAction(`${position.name} has made no report.`);
  const { conditions, actions, needs, trend } = report;
  draft.say({ kind: "reported", position, conditions, actions, needs, trend, dealt_with: true });
}

function hazard(draft: Draft, action: Do.ReportHazard): void {
  const where = action.where ? draft.position(action.where) : null;
  draft.say({ kind: "hazard_seen", text: action.text, where, sudden: action.sudden });
}

function check(draft: Draft, { checklist, item, done }: Do.CheckItem): void {
  draft.say({ kind: "checked", checklist, item: { key: slug(item), name: item }, done });
}

export const readSizeUp = (reader: Reader): Field[] =>
  readFields(reader, "size_up", (field) => sizeUpName(reader.profile, field));

export function readBenchmarks({ facts }: Reader, positions: Map<string, Position>): Benchmark[] {
  return byFirstWrite(facts.all<BenchmarkMet>("benchmark")).map(([, { writes }]) => {
    const first = writes[0] as Entry<BenchmarkMet>;
    const { benchmark, where } = first.body;
    return {
      key: benchmark.key,
      name: benchmark.name,
      where: where?.key ?? null,
      where_name: where ? (positions.get(where.key) ?? where).name : null,
      stamp: stamp(first),
      repeated: writes.some((write) => write.body.repeated),
    };
  });
}

/** A position's latest report. Dealing with one does not deal with one that was not in view. */
export function readProgress(reader: Reader, key: string): Progress | null {
  const reports = reader.facts.get<Reported>("progress", key);
  const heads = reports.heads();
  if (!heads.length) return null;
  const report = latest(favouring(heads, ({ body }) => !body.dealt_with));
  const { conditions, actions, needs, trend, dealt_with } = report.body;
  const stated = reader.profile.quick_picks.flatMap((picks) => picks.meanings);
  const meanings = meaningsIn(reader.profile, stated);
  const isBad = trend === "worse" || mentions(conditions, meanings, "worse");
  reader.noteCauses("worsening", key, [report]);
  const repeated = dealt_with ? reports.causes([report]) : [];
  return {
    conditions,
    actions,
    needs,
    stamp: stamp(repeated.length ? latest(repeated) : report),
    trend,
    worsening: isBad && !dealt_with,
  };
}

export function readHazards({ facts }: Reader): Hazard[] {
  return facts
    .get("course")
    .ordered()
    .flatMap((entry) => {
      if (entry.body.kind !== "hazard_seen") return [];
      const { text, where, sudden } = entry.body;
      return { text, where: where?.name ?? null, sudden, stamp: stamp(entry) };
    });
}

export function readPatients(reader: Reader): Patients[] {
  return byFirstWrite(reader.facts.all<PatientsCounted>("patients")).flatMap(([key, register]) => {
    const about: Topic = ["patients", key, key, `How many patients are ${key}?`];
    const shown = reader.read(register, about, (body) => `${body.count}`);
    return shown ? { category: shown.body.category, count: shown.body.count } : [];
  });
}

export const readChecks = (reader: Reader): Check[] =>
  reader
    .lastWrites<Checked>("check")
    .filter(({ body }) => body.done)
    .map((mark) => ({
      checklist: mark.body.checklist,
      item: mark.body.item.name,
      stamp: stamp(mark),
    }));
