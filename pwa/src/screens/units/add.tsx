/** Adding a unit by taps: its kind, its number, its crew. The roster, if any, comes first. */

import { useState } from "preact/hooks";
import { act, myAgency } from "../../shell/current.ts";
import { Slot } from "../../shell/slots.tsx";
import { Button, Field, Pick, range, Section } from "../../ui/controls.tsx";
import { Sheet } from "../../ui/sheet.tsx";
import { addingAs } from "./adding.ts";

const KINDS = [
  ["E", "Engine"],
  ["L", "Ladder"],
  ["T", "Truck"],
  ["R", "Rescue"],
  ["M", "Medic"],
  ["BC", "Battalion"],
] as const;

export function AddUnitSheet() {
  const [unit, setUnit] = useState("");
  const [agency, setAgency] = useState(myAgency());
  const add = async (crew: number | null) => {
    setUnit("");
    if (!(await act({ do: addingAs.value, unit, crew, agency }))) setUnit(unit);
  };
  return (
    <Sheet title="Add units">
      <Pick
        options={["arrive", "dispatch"] as const}
        name={(as) => (as === "arrive" ? "On scene" : "En route")}
        picked={(as) => as === addingAs.value}
        onPick={(as) => {
          addingAs.value = as;
        }}
      />
      <Slot name="add-unit" />
      <div class="stack keypad">
        <Field
          label="Unit"
          value={unit}
          onInput={setUnit}
          maxLength={80}
          placeholder="Tap a kind, then its number"
        />
        <Pick options={KINDS} name={([, name]) => name} onPick={([letters]) => setUnit(letters)} />
        <Pick narrow options={[...range(1, 9), 0]} onPick={(digit) => setUnit(unit + digit)}>
          <Button label="Delete" onClick={() => setUnit(unit.slice(0, -1))}>
            ⌫
          </Button>
        </Pick>
      </div>
      <Section title={`Add ${unit || "it"} with a crew of`}>
        <div class="choices narrow">
          {[...range(1, 6), null].map((crew) => (
            <Button
              key={crew}
              tone="primary"
              label={crew ? `Add with ${crew} crew` : "Add with crew unknown"}
              disabled={!unit.trim()}
              onClick={() => add(crew)}
            >
              {crew ?? "?"}
            </Button>
          ))}
        </div>
      </Section>
      <Field label="Agency, if mutual aid" value={agency} onInput={setAgency} maxLength={80} />
    </Sheet>
  );
}
