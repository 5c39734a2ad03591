/** Reads a line of JSON as an event, and writes one. */

import { sha256 } from "@noble/hashes/sha2.js";
import type { Body, Envelope } from "../../generated/board.ts";
import { KINDS, readEnvelope } from "../../generated/board.ts";
import { EVENT_BYTES, EVENT_NESTING } from "../../generated/limits.ts";
import { BadEvent } from "../errors.ts";
import { kindOf } from "../events/body.ts";
import type { Event } from "../events/event.ts";
import { VERSION } from "../events/event.ts";
import { standIn } from "../subjects/all.ts";

const MOST_DIGITS = 4_000; // as many as a text may have; Python refuses a number not much longer
const TOO_MANY_DIGITS = new RegExp(`(?:^|[^0-9])[0-9]{${MOST_DIGITS + 1}}`);
const TEXT_OR_BRACKET = /"(?:[^"\\]|\\.)*"|[[\]{}]/g;
const utf8 = new TextEncoder();
const ESCAPED_SURROGATE = /\\u[dD][89a-fA-F]/;

type Reading = Pick<Event, "body" | "fault">;

class ReadEvent implements Event {
  readonly line: string;
  readonly id: string;
  readonly envelope: Envelope;
  readonly body: Body | null;
  readonly fault: string | null;
  private hash: bigint | null = null;

  constructor(line: string, envelope: Envelope, { body, fault }: Reading) {
    this.line = line;
    this.id = `${envelope.writer}.${envelope.seq}`;
    this.envelope = envelope;
    this.body = body;
    this.fault = fault;
  }

  /** Hashed on first use: the board does not need it, so it need not delay the first screen. */
  get fingerprint(): bigint {
    this.hash ??= new DataView(sha256(utf8.encode(this.line)).buffer).getBigUint64(0);
    return this.hash;
  }
}

/** Throws `BadEvent` only for the envelope: a body that cannot be read is still relayed. */
export function readEvent(line: string): Event {
  if (line.length * 3 > EVENT_BYTES && byteLength(line) > EVENT_BYTES) {
    throw new BadEvent(`The entry is larger than ${EVENT_BYTES} bytes.`);
  }
  if (line.includes("\n") || line.includes("\r")) {
    throw new BadEvent("The entry is not on one line.");
  }
  if (line.length > MOST_DIGITS && TOO_MANY_DIGITS.test(line)) {
    throw new BadEvent(`The entry has a number of over ${MOST_DIGITS} digits.`);
  }
  let envelope: Envelope;
  try {
    const value: unknown = JSON.parse(line);
    if (!line.isWellFormed() || (line.includes("\\u") && hasBrokenEscape(line))) {
      throw new Error("it has a broken character.");
    }
    if (nestedBeyond(line, EVENT_NESTING)) {
      throw new Error(`it is nested more than ${EVENT_NESTING} deep.`);
    }
    envelope = readEnvelope(value);
  } catch (error) {
    throw new BadEvent(`The entry is damaged: ${(error as Error).message}`);
  }
  return new ReadEvent(line, envelope, readBody(envelope));
}

/**
 * A stand-in holds the real body in `means`, which is read instead if its kind is known. The checked
 * body is left in the envelope, which lets go of the parsed copy.
 */
export function readBody(envelope: Pick<Envelope, "v" | "body">): Reading {
  const outer = envelope.body as (Body & { means?: Body | null }) | null;
  const given = KINDS.has(outer?.means?.kind as string) ? outer?.means : outer;
  const kind = KINDS.get(given?.kind as string);
  if (envelope.v !== VERSION || !kind) return { body: null, fault: null };
  try {
    const body = kind.read(given);
    envelope.body = body;
    return { body, fault: null };
  } catch (error) {
    return { body: null, fault: `The entry cannot be read: ${(error as Error).message}` };
  }
}

export function writeEvent(envelope: Envelope & { body: Body }): Event {
  const body = withoutDefaults(envelope.body, kindOf(envelope.body).read);
  const outer = standIn(envelope.body);
  const lean = { ...envelope, body: outer ? { ...outer, means: body } : body };
  const line = JSON.stringify(withoutDefaults(lean, readEnvelope), (_, value: unknown) =>
    typeof value === "string" ? value.toWellFormed() : value,
  );
  const event = readEvent(line);
  if (event.fault) throw new BadEvent(event.fault);
  return event;
}

/** Leaves out each field that a reader would fill in again, here and in units and positions. */
function withoutDefaults(value: object, read: (value: unknown) => unknown): object {
  const copy: Record<string, unknown> = JSON.parse(JSON.stringify(value));
  const whole = JSON.stringify(read(copy));
  const readsTheSame = () => {
    try {
      return JSON.stringify(read(copy)) === whole;
    } catch {
      return false;
    }
  };
  const references = Object.values(copy)
    .flat()
    .filter((inner): inner is Record<string, unknown> => Object.hasOwn(inner ?? {}, "key"));
  for (const fields of [copy, ...references]) {
    for (const [name, held] of Object.entries(fields)) {
      fields[name] = undefined;
      if (name === "kind" || !readsTheSame()) fields[name] = held;
    }
  }
  return copy;
}

/** Python refuses half a character anywhere, even in a field that a repeated key hides. */
function hasBrokenEscape(line: string): boolean {
  return (
    ESCAPED_SURROGATE.test(line) &&
    tokensOf(line).some((token) => token.startsWith('"') && !JSON.parse(token).isWellFormed())
  );
}

const tokensOf = (line: string): string[] => line.match(TEXT_OR_BRACKET) ?? [];

function countOf(character: string, line: string): number {
  let count = 0;
  for (let at = line.indexOf(character); at >= 0; at = line.indexOf(character, at + 1)) count++;
  return count;
}

/** Reads the text, since a repeated key can hide a part of it from the parsed value. */
function nestedBeyond(line: string, most: number): boolean {
  if (countOf("{", line) + countOf("[", line) <= most) return false;
  let depth = 0;
  for (const token of tokensOf(line)) {
    depth += Number(token === "{" || token === "[") - Number(token === "}" || token === "]");
    if (depth > most) return true;
  }
  return false;
}

export const byteLength = (line: string): number => utf8.encode(line).length;
