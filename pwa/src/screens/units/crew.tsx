/** A crew's size and names; splitting it, rejoining it, and moving a member. */

import type { Unit } from "../../generated/board.ts";
import { act, actAndClose, board } from "../../shell/current.ts";
import { unitRef } from "../../sync/text/names.ts";
import { Button, Choices, Field, Pick, range, Section } from "../../ui/controls.tsx";
import { openSheet, Sheet } from "../../ui/sheet.tsx";
import { UnitPicker } from "../shared/unit-picker.tsx";

/** Names a part that is split off: "E1A", or "E1B" while E1A is out. */
function partName({ ref }: Unit): string {
  const inUse = (name: string) =>
    board().units.some(({ key, rejoined }) => key === unitRef(name, ref.agency).key && !rejoined);
  const names = [..."ABCDEFGH"].map(
    (letter) => `${ref.name}${/\d$/.test(ref.name) ? "" : " "}${letter}`,
  );
  return names.find((name) => !inUse(name)) ?? `${ref.name} X`;
}

export function CrewEditor({ unit }: { unit: Unit }) {
  const { name, crew } = unit;
  const source = board().units.find(({ key }) => key === unit.part_of);
  const part = partName(unit);
  const move = (member: string) =>
    openSheet(
      <Sheet title={`Move ${member || "one member"} from ${name} to`}>
        <UnitPicker
          except={[unit]}
          onPick={(to) => actAndClose({ do: "move_member", unit: name, to, name: member })}
        />
      </Sheet>,
    );
  return (
    <>
      <Section title="Crew size">
        <Pick
          narrow
          options={range(1, Math.max((crew ?? 0) + 2, 6))}
          picked={(size) => size === crew}
          onPick={(size) => act({ do: "crew", unit: name, crew: size })}
        />
      </Section>
      <Field
        label="Names, with commas between"
        value={unit.names.join(", ")}
        maxLength={1000}
        onChange={(text) =>
          act({ do: "crew", unit: name, names: text.split(",").filter((one) => one.trim()) })
        }
      />
      <Section title="Split or move">
        <Choices>
          {source && !unit.rejoined && (
            <Button onClick={() => actAndClose({ do: "rejoin", unit: name })}>
              Rejoin {source.name}
            </Button>
          )}
          {range(1, Math.min((crew ?? 4) - 1, 4)).map((count) => (
            <Button
              key={count}
              onClick={() => actAndClose({ do: "split", unit: name, into: { [part]: count } })}
            >
              Split off {count} <small>as {part}</small>
            </Button>
          ))}
          {[...unit.names, ""].map((member) => (
            <Button key={member} onClick={() => move(member)}>
              Move {member || "one member"}
            </Button>
          ))}
        </Choices>
      </Section>
    </>
  );
}
