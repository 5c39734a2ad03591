/** Each change to the roster is saved as it is made, and offers Undo. */

import { effect, signal } from "@preact/signals";
import type { Settings } from "../../generated/api.ts";
import type { Roster } from "../../generated/wire/roster.ts";
import { api, settings } from "../../store/index.ts";
import { closeSheet } from "../../ui/sheet.tsx";
import { showFailure, toast } from "../../ui/toast.tsx";
import { rosterIn } from "./roster.ts";

/** The server's last answer, until the department's copy catches up. */
export const shown = signal(rosterIn(settings.peek()));
effect(() => {
  shown.value = rosterIn(settings.value);
});

/** Changes the server's latest copy, so that another administrator's changes are kept. */
export async function save(said: string, change: (now: Roster) => Partial<Roster>): Promise<void> {
  try {
    const before = rosterIn((await api<Settings>("GET", "/settings")).documents);
    shown.value = await api<Roster>("PUT", "/roster", { ...before, ...change(before) });
    closeSheet();
    toast(said, () => save("Put back as it was", () => before));
  } catch (error) {
    showFailure(`Not saved. ${(error as Error).message}`);
  }
}

/** The list with `next` in place of the item that `is` picks, or else added. Null removes it. */
export function replaced<T>(list: T[], is: (item: T) => boolean, next: T | null): T[] {
  const index = list.findIndex(is);
  return list.toSpliced(index < 0 ? list.length : index, 1, ...(next ? [next] : []));
}
