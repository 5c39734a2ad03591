/** Where the app is: the parts of the address after `#/`. */

import { signal } from "@preact/signals";
import { closeSheet } from "../ui/sheet.tsx";

const read = (): string[] => location.hash.replace(/^#\/?/, "").split("/").filter(Boolean);

export const route = signal(read());

addEventListener("hashchange", () => {
  route.value = read();
});

/** `navigate("incident", id)`, or `navigate()` for the list of incidents. */
export function navigate(...parts: string[]): void {
  const hash = `#/${parts.join("/")}`;
  closeSheet();
  if (hash === location.hash) return;
  // A sheet's entry in the history is not a place to come back to.
  if (history.state?.sheet) location.replace(hash);
  else location.assign(hash);
}
