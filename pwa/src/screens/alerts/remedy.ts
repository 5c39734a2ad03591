/** A button on an alert. */

import type { VNode } from "preact";
import type { Action } from "../../generated/actions.ts";
import { act } from "../../shell/current.ts";
import { openSheet } from "../../ui/sheet.tsx";

export type Remedy = [label: string, apply: () => unknown];

export const does = (label: string, ...actions: Action[]): Remedy => [label, () => act(...actions)];
export const opens = (label: string, sheet: VNode): Remedy => [label, () => openSheet(sheet)];
