/** The work of the incident: its details, benchmarks, objectives, requests, hazards and lists. */

import type {
  Benchmark,
  BenchmarkMet,
  Check,
  Checked,
  Detail,
  Field,
  Hazard,
  Patients,
  PatientsCounted,
  SizedUp,
  Snooze,
  Snoozed,
  Task,
  Tasked,
} from "../../generated/board.ts";
import type { Entry } from "../entry.ts";
import { last } from "../lists.ts";
import type { Positions } from "./places.ts";
import { byFirstWrite, type Reader, stamp, type Topic } from "./reader.ts";
import { detailName, OUTCOMES, sizeUpName } from "./sentences.ts";

export const readDetails = (reader: Reader): Field[] => readFields(reader, "detail", detailName);

export const readSizeUp = (reader: Reader): Field[] =>
  readFields(reader, "size_up", (field) => sizeUpName(reader.profile, field));

function readFields(reader: Reader, fact: string, name: (field: string) => string): Field[] {
  return byFirstWrite(reader.facts.all<Detail | SizedUp>(fact)).flatMap(([field, register]) => {
    const about: Topic = [fact, field, name(field), `${name(field)}: which is right?`];
    const value = reader.read(register, about, (body) => body.value || "None")?.body.value;
    return value ? { field, value } : [];
  });
}

export function readBenchmarks({ facts }: Reader, positions: Positions): Benchmark[] {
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

export function readTasks(reader: Reader, { requests }: { requests: boolean }): Task[] {
  return byFirstWrite(reader.facts.all<Tasked>("task")).flatMap(([key, register]) => {
    const first = register.writes[0] as Entry<Tasked>;
    if (first.body.request !== requests) return [];
    const about: Topic = ["task", key, first.body.text, `${first.body.text}: which is right?`];
    const shown = reader.read(register, about, taskLabel) ?? first;
    const { text, position, outcome } = shown.body;
    return {
      key,
      text,
      position: position?.key ?? null,
      outcome,
      stamp: stamp(first),
      changed: stamp(shown),
    };
  });
}

const taskLabel = ({ position, outcome }: Tasked): string =>
  position ? `${position.name}: ${OUTCOMES[outcome]}` : OUTCOMES[outcome];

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
  lastWrites<Checked>(reader, "check")
    .filter(({ body }) => body.done)
    .map((mark) => ({
      checklist: mark.body.checklist,
      item: mark.body.item.name,
      stamp: stamp(mark),
    }));

/** A snooze covers only what its writer had seen. Call this last, once every cause is noted. */
export const readSnoozes = (reader: Reader): Snooze[] =>
  lastWrites<Snoozed>(reader, "snooze")
    .filter((snooze) =>
      reader
        .causes(snooze.body.code, snooze.body.about)
        .every((cause) => reader.facts.sight.saw(snooze, cause)),
    )
    .map(({ body: { code, about, until }, time }) => ({ code, about, at: time, until }));

/** For marks that are no one's account of the incident, and so cannot be in dispute. */
const lastWrites = <B>({ facts }: Reader, fact: string): Entry<B>[] =>
  byFirstWrite(facts.all<B>(fact)).map(([, register]) => last(register.heads()));
