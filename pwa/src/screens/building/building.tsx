/** The building, as floors and as sides, with the crews in them. Tap a unit, then a place. */

import "./building.css";
import { useState } from "preact/hooks";
import type { Board, Unit } from "../../generated/board.ts";
import { act, board } from "../../shell/current.ts";
import { canWrite } from "../../store/index.ts";
import { Button, range, Section, Stepper } from "../../ui/controls.tsx";
import { Sheet } from "../../ui/sheet.tsx";
import { setDetail } from "../command/details.tsx";
import { floorName, levels, SIDES } from "../shared/position-names.ts";
import { whereIs } from "../shared/position-text.ts";
import { assignActions } from "../shared/unit-actions.ts";

interface Place {
  name: string;
  /** The keys of the positions that are drawn here, the first of them its own. */
  keys: RegExp;
  area?: string;
}

const BEARINGS = ["front", "left", "rear", "right"];

function floorsOf(board: Board): Place[] {
  const below = levels(board, "basements");
  return [
    { name: "Roof", keys: /^roof/ },
    { name: "Attic", keys: /^attic/ },
    ...range(1, levels(board, "floors"))
      .reverse()
      .map((n) => ({ name: floorName(board, n), keys: new RegExp(`^division-${n}(-|$)`) })),
    { name: "Basement", keys: /^basement/ },
    ...range(1, below).map((n) => ({
      name: `Sub-Division ${n}`,
      keys: new RegExp(`^sub-${n}(-|$)`),
    })),
  ];
}

const AROUND: Place[] = [
  ...SIDES.flatMap((side, index) => {
    const letter = side.toLowerCase();
    return [
      {
        name: `Side ${side}`,
        keys: new RegExp(`^(side|division)-${letter}(-|$)`),
        area: BEARINGS[index],
      },
      {
        name: `Exposure ${side}`,
        keys: new RegExp(`^exposure-${letter}(-|$)`),
        area: `beyond-${BEARINGS[index]}`,
      },
    ];
  }),
  ...range(1, 4).map((n) => ({
    name: `Quadrant ${n}`,
    keys: new RegExp(`^quadrant-${n}$`),
    area: `q${n}`,
  })),
];

export function BuildingSheet() {
  const [chosen, setChosen] = useState<string | null>(null);
  const shown = board();
  const floors = floorsOf(shown);
  const units = shown.units.filter(({ status }) => status !== "released");
  const elsewhere = units.filter(
    (unit) => ![...floors, ...AROUND].some(({ keys }) => keys.test(unit.position ?? "")),
  );

  const crew = (unit: Unit, place?: string) => (
    <Button
      key={unit.key}
      pressed={unit.name === chosen}
      disabled={!canWrite.value}
      onClick={() => setChosen(unit.name === chosen ? null : unit.name)}
    >
      {unit.name} {whereIs(shown, unit) !== place && <small>{whereIs(shown, unit)}</small>}
    </Button>
  );
  const draw = ({ name, keys, area }: Place) => {
    const open = shown.positions.filter(({ key, closed }) => keys.test(key) && !closed);
    const to =
      open.length === 1 && !/-\d+-/.test(open[0]?.key ?? "") ? (open[0]?.name ?? name) : name;
    const send = () => {
      setChosen(null);
      for (const unit of units) if (unit.name === chosen) act(...assignActions(unit, to));
    };
    return (
      <section
        key={name}
        class={`place ${name === "Basement" || name.startsWith("Sub") ? "below" : ""}`}
        style={{ gridArea: area }}
        aria-label={`${name} in the building`}
      >
        <h3>{name}</h3>
        {units.filter((unit) => keys.test(unit.position ?? "")).map((unit) => crew(unit, name))}
        {chosen &&
          !units.some((unit) => unit.name === chosen && keys.test(unit.position ?? "")) && (
            <button type="button" class="target" aria-label={`${chosen} to ${to}`} onClick={send} />
          )}
      </section>
    );
  };
  const group = (title: string, crews: Unit[]) =>
    crews.length > 0 && (
      <Section title={title}>
        <div class="inline">{crews.map((unit) => crew(unit))}</div>
      </Section>
    );
  return (
    <Sheet title={chosen ? `Tap a place for ${chosen}` : "Building"} wide>
      <div class="building">
        <div class="stack">
          {group(
            "Inside, on no one floor",
            elsewhere.filter(({ inside }) => inside),
          )}
          {group(
            "Elsewhere",
            elsewhere.filter(({ inside }) => !inside),
          )}
          {canWrite.value &&
            (["floors", "basements"] as const).map((field) => (
              <Stepper
                key={field}
                label={field === "floors" ? "Floors" : "Sub-levels"}
                value={levels(shown, field)}
                least={Number(field === "floors")}
                onChange={(count) => act(setDetail(field, `${count}`))}
              />
            ))}
        </div>
        <Section title="Floors">
          <div class="floors">{floors.map(draw)}</div>
        </Section>
        <Section title="From above, with the front at the bottom">
          <div class="plan">{AROUND.map(draw)}</div>
        </Section>
      </div>
    </Sheet>
  );
}
