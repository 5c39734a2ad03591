/** While a unit is selected a whole card takes it, so a gloved tap cannot miss. */

import { COMMAND, type Unit } from "../../generated/board.ts";
import { board } from "../../shell/current.ts";
import { layOut } from "./layout.ts";
import { selectedUnit, sendSelected } from "./selection.ts";

function isAt(unit: Unit, at: string | null): boolean {
  if (at === null) return layOut(board()).unassigned.includes(unit);
  return at === COMMAND ? layOut(board()).atCommand.includes(unit) : unit.position === at;
}

export function Target({ at, name }: { at: string | null; name: string | null }) {
  const unit = selectedUnit();
  if (!unit || isAt(unit, at)) return null;
  return (
    <button
      type="button"
      class="target"
      data-place={name ?? ""}
      aria-label={`${unit.name} ${name ? `to ${name}` : "on scene, unassigned"}`}
      onClick={() => sendSelected(name)}
    />
  );
}
