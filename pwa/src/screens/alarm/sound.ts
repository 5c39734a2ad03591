/** The alarm. A browser allows sound only after a tap, so every tap readies it. */

import { signal } from "@preact/signals";

/** True once the sound system has been seen to run. A call or a lock can stop it again. */
export const canSound = signal(false);

const POLL_MS = 20;
const STALLED_MS = 400;
const STARTING_MS = 2000; // a Bluetooth speaker is slow to wake
const BETWEEN_REPEATS_MS = 1000;

let audio: AudioContext | undefined;
let reviving: Promise<void> | undefined;
let releasing: ReturnType<typeof setTimeout> | undefined;
let soundsUntil = 0;

export function readySound(): void {
  if (!globalThis.AudioContext) return;
  if (!audio) document.addEventListener("visibilitychange", () => document.hidden || revive());
  audio ??= newContext();
  void revive();
}

function newContext(): AudioContext {
  const made = new AudioContext();
  made.onstatechange = () => {
    if (made !== audio) return;
    if (made.state === "running") void revive();
    else canSound.value = false;
  };
  return made;
}

/** After an interruption, iOS can say "running" of a context whose clock has stopped for good. */
function revive(): Promise<void> {
  audio?.resume().catch(() => {}); // at once, while a tap still counts
  reviving ??= replaceIfStalled().finally(() => {
    reviving = undefined;
  });
  return reviving;
}

async function replaceIfStalled(): Promise<void> {
  if (!audio) return;
  let running = await ticks(audio, STALLED_MS);
  if (!running) {
    canSound.value = false;
    audio.close().catch(() => {});
    audio = newContext();
    running = await ticks(audio, STARTING_MS);
  }
  canSound.value = running;
}

async function ticks(context: AudioContext, withinMs: number): Promise<boolean> {
  const before = context.currentTime;
  for (let waited = 0; waited < withinMs; waited += POLL_MS) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    if (context.state === "running" && context.currentTime > before) return true;
  }
  return false;
}

/** `playback` passes iOS's silent switch, but pauses other audio, which may be a radio app's. */
function holdAudioSession(ms: number): void {
  const { audioSession } = navigator as { audioSession?: { type: string } };
  if (!audioSession || Date.now() + ms < soundsUntil) return;
  soundsUntil = Date.now() + ms;
  audioSession.type = "playback";
  clearTimeout(releasing);
  releasing = setTimeout(() => {
    audioSession.type = "auto";
    soundsUntil = 0;
  }, ms);
}

const PATTERNS = {
  mayday: { pitches: [988, 740, 988, 740, 988, 740], seconds: 0.22, buzz: [500, 150, 500] },
  attention: { pitches: [660, 880], seconds: 0.14, buzz: [150, 80, 150] },
};

export function sound(pattern: keyof typeof PATTERNS): void {
  const { pitches, seconds, buzz } = PATTERNS[pattern];
  if (navigator.userActivation?.hasBeenActive) navigator.vibrate?.(buzz);
  if (!audio) return;
  const hold = () => holdAudioSession(pitches.length * seconds * 1000 + BETWEEN_REPEATS_MS);
  hold(); // first, since an interrupted context may resume only in this session
  void revive().then(() => {
    if (!audio || !canSound.peek()) return;
    hold();
    play(audio, pattern);
  });
}

function play(context: AudioContext, pattern: keyof typeof PATTERNS): void {
  const { pitches, seconds } = PATTERNS[pattern];
  const [tone, volume] = [context.createOscillator(), context.createGain()];
  const start = context.currentTime;
  tone.type = "square";
  volume.gain.value = pattern === "mayday" ? 0.5 : 0.15;
  for (const [index, pitch] of pitches.entries()) {
    tone.frequency.setValueAtTime(pitch, start + index * seconds);
  }
  tone.connect(volume).connect(context.destination);
  tone.start(start);
  tone.stop(start + pitches.length * seconds);
}
