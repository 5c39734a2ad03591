/** Actions on the chart. */

import type * as Do from "../../generated/actions.ts";
import { COMMAND, type PositionRef } from "../../generated/board.ts";
import { BadAction } from "../errors.ts";
import { tidy } from "../names.ts";
import type { Draft } from "./draft.ts";

function belowCommand(ref: PositionRef): PositionRef {
  if (ref.key === COMMAND) throw new BadAction("Command is always open, at the top of the chart.");
  return ref;
}

export function openPosition(draft: Draft, action: Do.Open): void {
  const ref = belowCommand(draft.position(action.position));
  const under = action.under ? draft.knownPosition(action.under) : null;
  const position = { ...ref, type: action.type ?? ref.type };
  draft.say({ kind: "opened", position, under, inside: action.inside });
}

export function move(draft: Draft, action: Do.Move): void {
  const position = belowCommand(draft.knownPosition(action.position));
  draft.say({ kind: "moved", position, under: draft.knownPosition(action.under) });
}

export function close(draft: Draft, action: Do.Close): void {
  draft.say({ kind: "closed", position: belowCommand(draft.position(action.position)) });
}

export function describePosition(draft: Draft, action: Do.DescribePosition): void {
  const position = belowCommand(draft.knownPosition(action.position));
  draft.say({ kind: "position_detail", position, field: action.field, value: tidy(action.value) });
}
