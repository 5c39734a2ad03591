/**
 * What a screen adds to the app's pages, menus and slots. A folder under `screens/` exports one of
 * these from its `feature.tsx`, and `features.ts` lists it. That file loads when the app starts, so
 * it should hold little but `lazy` components.
 */

import type { ComponentType } from "preact";
import { identity } from "../store/index.ts";
import { navigate } from "./route.ts";

export interface MenuItem {
  label: string;
  /** The heading that it goes under. */
  group:
    | "Command"
    | "The work"
    | "Accountability"
    | "Share"
    | "Records"
    | "Department"
    | "This device";
  show?: () => boolean;
  open: () => unknown;
}

export interface Feature {
  /** Pages outside any incident, by the first part of their address. The rest is `parts`. */
  pages?: Record<string, ComponentType<{ parts: string[] }>>;
  /** Menu items for the list of incidents. */
  home?: MenuItem[];
  /** Menu items for More, in an incident. */
  more?: MenuItem[];
  slots?: Partial<Record<SlotName, ComponentType>>;
}

/**
 * `welcome`: under the join form. `home`: above the list of incidents. `banner`: under an
 * incident's alerts. `add-unit` and `transfer`: in those sheets.
 */
export type SlotName = "welcome" | "home" | "banner" | "add-unit" | "transfer";

/** A menu item that leads to a page, for administrators. */
export function adminMenuItem(label: string, page: string): MenuItem {
  const show = () => identity.value?.device.role === "admin";
  return { group: "Department", label, show, open: () => navigate(page) };
}
