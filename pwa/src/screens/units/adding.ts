import { signal } from "@preact/signals";

/** Whether the units being added are on their way or already here. */
export const addingAs = signal<"dispatch" | "arrive">("arrive");
