/** One unit on the board. */

import { useComputed } from "@preact/signals";
import { useContext } from "preact/hooks";
import type { Unit } from "../../generated/board.ts";
import { now } from "../../store/index.ts";
import { MINUTE } from "../../sync/events/fields.ts";
import { duration } from "../../ui/format.ts";
import { openSheet } from "../../ui/sheet.tsx";
import { isTablet } from "../../ui/viewport.ts";
import { BoardView } from "../shared/board-view.ts";
import { crewSize } from "../shared/unit-text.ts";
import { UnitSheet } from "../units/sheet.tsx";
import { beginDrag, selected, toggleSelected } from "./selection.ts";

const AIR_MARKS = { full: "full air", half: "½ air", low: "LOW AIR" };

interface Props {
  unit: Unit;
  large?: boolean;
}

export function Tile({ unit, large }: Props) {
  const { board, alerts, readOnly } = useContext(BoardView);
  // Alerts come most pressing first, and a notice puts no colour on a tile.
  const first = alerts.find(
    ({ about, level, code }) => about === unit.key && (level !== "notice" || code === "rehab_due"),
  );
  const alert = first?.level === "notice" ? undefined : first;
  const mayday = board.maydays.some(
    (call) => call.state !== "cleared" && call.unit?.key === unit.key,
  );
  const tone = mayday || alert?.level === "life" ? "life" : alert ? "warning" : "";
  const trouble = mayday ? board.profile.words.mayday : alert?.title;
  const { agency } = unit.ref;
  const name = agency ? unit.ref.name : unit.name;
  const travelling = unit.status === "en_route" && unit.position && "en route";
  // On a tablet's chart a tap selects the unit. Everywhere else it opens the unit's sheet.
  const selectable = !readOnly && isTablet.value && !large;
  const isSelected = useComputed(() => selected.value === unit.key).value;
  return (
    <button
      type="button"
      class={`tile ${tone} ${unit.status} ${large ? "large" : ""} ${unit.inside ? "inside" : ""}`}
      data-unit={unit.name}
      aria-pressed={selectable ? isSelected : undefined}
      disabled={readOnly}
      onClick={() =>
        selectable ? toggleSelected(unit.key) : openSheet(<UnitSheet unitKey={unit.key} />)
      }
      onPointerDown={(event) => selectable && beginDrag(event, unit.key, unit.name)}
    >
      <span class="who">
        <b class={`${name.length > 6 ? "long" : ""} ${/\S{10}/.test(name) ? "unbroken" : ""}`}>
          {trouble && "⚠"}
          {name}
        </b>{" "}
        <small>
          {[agency, crewSize(unit), travelling, first !== alert && "rehab due"]
            .filter(Boolean)
            .join(", ")}
        </small>
      </span>
      <TileClock unit={unit} large={large} />
      {trouble && <span class="unseen">{trouble}</span>}
    </button>
  );
}

/** How long the unit has been where it is, with a bar for the working time that it has used. */
function TileClock({ unit, large }: Props) {
  const { board, now: frozenAt } = useContext(BoardView);
  const elapsed = Math.max((frozenAt ?? now.value) - (unit.inside_since ?? unit.since), 0);
  const limit = unit.inside ? board.profile.crews.work_minutes * MINUTE : 0;
  const percentUsed = Math.round(Math.min((unit.work_ms + elapsed) / limit, 1) * 100);
  return (
    <>
      <span class="when">
        {duration(elapsed)}
        {large && (unit.inside ? " inside" : unit.position ? "" : " out")}
        {unit.inside && unit.air && <small>{AIR_MARKS[unit.air]}</small>}
      </span>
      {limit > 0 && <span class="work" style={{ backgroundSize: `${percentUsed}% 5px` }} />}
    </>
  );
}

export function Tiles({ units }: { units: Unit[] }) {
  return (
    <>
      {units.map((unit) => (
        <Tile key={unit.key} unit={unit} />
      ))}
    </>
  );
}
