/**
 * An incident as one file of JSON Lines: a header, each log's events as written, and a checksum.
 *
 * The checksum covers the text and not its bytes, so a file survives an editor or a mail program
 * that changes its encoding or line ends. It finds damage and proves nothing about the author:
 * each event is still screened by whoever takes it.
 *
 * QR codes carry the same text, with only some of the events and a note of what is held.
 */

import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { INCIDENT_EVENTS } from "../../generated/limits.ts";
import { FiregroundError } from "../errors.ts";
import * as check from "../events/check.ts";
import type { Holdings, Ranges } from "../events/log.ts";
import { sum } from "../lists.ts";
import { INCIDENT_ID, MOST_JOINED } from "../replica/joining.ts";

const FORMAT = "fireground-incident";
const VERSION = 1;
export const FILE_BYTES = 150_000_000;

const NOT_OURS = "That is not a Fireground incident file.";
const TOO_NEW = "That incident file is from a newer Fireground. Update this one to open it.";
export const TOO_LARGE = `That file is larger than ${FILE_BYTES / 1e6} MB, which no incident is.`;
const CUT_SHORT = "That incident file is damaged: its end is missing. Get another copy.";
const ALTERED =
  "That incident file is damaged: it has changed since it was saved. Get another copy.";

export class BadFile extends FiregroundError {}

/** Where a file says that it came from. */
export interface Source {
  title: string;
  sender: string;
  /** Its id. */
  department: string;
  department_name: string;
}

export interface FiledLog {
  id: string;
  lines: string[];
  /** All that the sender has, when `lines` may be only a part. */
  held?: { have: Holdings; digest: string };
}

export interface IncidentFile {
  source: Source;
  /** Several if boards were joined. */
  logs: FiledLog[];
}

export function writeFile({ source, logs }: IncidentFile): Uint8Array<ArrayBuffer> {
  const listed = logs.map(({ id, lines, held }) => ({ id, count: lines.length, held }));
  const header = JSON.stringify({ format: FORMAT, v: VERSION, source, logs: listed });
  const lines = [header, ...logs.flatMap((log) => log.lines)];
  return new TextEncoder().encode([...lines, seal(lines), ""].join("\n"));
}

export function readFile(data: Uint8Array): IncidentFile {
  if (data.length > FILE_BYTES) throw new BadFile(TOO_LARGE);
  let lines = decode(data)
    .split(/[\r\n]/)
    .filter(trimmed);
  const { source, logs } = readHeader(lines[0] ?? "");
  const total = sum(logs.map(({ count }) => count));
  if (lines.length < total + 2) throw new BadFile(CUT_SHORT);
  const sealed = () => lines.at(-1) === seal(lines.slice(0, -1));
  const intact = sealed();
  if (!intact) lines = lines.map(trimmed);
  const repeated = new Set(logs.map(({ id }) => id)).size < logs.length;
  if (lines.length > total + 2 || repeated || !(intact || sealed())) throw new BadFile(ALTERED);
  const rest = lines.slice(1);
  return {
    source,
    logs: logs.map(({ count, ...log }) => ({ ...log, lines: rest.splice(0, count) })),
  };
}

function decode(data: Uint8Array): string {
  const [one, two] = data;
  const wide = one === 0xff || two === 0 ? "utf-16le" : one === 0xfe || one === 0 ? "utf-16be" : "";
  try {
    return new TextDecoder(wide || "utf-8", { fatal: true }).decode(data);
  } catch {
    return new TextDecoder("windows-1252").decode(data); // the checksum tells if this is right
  }
}

/** Not `trim`, which takes more than Python would. */
function trimmed(line: string): string {
  let [start, end] = [0, line.length];
  while (start < end && " \t".includes(line.charAt(start))) start++;
  while (start < end && " \t".includes(line.charAt(end - 1))) end--;
  return line.slice(start, end);
}

const label = check.text(0, 200);
const counter = check.integer(0, 2 ** 31 - 1);
const ranges = check.list(check.list(counter, 2, 2), 0, INCIDENT_EVENTS);

function readHeader(line: string) {
  try {
    const header = check.object(JSON.parse(line), "header");
    const version = counter(header.v, "v");
    if (header.format !== FORMAT) throw new BadFile(NOT_OURS);
    if (version !== VERSION) throw new BadFile(version > VERSION ? TOO_NEW : ALTERED);
    const { title, sender, department, department_name } = check.object(header.source, "source");
    const source: Source = {
      title: label(title, "title"),
      sender: label(sender, "sender"),
      department: label(department, "department"),
      department_name: label(department_name, "department_name"),
    };
    return { source, logs: check.list(readListed, 1, MOST_JOINED)(header.logs, "logs") };
  } catch (error) {
    if (error instanceof BadFile) throw error;
    throw new BadFile(line.includes(FORMAT) ? ALTERED : NOT_OURS);
  }
}

function readListed(value: unknown): Omit<FiledLog, "lines"> & { count: number } {
  const { id, count, held } = check.object(value, "log");
  const listed = { id: check.matching(INCIDENT_ID)(id, "id"), count: counter(count, "count") };
  if (held === undefined) return listed;
  const { have, digest } = check.object(held, "held");
  const writers = Object.entries(check.object(have, "have"));
  const holdings = writers.map(([writer, spans]) => [writer, ranges(spans, "have") as Ranges]);
  return {
    ...listed,
    held: { have: Object.fromEntries(holdings), digest: label(digest, "digest") },
  };
}

function seal(lines: string[]): string {
  return `{"sha256":"${bytesToHex(sha256(new TextEncoder().encode(lines.join("\n"))))}"}`;
}
