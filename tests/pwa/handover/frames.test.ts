import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { deflateRawSync } from "node:zlib";
import { REQUEST_BYTES } from "../../../pwa/src/generated/limits.ts";
import { draw } from "../../../pwa/src/qr/draw.ts";
import { fromBase45, toBase45 } from "../../../pwa/src/screens/handover/base45.ts";
import { BadCode, FrameDecoder, FrameEncoder } from "../../../pwa/src/screens/handover/frames.ts";
import { VirtualTime } from "../link/virtual-time.ts";
import { framesToCatch, measure } from "./frames-needed.ts";

const { random } = new VirtualTime(1);
const below = (limit: number) => Math.floor(random() * limit);
const noise = (length: number) => Uint8Array.from({ length }, () => below(256));

/** A frame with other contents, and a checksum that agrees with them. */
function resealed(frame: string, change: (bytes: Uint8Array) => void): string {
  const bytes = fromBase45(frame.slice(4));
  change(bytes.subarray(0, -2));
  const hash = createHash("sha256").update(bytes.subarray(0, -2)).digest();
  bytes.set(hash.subarray(0, 2), bytes.length - 2);
  return `FG1:${toBase45(bytes)}`;
}

test("a message of any length comes through, wherever the camera starts and whatever it misses", () => {
  for (const length of [0, 1, 378, 379, 380, 767, 5_000, 120_000]) {
    const message = noise(length);
    const { caught } = framesToCatch(new FrameEncoder(message), random, 0.4, below(500));
    assert.deepEqual(caught, message);
  }
});

test("with a fifth of the frames lost, 50 events take under 5 s and a whole 500 under 30", () => {
  const { handOver, whole } = measure(20);
  assert.ok(handOver.worstSeconds < 5, `${handOver.worstSeconds}`);
  assert.ok(whole.worstSeconds < 30, `${whole.worstSeconds}`);
});

test("no frame is denser than a phone's screen can show to a camera", () => {
  const fullest = new FrameEncoder(noise(384 * 20 - 5));
  assert.ok(draw(fullest.frame(77)).size <= 77 + 8);
});

test("a frame that this release drew is still read", () => {
  assert.equal(
    Buffer.from(
      new FrameDecoder().add("FG1:-Q2GB3000ZN2000ZSECQ99$PSYAV/AAR5EHP9O5:S9KS05J6"),
    ).toString(),
    "Engine 3 is inside",
  );
});

test("another device's code in view does not cost the progress made", () => {
  const [ours, theirs, catcher] = [
    new FrameEncoder(noise(3_000)),
    new FrameEncoder(noise(9_000)),
    new FrameDecoder(),
  ];
  for (let turn = 0; turn < ours.count - 1; turn++) {
    catcher.add(ours.frame(turn));
    catcher.add(theirs.frame(turn));
  }
  assert.ok(catcher.add(ours.frame(ours.count - 1)));
});

test("a code that is not ours, or is newer, is named as such", () => {
  assert.throws(() => new FrameDecoder().add("https://fire.example.org"), /not a board/);
  assert.throws(() => new FrameDecoder().add("FG2:ABC"), /newer Fireground/);
});

test("a small code cannot unpack into more than a request may hold", () => {
  assert.throws(() => new FrameEncoder(new Uint8Array(REQUEST_BYTES + 1)), /too much/);
  const packed = deflateRawSync(new Uint8Array(REQUEST_BYTES * 2));
  const name = [
    ...createHash("sha256").update(packed).digest().subarray(0, 4),
    0,
    packed.length >> 8,
    packed.length & 255,
  ];
  const count = Math.ceil(packed.length / 384);
  const size = Math.ceil(packed.length / count / 2) * 2;
  const frames = Array.from({ length: count }, (_, turn) =>
    resealed(`FG1:${toBase45(new Uint8Array(size + 12))}`, (bytes) =>
      bytes.set([...name, 0, 0, turn, ...packed.subarray(turn * size, (turn + 1) * size)]),
    ),
  );
  const catcher = new FrameDecoder();
  assert.throws(() => frames.map((frame) => catcher.add(frame)), /too much/);
});

test("misread and forged frames give the message or a clear error, and never anything else", () => {
  let [whole, refused] = [0, 0];
  for (let round = 0; round < 150; round++) {
    const message = noise(below(2_000));
    const [fountain, catcher] = [new FrameEncoder(message), new FrameDecoder()];
    for (let turn = 0; turn < 20; turn++) {
      const [frame, roll] = [fountain.frame(turn), random()];
      const at = below(frame.length);
      const shown =
        roll < 0.2
          ? frame.slice(0, at) + String.fromCharCode(below(128)) + frame.slice(at + below(3))
          : roll < 0.35
            ? resealed(frame, (bytes) => bytes.set(noise(1), below(roll < 0.3 ? 10 : bytes.length)))
            : frame;
      try {
        const caught = catcher.add(shown);
        if (caught) assert.deepEqual(caught, message);
        if (caught) whole++;
      } catch (error) {
        assert.ok(error instanceof BadCode, String(error));
        refused++;
      }
    }
  }
  assert.ok(whole > 150 && refused > 10, `${whole} ${refused}`);
});
