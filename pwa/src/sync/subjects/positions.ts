/** Divisions, groups and the rest of the chart. `fold/tree` reads them. */

import type * as Do from "../../generated/actions.ts";
import type { PositionRef } from "../../generated/board.ts";
import { COMMAND } from "../../generated/board.ts";
import type { Draft, Performers } from "../board/draft.ts";
import { BadAction } from "../errors.ts";
import type { Sentences } from "../events/body.ts";
import { positionZone, tidy } from "../text/names.ts";

export const sentences = {
  opened: (body) => {
    const under = body.under ? ` under ${body.under.name}` : "";
    const zone = body.inside === null ? "" : body.inside ? ", inside" : ", outside";
    return `${body.position.name} opened${under}${zone}`;
  },
  moved: (body) => `${body.position.name} reports to ${body.under.name}`,
  closed: (body) => `${body.position.name} closed`,
  position_detail: (body) => `${body.position.name} ${body.field}: ${body.value || "none"}`,
} satisfies Partial<Sentences>;

export const actions = {
  open,
  move,
  close,
  position_detail: describePosition,
} satisfies Partial<Performers>;

function open(draft: Draft, action: Do.Open): void {
  const ref = belowCommand(draft.position(action.position));
  const under = action.under ? knownPosition(draft, action.under) : null;
  const position = { ...ref, type: action.type ?? ref.type };
  if (action.type) position.inside &&= positionZone(draft.board.profile, position).inside;
  draft.say({ kind: "opened", position, under, inside: action.inside });
}

function move(draft: Draft, action: Do.Move): void {
  const position = belowCommand(knownPosition(draft, action.position));
  draft.say({ kind: "moved", position, under: knownPosition(draft, action.under) });
}

function close(draft: Draft, action: Do.Close): void {
  draft.say({ kind: "closed", position: belowCommand(draft.position(action.position)) });
}

function describePosition(draft: Draft, action: Do.DescribePosition): void {
  const position = belowCommand(knownPosition(draft, action.position));
  draft.say({ kind: "position_detail", position, field: action.field, value: tidy(action.value) });
}

export function belowCommand(ref: PositionRef): PositionRef {
  if (ref.key === COMMAND) throw new BadAction("Command is always open, at the top of the chart.");
  return ref;
}

export function openPosition(draft: Draft, name: string): PositionRef {
  const ref = draft.position(name);
  const isOpen = draft.board.positions.some((known) => known.key === ref.key && !known.closed);
  if (ref.key !== COMMAND && !isOpen) draft.say({ kind: "opened", position: ref });
  return ref;
}

export function knownPosition(draft: Draft, name: string): PositionRef {
  const ref = draft.position(name);
  const known = draft.board.positions.some((position) => position.key === ref.key);
  return known ? ref : openPosition(draft, name);
}
