/** The incident that this device is working, and how screens read and change it. */

import { computed, signal } from "@preact/signals";
import type { Action } from "../generated/actions.ts";
import { type Board, type Body, COMMAND, type Profile } from "../generated/board.ts";
import { identity, openIncident, preference, type Session, watchIncident } from "../store/index.ts";
import { kindOf } from "../sync/events/body.ts";
import type { Event } from "../sync/events/event.ts";
import { describe } from "../sync/subjects/all.ts";
import { closeSheet } from "../ui/sheet.tsx";
import { showFailure, toast } from "../ui/toast.tsx";
import { behindChart } from "./chart-first.ts";
import { duringTouch } from "./touch.ts";

/** The open incident. It stays open on other pages, so that it syncs as eagerly there. */
export const openSession = signal<Session | null>(null);

let wanted = "";

export async function enterIncident(id: string): Promise<void> {
  wanted = id;
  if (openSession.peek()?.id === id) return;
  const next = await openIncident(id);
  watchIncident(id);
  const [kept, dropped] = wanted === id ? [next, openSession.peek()] : [openSession.peek(), next];
  openSession.value = kept;
  dropped?.close();
}

export function leaveIncident(): void {
  openSession.peek()?.close();
  openSession.value = null;
}

/** The open incident. Call it only from a screen inside an incident. It subscribes the caller. */
export const session = (): Session => openSession.value as Session;

const liveBoard = computed(() => session().board.value);
/** The board that the chart draws. After a tap there, it is a frame ahead of `board()`. */
export const chartBoard = duringTouch.follow(liveBoard, openSession);
const shownBoard = behindChart.follow(chartBoard, openSession);
/** The open incident's board, as it is on screen. It subscribes the caller. */
export const board = (): Board => shownBoard.value;

export const atCommand = (): boolean => session().station.value === COMMAND;

/** The unit that this device's officer rides on. */
export const chosenUnit = preference("unit", "");
export const myUnit = (): string => chosenUnit.value || (identity.value?.device.name ?? "");

/** A guest's own units belong to their own department. */
export const myAgency = (): string => identity.value?.device.agency ?? "";

/** Records actions as one tap, and shows a toast with Undo. Returns false if one was refused. */
export async function act(...actions: Action[]): Promise<boolean> {
  const [target, events] = [session(), [] as Event[]];
  try {
    for (const action of actions) events.push(...(await target.record(action)));
  } catch (error) {
    showFailure(error);
    return false;
  }
  behindChart.whenThawed(() => announce(actions, events, target.board.peek().profile));
  return true;
}

/** Shows a toast that says what a tap recorded. */
function announce(actions: Action[], events: Event[], profile: Profile): void {
  const last = events.at(-1)?.body;
  if (!last) return;
  const reversal = reversalOf(last, events);
  const text = last.kind === "undone" ? "Undone" : describe(last, profile);
  const others = actions.filter((action) => action.do === actions.at(-1)?.do).length - 1;
  toast(others ? `${text}, and ${others} more` : text, reversal && (() => act(reversal)));
}

/** A Mayday is never undone, but one answered or cleared by mistake calls again. */
function reversalOf(last: Body, events: Event[]): Action | undefined {
  if (kindOf(last).undoable) return { do: "undo", events: events.map((event) => event.id) };
  const quieted = last.kind === "mayday_marked" && last.state !== "unacknowledged";
  return quieted ? { do: "reopen_mayday", label: last.mayday.key } : undefined;
}

/** Closes the open sheet, and then records the actions as `act` does. */
export async function actAndClose(...actions: Action[]): Promise<boolean> {
  closeSheet();
  return act(...actions);
}
