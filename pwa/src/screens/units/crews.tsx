/** Every unit in one list, with its clocks. It finds a unit at once on a large incident. */

import { useState } from "preact/hooks";
import type { Unit } from "../../generated/board.ts";
import { act, board } from "../../shell/current.ts";
import { canWrite } from "../../store/index.ts";
import { words } from "../../sync/text/names.ts";
import { Button, Field, Notice, Pick, Row, Section } from "../../ui/controls.tsx";
import { openSheet, Sheet } from "../../ui/sheet.tsx";
import { whereIs } from "../shared/position-text.ts";
import { crewSize, isUnit } from "../shared/unit-text.ts";
import { Clocks } from "./clocks.tsx";
import { ContactButtons, UnitSheet } from "./sheet.tsx";

const GROUPS: Array<[string, (unit: Unit) => boolean]> = [
  ["Inside", (unit) => unit.inside],
  ["Outside", (unit) => !unit.inside && unit.status === "on_scene"],
  ["En route", (unit) => !unit.inside && unit.status === "en_route"],
  ["Released", (unit) => unit.status === "released" && !unit.rejoined],
];
const byName = new Intl.Collator(undefined, { numeric: true });

export function CrewsSheet() {
  const [typed, setTyped] = useState("");
  const [type, setType] = useState("");
  const wanted = words(typed).join("");
  const matches = (unit: Unit) =>
    (!type || unit.type === type) &&
    (isUnit(unit.ref, typed) ||
      [unit.name, ...unit.names].some((name) => words(name).join("").includes(wanted)));
  const units = board()
    .units.filter(matches)
    .sort((one, other) => byName.compare(one.name, other.name));
  const types = [...new Set(board().units.map((unit) => unit.type))].filter(Boolean);
  return (
    <Sheet title="Crews">
      <Field label="Find a unit or a name" type="search" value={typed} onInput={setTyped} />
      <div class="keypad">
        <Pick
          options={types}
          picked={(one) => one === type}
          onPick={(one) => setType(one === type ? "" : one)}
        />
      </div>
      {!units.length && <Notice>No unit matches. If it is here, add it to the board.</Notice>}
      {GROUPS.filter(([, belongs]) => units.some(belongs)).map(([title, belongs]) => (
        <Section key={title} title={title}>
          {units.filter(belongs).map((unit) => (
            <Row
              key={unit.key}
              title={[unit.name, crewSize(unit), whereIs(board(), unit), ...unit.names].join(" · ")}
              note={<Clocks unit={unit} />}
            >
              {canWrite.value && unit.inside && <ContactButtons unit={unit} record={act} />}
              {canWrite.value && (
                <Button
                  label={`Move ${unit.name}`}
                  onClick={() => openSheet(<UnitSheet unitKey={unit.key} />)}
                >
                  Move
                </Button>
              )}
            </Row>
          ))}
        </Section>
      ))}
    </Sheet>
  );
}
