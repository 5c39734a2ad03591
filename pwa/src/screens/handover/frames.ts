/**
 * A message as an endless run of QR frames, of which almost any `count` will do.
 *
 * The message is deflated and cut into blocks. The first frames are the blocks themselves, and
 * each later one is the XOR of a random half of them. The reader solves for the blocks as frames
 * come, so a missed frame costs one more frame and never a whole lap.
 *
 * A frame is "FG1:" and then, in base 45: the message's checksum (4 bytes), its length (3), the
 * frame's number (3), a block, and the frame's own checksum (2).
 */

import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, concatBytes, hexToBytes } from "@noble/hashes/utils.js";
import { deflateSync, Inflate } from "fflate";
import { REQUEST_BYTES } from "../../generated/limits.ts";
import { FiregroundError } from "../../sync/errors.ts";
import { fromBase45, toBase45 } from "./base45.ts";

/** Each frame lasts five frames of a 30 Hz camera, so that a slow phone sees it whole. */
export const FRAMES_PER_SECOND = 6;
const BLOCK_BYTES = 384; // the most that fits a code of 77 squares a side
const MOST_BLOCKS = 1_024;
const PREFIX = "FG1:";
const HEAD_BYTES = 10;
const CHECK_BYTES = 2;
const NUMBERS = 2 ** 24;

const NOT_OURS = "That code is not a board. On the other device, tap Show.";
const TOO_NEW = "That code is from a newer Fireground. Update this device, or use the radio.";
const TOO_LARGE = "That is too much for QR codes. Share it as a file.";
const DAMAGED = "The codes did not add up. Keep the camera on them to try again.";

export class BadCode extends FiregroundError {}

const toNumber = (bytes: Uint8Array): bigint => BigInt(`0x0${bytesToHex(bytes)}`);
const toBytes = (value: bigint | number, length: number): Uint8Array =>
  hexToBytes(value.toString(16).padStart(length * 2, "0"));
const checksum = (bytes: Uint8Array, length: number): Uint8Array => sha256(bytes).slice(0, length);

function layout(length: number): { count: number; size: number } {
  const count = Math.ceil(length / BLOCK_BYTES);
  return { count, size: Math.ceil(length / count / 2) * 2 };
}

/** Which blocks a frame mixes, as bits. */
function mixture(head: Uint8Array, number: number, count: number): bigint {
  if (number < count) return 1n << BigInt(number);
  let bits = 0n;
  for (let word = 0; word * 256 < count; word++) {
    bits = (bits << 256n) | toNumber(sha256(concatBytes(head, Uint8Array.of(word))));
  }
  return BigInt.asUintN(count, bits) || 1n;
}

export class FrameEncoder {
  /** The fewest frames that can carry the message. */
  readonly count: number;
  readonly #name: Uint8Array;
  readonly #size: number;
  readonly #blocks: bigint[];

  constructor(message: Uint8Array) {
    const packed = deflateSync(message, { level: 9 });
    const { count, size } = layout(packed.length);
    if (count > MOST_BLOCKS || message.length > REQUEST_BYTES) throw new BadCode(TOO_LARGE);
    const padded = new Uint8Array(count * size);
    padded.set(packed);
    this.count = count;
    this.#size = size;
    this.#name = concatBytes(checksum(packed, 4), toBytes(packed.length, 3));
    this.#blocks = Array.from({ length: count }, (_, index) =>
      toNumber(padded.subarray(index * size, (index + 1) * size)),
    );
  }

  frame(turn: number): string {
    const number = this.count === 1 ? 0 : turn % NUMBERS; // one block holds still
    const head = concatBytes(this.#name, toBytes(number, 3));
    const mixed = mixture(head, number, this.count);
    const block = this.#blocks.reduce(
      (all, one, index) => ((mixed >> BigInt(index)) & 1n ? all ^ one : all),
      0n,
    );
    const frame = concatBytes(head, toBytes(block, this.#size));
    return PREFIX + toBase45(concatBytes(frame, checksum(frame, CHECK_BYTES)));
  }
}

/** One message's equations so far, each filed under the highest block that it mixes. */
type Equations = Map<number, { mixed: bigint; block: bigint }>;

export class FrameDecoder {
  /** How much has been read, from 0 to 1, of the message that the last frame belonged to. */
  progress = 0;
  // Several messages are kept, so a glance at another screen loses none of the frames read.
  readonly #messages = new Map<bigint, Equations>();

  /** Returns the message once it is whole. A frame that was misread is passed over. */
  add(text: string): Uint8Array | null {
    if (!text.startsWith(PREFIX)) throw new BadCode(/^FG\d+:/.test(text) ? TOO_NEW : NOT_OURS);
    const frame = intact(fromBase45(text.slice(PREFIX.length)));
    if (!frame) return null;
    const head = frame.subarray(0, HEAD_BYTES);
    const name = toNumber(head.subarray(0, 7));
    const length = Number(toNumber(head.subarray(4, 7)));
    const { count, size } = layout(length);
    if (count > MOST_BLOCKS) throw new BadCode(TOO_LARGE);
    if (frame.length !== HEAD_BYTES + size) return null;
    const rows = this.#rows(name);
    const mixed = mixture(head, Number(toNumber(head.subarray(7))), count);
    eliminate(rows, mixed, toNumber(frame.subarray(HEAD_BYTES)));
    this.progress = rows.size / count;
    if (rows.size < count) return null;
    this.#messages.delete(name);
    const packed = concatBytes(...solve(rows).map((one) => toBytes(one, size))).slice(0, length);
    if (toNumber(checksum(packed, 4)) !== toNumber(head.subarray(0, 4))) throw new BadCode(DAMAGED);
    return inflate(packed);
  }

  #rows(name: bigint): Equations {
    const rows: Equations = this.#messages.get(name) ?? new Map();
    this.#messages.delete(name);
    this.#messages.set(name, rows);
    for (const stale of [...this.#messages.keys()].slice(0, -3)) this.#messages.delete(stale);
    return rows;
  }
}

function intact(bytes: Uint8Array | null): Uint8Array | null {
  if (!bytes || bytes.length <= HEAD_BYTES + CHECK_BYTES) return null;
  const frame = bytes.subarray(0, -CHECK_BYTES);
  const agrees = toNumber(checksum(frame, CHECK_BYTES)) === toNumber(bytes.subarray(-CHECK_BYTES));
  return agrees ? frame : null;
}

function eliminate(rows: Equations, mixed: bigint, block: bigint): void {
  while (mixed) {
    const highest = mixed.toString(2).length - 1;
    const row = rows.get(highest);
    if (!row) return void rows.set(highest, { mixed, block });
    mixed ^= row.mixed;
    block ^= row.block;
  }
}

function solve(rows: Equations): bigint[] {
  const blocks: bigint[] = [];
  for (const [, { mixed, block }] of [...rows].sort(([one], [other]) => one - other)) {
    blocks.push(
      blocks.reduce((all, one, at) => ((mixed >> BigInt(at)) & 1n ? all ^ one : all), block),
    );
  }
  return blocks;
}

/** Inflates a little at a time, so that a small code cannot fill the device's memory. */
function inflate(packed: Uint8Array): Uint8Array {
  const STEP = 1_024;
  const chunks: Uint8Array[] = [];
  let length = 0;
  const inflater = new Inflate((chunk) => {
    length += chunk.length;
    chunks.push(chunk);
  });
  try {
    for (let at = 0; at < packed.length && length <= REQUEST_BYTES; at += STEP) {
      inflater.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
    }
  } catch {
    throw new BadCode(DAMAGED);
  }
  if (length > REQUEST_BYTES) throw new BadCode(TOO_LARGE);
  return concatBytes(...chunks);
}
