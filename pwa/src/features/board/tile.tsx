/** One unit on the board. */

import { useContext } from "preact/hooks";
import type { Unit } from "../../generated/board.ts";
import { openSheet } from "../../ui/sheet.tsx";
import { isTablet } from "../../ui/viewport.ts";
import { UnitSheet } from "../units/sheet.tsx";
import { crewSize } from "../units/words.ts";
import { beginDrag, selected } from "./selection.ts";
import { Since, WorkBar } from "./timer.tsx";
import { View } from "./view.ts";

export function Tile({ unit, large }: { unit: Unit; large?: boolean }) {
  const { board, alerts, readOnly } = useContext(View);
  const alert = alerts.find(
    ({ about, level, code }) => about === unit.key && (level !== "notice" || code === "rehab_due"),
  );
  const mayday = board.maydays.some(
    (call) => call.state !== "cleared" && call.unit?.key === unit.key,
  );
  const tone = mayday || alert?.level === "life" ? "life" : alert ? "warning" : "";
  const selects = isTablet.value && !large && !readOnly;
  const { agency } = unit.ref;
  const name = agency ? unit.ref.name : unit.name;
  const tap = () => {
    if (selects) selected.value = selected.value === unit.key ? null : unit.key;
    else openSheet(<UnitSheet unitKey={unit.key} />);
  };
  return (
    <button
      type="button"
      class={`tile ${tone} ${unit.status} ${large ? "large" : ""}`}
      data-unit={unit.name}
      aria-pressed={selects ? selected.value === unit.key : undefined}
      disabled={readOnly}
      onClick={tap}
      onPointerDown={selects ? (event) => beginDrag(event, unit) : undefined}
    >
      <span class="who">
        <b class={name.length > 6 ? "long" : ""}>
          {tone && "⚠"}
          {name}
        </b>{" "}
        <small>
          {agency && `${agency}, `}
          {crewSize(unit)}
          {unit.status === "en_route" && unit.position && ", en route"}
        </small>
      </span>
      <span class="when">
        <Since at={unit.inside_since ?? unit.since} />
        {large && (unit.inside ? " inside" : !unit.position && " out")}
      </span>
      {tone && <span class="unseen">{mayday ? board.profile.words.mayday : alert?.title}</span>}
      <WorkBar unit={unit} />
    </button>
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
