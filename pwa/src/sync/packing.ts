/**
 * Many events' lines as columns, which compress better. Each comes back byte for byte.
 *
 * A usual line is `HEAD,"seq":N,"at":T,MIDDLE,"replaces":[...]}`. A middle is a shape with a hole for
 * each innermost object, such as a unit or a position. Any other line is carried whole.
 */

import type { Envelope } from "../generated/board.ts";
import type { Pack } from "../generated/protocol.ts";
import { type Event, VERSION } from "./events/event.ts";
import { append } from "./lists.ts";

const HOLE = "\n"; // no line has one
const PART = /(\{[^{}]*\})/;
const [LAST_DIGIT, OTHER_DIGIT, BASE] = ["0".charCodeAt(0), "]".charCodeAt(0), 32];

type Author = Pick<Envelope, "v" | "writer" | "device" | "by">;

export function join(
  head: string,
  seq: number,
  at: number,
  middle: string,
  replaces: string[],
): string {
  const causes = replaces.length ? `,"replaces":["${replaces.join('","')}"]` : "";
  return `${head},"seq":${seq},"at":${at},${middle}${causes}}`;
}

const headOf = ({ v, writer, device, by }: Author): string =>
  JSON.stringify({ v, writer, device: device || undefined, by }).slice(0, -1);

function middleOf({ line, envelope: made }: Event, head: string): string | null {
  // Another version may mean anything by its middle, and a number would lose its leading zeros.
  if (made.v !== VERSION || made.replaces.some((name) => name.includes(".0"))) return null;
  const [start = "", end = ""] = join(head, made.seq, made.at, HOLE, made.replaces).split(HOLE);
  return line.startsWith(start) && line.endsWith(end)
    ? line.slice(start.length, -end.length)
    : null;
}

/** The sign goes in the lowest bit, and the lowest digit first. */
function digits(number: number): string {
  let text = "";
  let rest = number >= 0 ? 2 * number : -2 * number - 1;
  for (; rest >= BASE; rest = Math.floor(rest / BASE)) {
    text += String.fromCharCode(OTHER_DIGIT + (rest % BASE));
  }
  return text + String.fromCharCode(LAST_DIGIT + rest);
}

/** Takes events a few at a time, since a long log would hold up the screen. */
export class Packer {
  rows = 0;
  private readonly columns = new Map<string, string[]>();
  private readonly tables = new Map<string, Map<string, number>>();
  private readonly seqs = new Map<string, number>();
  private readonly rowOf = new Map<string, number>();
  private at = 0;

  add(event: Event): void {
    const [made, row] = [event.envelope, this.rows++];
    const head = headOf(made);
    const middle = middleOf(event, head);
    this.put("causes", middle === null ? -1 : made.replaces.length);
    if (middle === null) {
      this.refer("whole", event.line);
      return;
    }
    this.refer("head", head);
    this.put("seq", made.seq - (this.seqs.get(head) ?? 0) - 1);
    this.put("at", made.at - this.at);
    if (this.refer("middle", middle)) {
      const pieces = middle.split(PART);
      this.refer("shape", pieces.filter((_, index) => index % 2 === 0).join(HOLE));
      for (const part of pieces.filter((_, index) => index % 2)) this.refer("part", part);
    }
    for (const name of made.replaces) {
      this.put("back", row - (this.rowOf.get(name) ?? row));
      if (!this.rowOf.has(name)) {
        const [writer = "", number] = name.split(".");
        this.refer("writer", writer);
        this.put("number", Number(number));
      }
    }
    this.seqs.set(head, made.seq);
    this.rowOf.set(event.id, row);
    this.at = made.at;
  }

  get packed(): Pack {
    const tables = [...this.tables].filter(([name]) => name !== "middle");
    return {
      v: 1,
      columns: Object.fromEntries([...this.columns].map(([name, all]) => [name, all.join("")])),
      tables: Object.fromEntries(tables.map(([name, table]) => [name, [...table.keys()]])),
    };
  }

  private put(column: string, number: number): void {
    append(this.columns, column, digits(number));
  }

  /** 0 is the table's next value, and n its nth again. True if the value is new. */
  private refer(name: string, value: string): boolean {
    const table = this.tables.get(name) ?? new Map<string, number>();
    const reference = table.get(value) ?? 0;
    this.put(name, reference);
    if (!reference) this.tables.set(name, table.set(value, table.size + 1));
    return !reference;
  }
}

export function pack(events: Event[]): Pack {
  const packer = new Packer();
  for (const event of events) packer.add(event);
  return packer.packed;
}

function found<T>(value: T | undefined): T {
  if (value === undefined) throw new Error("The packed entries are damaged.");
  return value;
}

class Column {
  private readonly text: string;
  private index = 0;

  constructor(text = "") {
    this.text = text;
  }

  get more(): boolean {
    return this.index < this.text.length;
  }

  next(): number {
    for (let number = 0, weight = 1; this.more; weight *= BASE) {
      const code = this.text.charCodeAt(this.index++);
      number += (code - (code >= OTHER_DIGIT ? OTHER_DIGIT : LAST_DIGIT)) * weight;
      if (code < OTHER_DIGIT) return number % 2 ? -(number + 1) / 2 : number / 2;
    }
    return found<number>(undefined);
  }
}

export interface Head extends Author {
  text: string;
  seq: number;
}

/** What to make of each distinct middle, and of each line. */
interface Rows<Middle, Row> {
  middle(text: string): Middle;
  packed(row: number, id: string, head: Head, at: number, middle: Middle, replaces: string[]): Row;
  whole(row: number, line: string): Row;
}

export function readRows<Middle, Row>(packed: Pack, make: Rows<Middle, Row>): Row[] {
  if (packed.v !== 1) throw new Error("The packed entries need a newer Fireground.");
  const column = (name: string) => new Column(packed.columns[name]);

  /** A function that gives each value in turn. Each distinct one is made once. */
  function values<T>(name: string, fresh: (text: string) => T): () => T {
    const [references, table = []] = [column(name), packed.tables[name]];
    const known: T[] = [];
    const made = () => known.push(fresh(name === "middle" ? "" : found(table[known.length])));
    return () => found(known[(references.next() || made()) - 1]);
  }

  const [counts, skipped, gaps] = [column("causes"), column("seq"), column("at")];
  const [backs, numbers] = [column("back"), column("number")];
  const [whole, part, writer] = [
    values("whole", String),
    values("part", String),
    values("writer", String),
  ];
  const shape = values("shape", (text) => text.split(HOLE));
  const nextHead = values("head", (text): Head => {
    const { v, writer, device = "", by } = JSON.parse(`${text}}`);
    return { v, writer, device, by, text, seq: 0 };
  });
  const fill = (text: string, piece: string) => text + part() + piece;
  const middle = values("middle", () => make.middle(shape().reduce(fill)));
  const ids: Array<string | undefined> = [];
  const rows: Row[] = [];
  for (let row = 0, at = 0; counts.more; row++) {
    const causes = counts.next();
    if (causes < 0) {
      ids.push(undefined);
      rows.push(make.whole(row, whole()));
      continue;
    }
    const head = nextHead();
    head.seq += 1 + skipped.next();
    at += gaps.next();
    const replaces = new Array<string>(causes);
    for (let index = 0; index < causes; index++) {
      const back = backs.next();
      replaces[index] = back ? found(ids[row - back]) : `${writer()}.${numbers.next()}`;
    }
    const id = [head.writer, head.seq].join("."); // in one piece, which is quicker to look up
    ids.push(id);
    rows.push(make.packed(row, id, head, at, middle(), replaces));
  }
  return rows;
}

/** Throws if the columns do not fit together. */
export const unpack = (packed: Pack): string[] =>
  readRows(packed, {
    middle: (text) => text,
    packed: (_row, _id, head, at, middle, replaces) =>
      join(head.text, head.seq, at, middle, replaces),
    whole: (_row, line) => line,
  });
