/** The alarm. A browser allows sound only after a tap, so every tap readies it. */

import { signal } from "@preact/signals";

/** False until a tap has readied it, and on a device that cannot make sound. */
export const canSound = signal(false);

let audio: AudioContext | undefined;

export function readySound(): void {
  if (!globalThis.AudioContext) return;
  const { audioSession } = navigator as { audioSession?: { type: string } };
  if (audioSession) audioSession.type = "playback"; // passes the silent switch on iOS
  audio ??= new AudioContext();
  audio.onstatechange = () => {
    canSound.value = audio?.state === "running";
  };
  canSound.value = audio.state === "running";
  if (!canSound.value) audio.resume().catch(() => {});
}

const PATTERNS = {
  mayday: { pitches: [988, 740, 988, 740, 988, 740], seconds: 0.22, buzz: [500, 150, 500] },
  attention: { pitches: [660, 880], seconds: 0.14, buzz: [150, 80, 150] },
};

export function sound(pattern: keyof typeof PATTERNS): void {
  const { pitches, seconds, buzz } = PATTERNS[pattern];
  if (navigator.userActivation?.hasBeenActive) navigator.vibrate?.(buzz);
  if (audio?.state !== "running") return;
  const [tone, volume, start] = [audio.createOscillator(), audio.createGain(), audio.currentTime];
  tone.type = "square";
  volume.gain.value = pattern === "mayday" ? 0.5 : 0.15;
  for (const [index, pitch] of pitches.entries()) {
    tone.frequency.setValueAtTime(pitch, start + index * seconds);
  }
  tone.connect(volume).connect(audio.destination);
  tone.start(start);
  tone.stop(start + pitches.length * seconds);
}
