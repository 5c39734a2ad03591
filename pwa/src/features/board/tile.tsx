/** One unit on the board. */

import { useComputed } from "@preact/signals";
import { useContext, useMemo } from "preact/hooks";
import type { Unit } from "../../generated/board.ts";
import { shownTime } from "../../shell/steady.ts";
import { MINUTE } from "../../sync/fields.ts";
import { duration } from "../../ui/format.ts";
import { openSheet } from "../../ui/sheet.tsx";
import { isTablet } from "../../ui/viewport.ts";
import { UnitSheet } from "../units/sheet.tsx";
import { crewSize } from "../units/words.ts";
import { beginDrag, selected, toggle } from "./selection.ts";
import { View } from "./view.ts";

export function Tile({ unit, large }: { unit: Unit; large?: boolean }) {
  const { board, alerts, readOnly = false, now: frozenAt } = useContext(View);
  const alert = alerts.find(
    ({ about, level, code }) => about === unit.key && (level !== "notice" || code === "rehab_due"),
  );
  const mayday = board.maydays.some(
    (call) => call.state !== "cleared" && call.unit?.key === unit.key,
  );
  const tone = mayday || alert?.level === "life" ? "life" : alert ? "warning" : "";
  const { agency } = unit.ref;
  const travelling = unit.status === "en_route" && unit.position && "en route";
  return (
    <Face
      unitKey={unit.key}
      fullName={unit.name}
      name={agency ? unit.ref.name : unit.name}
      about={[agency, crewSize(unit), travelling].filter(Boolean).join(", ")}
      trouble={(mayday ? board.profile.words.mayday : alert?.title) ?? ""}
      look={`${tone} ${unit.status} ${large ? "large" : ""} ${unit.inside ? "inside" : ""}`}
      since={unit.inside_since ?? unit.since}
      after={!large ? "" : unit.inside ? " inside" : unit.position ? "" : " out"}
      workedMs={unit.work_ms}
      limitMs={unit.inside ? board.profile.crews.work_minutes * MINUTE : 0}
      frozenAt={frozenAt}
      does={readOnly ? "nothing" : isTablet.value && !large ? "select" : "open"}
    />
  );
}

/** Only plain values, so that a change to the board redraws just the tiles that it touches. */
interface FaceProps {
  unitKey: string;
  fullName: string;
  name: string;
  about: string;
  trouble: string;
  look: string;
  since: number;
  after: string;
  workedMs: number;
  limitMs: number;
  frozenAt: number | undefined;
  does: "nothing" | "select" | "open";
}

function Face(props: FaceProps) {
  const { unitKey, fullName, name, about, trouble, look, does } = props;
  const isSelected = useComputed(() => selected.value === unitKey).value;
  const tap = () => {
    if (does === "select") toggle(unitKey);
    else openSheet(<UnitSheet unitKey={unitKey} />);
  };
  return (
    <button
      type="button"
      class={`tile ${look}`}
      data-unit={fullName}
      aria-pressed={does === "select" ? isSelected : undefined}
      disabled={does === "nothing"}
      onClick={tap}
      onPointerDown={(event) => does === "select" && beginDrag(event, unitKey, fullName)}
    >
      <span class="who">
        <b class={`${name.length > 6 ? "long" : ""} ${/\S{10}/.test(name) ? "unbroken" : ""}`}>
          {trouble && "⚠"}
          {name}
        </b>{" "}
        <small>{about}</small>
      </span>
      <Clock {...props} />
      {trouble && <span class="unseen">{trouble}</span>}
    </button>
  );
}

/** Its time, and a bar for how much of its working time it has used. */
function Clock({ since, after, workedMs, limitMs, frozenAt }: FaceProps) {
  const elapsed = Math.max((frozenAt ?? shownTime.value) - since, 0);
  const text = duration(elapsed);
  const used = Math.round(Math.min((workedMs + elapsed) / limitMs, 1) * 100);
  // A box of a fixed size keeps each second's tick from laying out the whole chart again.
  // The browser takes that short cut only if the box is not itself a flex item.
  const digits = text.replaceAll(":", "").length;
  const width = `${digits + (text.length - digits) / 2 + 0.2}ch`;
  return (
    <>
      <span class="when">
        <span>
          <span class="ticking" style={{ width }}>
            {text}
          </span>
        </span>
        {after}
      </span>
      {limitMs > 0 && <span class="work" style={{ backgroundSize: `${used}% 5px` }} />}
    </>
  );
}

export function Tiles({ units }: { units: Unit[] }) {
  const tiles = () => units.map((unit) => <Tile key={unit.key} unit={unit} />);
  return <>{useMemo(tiles, [JSON.stringify(units)])}</>;
}
