/**
 * A sheet slides over the board but never over its bars, so an alert and the Mayday button stay
 * in reach. The back button closes it.
 */

import { signal } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Button } from "./controls.tsx";

let opened = 0;
export const sheet = signal<{ key: number; content: VNode } | null>(null);

let cancel: (() => void) | null = null;

function catchBack(): void {
  if (!history.state?.sheet) history.pushState({ sheet: true }, "");
}

/** Back and Escape will call `run`, as they would close a sheet, until the result is called. */
export function onBack(run: () => void): () => void {
  catchBack();
  cancel = run;
  return () => {
    cancel = null;
  };
}

/** Takes the place of any sheet that is open. */
export function openSheet(content: VNode): void {
  catchBack();
  sheet.value = { key: opened++, content };
}

export function closeSheet(): void {
  sheet.value = null;
}

function goBack(): void {
  closeSheet();
  cancel?.();
}

// Closing by a tap leaves the history entry, as going back is asynchronous and would race the
// next sheet. It is reused by that sheet, or skipped here.
let at = location.hash;
addEventListener("popstate", () => {
  const stale = location.hash === at && !sheet.value && !cancel && !history.state?.sheet;
  at = location.hash;
  goBack();
  if (stale) history.back();
});
addEventListener("hashchange", () => {
  at = location.hash;
});
addEventListener("keydown", (event) => event.key === "Escape" && goBack());

interface Props {
  title: string;
  wide?: boolean;
  children?: ComponentChildren;
}

export function Sheet({ title, wide, children }: Props) {
  const panel = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    panel.current?.focus();
    return () => queueMicrotask(() => sheet.value || opener?.focus());
  }, []);
  return (
    <div
      class={`sheet ${wide ? "wide" : ""}`}
      role="dialog"
      aria-label={title}
      tabIndex={-1}
      ref={panel}
    >
      <header class="inline">
        <h2 class="grow">{title}</h2>
        <Button onClick={closeSheet}>Close</Button>
      </header>
      <div class="stack">{children}</div>
    </div>
  );
}
