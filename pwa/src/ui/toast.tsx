/** What was just recorded, with Undo; or what just went wrong. */

import { signal } from "@preact/signals";

interface Toast {
  text: string;
  failed?: boolean;
  undo?: () => unknown;
}

const SHOWN_MS = 8000;
const shown = signal<Toast | null>(null);
let timer: ReturnType<typeof setTimeout> | undefined;

export function toast(text: string, undo?: () => unknown): void {
  clearTimeout(timer);
  shown.value = { text, undo };
  timer = setTimeout(dismiss, SHOWN_MS);
}

/** Stays until it is dismissed: a failure must not slip by. */
export function showFailure(error: unknown): void {
  clearTimeout(timer);
  shown.value = { text: error instanceof Error ? error.message : String(error), failed: true };
}

function dismiss(): void {
  shown.value = null;
}

export function Toasts() {
  const { text, failed, undo } = shown.value ?? {};
  return (
    <div class="toasts" role="status">
      {text && (
        <div class={`toast inline ${failed ? "failed" : ""}`}>
          <span class="grow">{text}</span>
          {(undo || failed) && (
            <button
              type="button"
              onClick={() => {
                dismiss();
                undo?.();
              }}
            >
              {undo ? "Undo" : "OK"}
            </button>
          )}
        </div>
      )}
    </div>
  );
}
