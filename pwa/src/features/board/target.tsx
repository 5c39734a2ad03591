/** While a unit is selected a whole card takes it, so a gloved tap cannot miss. */

import { useComputed } from "@preact/signals";
import { COMMAND, type Unit } from "../../generated/board.ts";
import { board } from "../../shell/current.ts";
import { layOut } from "./layout.ts";
import { selectedUnit, sendSelected } from "./selection.ts";

function isAt(unit: Unit, at: string | null): boolean {
  if (at === null) return layOut(board()).unassigned.includes(unit);
  return at === COMMAND ? layOut(board()).atCommand.includes(unit) : unit.position === at;
}

/** It stays in the page, hidden, since making one for every card would slow each tap. */
export function Target({ at, name }: { at: string | null; name: string | null }) {
  const unitName = useComputed(() => {
    const unit = selectedUnit();
    return unit && !isAt(unit, at) ? unit.name : null;
  }).value;
  return (
    <button
      type="button"
      class="target"
      data-place={name ?? ""}
      disabled={unitName === null}
      aria-label={
        unitName ? `${unitName} ${name ? `to ${name}` : "on scene, unassigned"}` : undefined
      }
      onClick={() => sendSelected(name)}
    />
  );
}
