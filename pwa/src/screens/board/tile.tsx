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
  const { board, alerts, readOnly, now: frozenAt } = useContext(BoardView);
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
  const travelling = unit.status === "en_route" && unit.position && "en route";
  const notes = [agency, crewSize(unit), travelling, first !== alert && "rehab due"];
  return (
    <TileFace
      unitKey={unit.key}
      unitName={unit.name}
      name={agency ? unit.ref.name : unit.name}
      note={notes.filter(Boolean).join(", ")}
      look={`${tone} ${unit.status} ${large ? "large" : ""} ${unit.inside ? "inside" : ""}`}
      trouble={trouble}
      readOnly={readOnly}
      // On a tablet's chart a tap selects the unit. Everywhere else it opens the unit's sheet.
      selectable={!readOnly && isTablet.value && !large}
      since={unit.inside_since ?? unit.since}
      frozenAt={frozenAt}
      workedMs={unit.work_ms}
      limitMs={unit.inside ? board.profile.crews.work_minutes * MINUTE : 0}
      where={large ? (unit.inside ? " inside" : unit.position ? "" : " out") : ""}
      air={unit.inside && unit.air ? AIR_MARKS[unit.air] : ""}
    />
  );
}

interface ClockProps {
  since: number;
  frozenAt: number | undefined;
  workedMs: number;
  limitMs: number;
  where: string;
  air: string;
}

interface FaceProps extends ClockProps {
  unitKey: string;
  unitName: string;
  name: string;
  note: string;
  look: string;
  trouble: string | undefined;
  readOnly: boolean | undefined;
  selectable: boolean;
}

/** It takes only plain values, so that a change to the board redraws only the tiles that differ. */
function TileFace(props: FaceProps) {
  const { unitKey, unitName, name, note, look, trouble, readOnly, selectable, ...clock } = props;
  const isSelected = useComputed(() => selected.value === unitKey).value;
  return (
    <button
      type="button"
      class={`tile ${look}`}
      data-unit={unitName}
      aria-pressed={selectable ? isSelected : undefined}
      disabled={readOnly}
      onClick={() =>
        selectable ? toggleSelected(unitKey) : openSheet(<UnitSheet unitKey={unitKey} />)
      }
      onPointerDown={(event) => selectable && beginDrag(event, unitKey, unitName)}
    >
      <span class="who">
        <b class={`${name.length > 6 ? "long" : ""} ${/\S{10}/.test(name) ? "unbroken" : ""}`}>
          {trouble && "⚠"}
          {name}
        </b>{" "}
        <small>{note}</small>
      </span>
      <TileClock {...clock} />
      {trouble && <span class="unseen">{trouble}</span>}
    </button>
  );
}

/** How long the unit has been where it is, with a bar for the working time that it has used. */
function TileClock({ since, frozenAt, workedMs, limitMs, where, air }: ClockProps) {
  const elapsed = Math.max((frozenAt ?? now.value) - since, 0);
  const percentUsed = Math.round(Math.min((workedMs + elapsed) / limitMs, 1) * 100);
  return (
    <>
      <span class="when">
        {duration(elapsed)}
        {where}
        {air && <small>{air}</small>}
      </span>
      {limitMs > 0 && <span class="work" style={{ backgroundSize: `${percentUsed}% 5px` }} />}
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
