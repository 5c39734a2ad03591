/** Assigning is two taps, the unit and then the place, or one drag. */

import { effect, signal } from "@preact/signals";
import type { Unit } from "../../generated/board.ts";
import { act, board, opened } from "../../shell/current.ts";
import { behindChart, chartFirst } from "../../shell/steady.ts";
import { onBack } from "../../ui/sheet.tsx";
import { arrivalOf, sending } from "../units/arrival.ts";

const DRAG_FROM_PX = 16;

/** The key of the unit that is waiting for a place. */
export const selected = signal<string | null>(null);

export function deselect(): void {
  selected.value = null;
}

export function toggle(key: string): void {
  void chartFirst(() => {
    selected.value = selected.value === key ? null : key;
  });
}

effect(() => (selected.value === null ? undefined : onBack(deselect)));

const unitWith = (key: string | null): Unit | undefined =>
  key === null ? undefined : board().units.find((unit) => unit.key === key);
const offered = behindChart(opened, () => selected.value);

/** The unit that places and actions are on offer for. Its own tile shows it a frame sooner. */
export const selectedUnit = (): Unit | undefined => unitWith(offered.value);

let recording = false;

/** With no place, it brings a unit on scene, or takes it out of its position. */
export function sendSelected(place: string | null): void {
  const unit = unitWith(selected.value);
  if (!unit || recording) return;
  // The selection lasts until the entry shows, or the next touch, so that the chart is drawn once.
  const sent = new AbortController();
  recording = true;
  sent.signal.onabort = () => {
    recording = false;
    if (selected.value === unit.key) deselect();
  };
  addEventListener("pointerdown", () => sent.abort(), { capture: true, signal: sent.signal });
  const arrives = place === null && unit.status === "en_route" && !unit.inside;
  const actions = arrives ? arrivalOf(unit) : sending(unit, place);
  // Given a reason, it does not spend the tap's time on making an exception.
  void chartFirst(() => act(...actions).finally(() => sent.abort("recorded")));
}

export function beginDrag(down: PointerEvent, key: string, name: string): void {
  const tile = down.currentTarget as HTMLElement;
  const dragging = new AbortController();
  const options = { signal: dragging.signal };
  let ghost: HTMLElement | undefined;
  const end = () => {
    dragging.abort();
    ghost?.remove();
  };
  const move = ({ clientX, clientY }: PointerEvent) => {
    if (!ghost && Math.hypot(clientX - down.clientX, clientY - down.clientY) < DRAG_FROM_PX) return;
    ghost ??= document.body.appendChild(
      Object.assign(document.createElement("div"), { className: "ghost", textContent: name }),
    );
    ghost.style.translate = `${clientX}px ${clientY}px`;
    selected.value = key;
  };
  const drop = ({ clientX, clientY }: PointerEvent) => {
    const under = ghost && document.elementFromPoint(clientX, clientY);
    end();
    if (under && tile.contains(under))
      deselect(); // the click that follows selects it
    else under?.closest<HTMLElement>("[data-place]")?.click();
  };
  addEventListener("pointermove", move, options);
  addEventListener("pointerup", drop, options);
  addEventListener("pointercancel", end, options);
}
