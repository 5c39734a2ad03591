/** Assigning is two taps, the unit and then the place, or one drag. */

import { effect, signal } from "@preact/signals";
import type { Unit } from "../../generated/board.ts";
import { behindChart, chartFirst } from "../../shell/chart-first.ts";
import { act, board } from "../../shell/current.ts";
import { onBack } from "../../ui/sheet.tsx";
import { arriveActions, assignActions } from "../shared/unit-actions.ts";

const DRAG_FROM_PX = 16;

/** The key of the unit that is waiting for a place. */
export const selected = signal<string | null>(null);

export function deselect(): void {
  selected.value = null;
}

export function toggleSelected(key: string): void {
  void chartFirst(() => {
    selected.value = selected.value === key ? null : key;
  });
}

effect(() => (selected.value === null ? undefined : onBack(deselect)));

const unitWithKey = (key: string | null): Unit | undefined =>
  board().units.find((unit) => unit.key === key);
const offered = behindChart.follow(selected);

/** The unit that places and actions are offered for. Its own tile lights up a frame sooner. */
export const selectedUnit = (): Unit | undefined => unitWithKey(offered.value);

let recording = false;

/**
 * Assigns the selected unit. With no place, it arrives on scene, or leaves its position.
 * It stays selected until the entry is stored, or until the next touch if that comes first, so
 * that the chart changes once and not twice.
 */
export function sendSelected(place: string | null): void {
  const unit = unitWithKey(selected.value);
  if (!unit || recording) return;
  let finished = false;
  const finish = () => {
    if (finished) return;
    finished = true;
    recording = false;
    removeEventListener("pointerdown", finish, true);
    if (selected.value === unit.key) deselect();
  };
  recording = true;
  addEventListener("pointerdown", finish, true);
  const arrives = place === null && unit.status === "en_route" && !unit.inside;
  const actions = arrives ? arriveActions(unit) : assignActions(unit, place);
  void chartFirst(() => act(...actions).finally(finish));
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
