/** The incident that this device is working, and how screens read and change it. */

import { signal } from "@preact/signals";
import type { Action } from "../generated/actions.ts";
import { type Alert, type Board, type Body, COMMAND } from "../generated/board.ts";
import { identity, now, openIncident, preference, type Session } from "../store/index.ts";
import { alerts as alertsOf } from "../sync/alerts/ranked.ts";
import { describe } from "../sync/board/sentences.ts";
import type { Event } from "../sync/event.ts";
import { kindOf } from "../sync/event.ts";
import { closeSheet } from "../ui/sheet.tsx";
import { showFailure, toast } from "../ui/toast.tsx";
import { afterChart, behindChart, steadied } from "./steady.ts";

/** It stays open while the officer looks at other pages, so that a Mayday still reaches them. */
export const opened = signal<Session | null>(null);

let wanted = "";

export async function enter(id: string): Promise<void> {
  wanted = id;
  if (opened.peek()?.id === id) return;
  const next = await openIncident(id);
  const [kept, dropped] = wanted === id ? [next, opened.peek()] : [opened.peek(), next];
  opened.value = kept;
  dropped?.close();
}

export function leave(): void {
  opened.peek()?.close();
  opened.value = null;
}

/** Only for screens inside an incident. Reading these subscribes to them. */
export const session = (): Session => opened.value as Session;
export const board = (): Board => shownBoard.value;
/** The same, but a frame sooner after a tap on the chart. */
export const chartBoard = steadied(opened, () => session().board.value);
const shownBoard = behindChart(opened, () => chartBoard.value);

let lastAlerts: Alert[] = [];

const steadyAlerts = steadied(opened, (): Alert[] => {
  const raised = opened.value ? alertsOf(board(), now.value) : [];
  if (JSON.stringify(raised) !== JSON.stringify(lastAlerts)) lastAlerts = raised;
  return lastAlerts;
});
/** Checked each second, but the same list until something in it changes. */
export const alerts = behindChart(opened, () => steadyAlerts.value);

export const atCommand = (): boolean => session().station.value === COMMAND;

/** The unit that this device's officer rides on. */
export const chosenUnit = preference("unit", "");
export const myUnit = (): string => chosenUnit.value || (identity.value?.device.name ?? "");

/** A guest's own units belong to their own department. */
export const myAgency = (): string => identity.value?.device.agency ?? "";

/** Records actions as one tap, says so, and offers Undo. False if one could not be recorded. */
export async function act(...actions: Action[]): Promise<boolean> {
  const [target, events] = [session(), [] as Event[]];
  try {
    for (const action of actions) events.push(...(await target.record(action)));
  } catch (error) {
    showFailure(error);
    return false;
  }
  const said = events.at(-1)?.body;
  afterChart(() => {
    if (!said) return;
    const reversal = reversalOf(said, events);
    const text = said.kind === "undone" ? "Undone" : describe(said, target.board.peek().profile);
    const others = actions.filter((action) => action.do === actions.at(-1)?.do).length - 1;
    toast(others ? `${text}, and ${others} more` : text, reversal && (() => act(reversal)));
  });
  return true;
}

/** A Mayday is never undone, but one answered or cleared by mistake calls again. */
function reversalOf(said: Body, events: Event[]): Action | undefined {
  if (kindOf(said).undoable) return { do: "undo", events: events.map((event) => event.id) };
  const quieted = said.kind === "mayday_marked" && said.state !== "unacknowledged";
  return quieted ? { do: "reopen_mayday", label: said.mayday.key } : undefined;
}

/** The same, from a sheet whose work is then done. */
export async function actAndClose(...actions: Action[]): Promise<boolean> {
  closeSheet();
  return act(...actions);
}
