import type { Unit } from "../../generated/board.ts";
import { board } from "../../shell/current.ts";
import { Button, Choices, TextEntry } from "../../ui/controls.tsx";
import { whereIs } from "./position-text.ts";
import { withMyAgency } from "./unit-text.ts";

interface Props {
  /** Called with a unit's name. That unit may not be on the board yet. */
  onPick: (name: string) => unknown;
  except?: Array<{ key: string }>;
  /** Orders the units, lowest first. By default, free units come first. */
  rank?: (unit: Unit) => number;
}

export function UnitPicker({ onPick, except = [], rank = (unit) => Number(unit.inside) }: Props) {
  const units = board()
    .units.filter(
      (unit) => unit.status !== "released" && !except.some(({ key }) => key === unit.key),
    )
    .sort((one, other) => rank(one) - rank(other));
  return (
    <>
      <Choices>
        {units.map((unit) => (
          <Button key={unit.key} onClick={() => onPick(unit.name)}>
            {unit.name} <small>{whereIs(board(), unit)}</small>
          </Button>
        ))}
      </Choices>
      <TextEntry
        label="A unit not on the board"
        action="Use"
        maxLength={80}
        onSubmit={(name) => onPick(withMyAgency(name))}
      />
    </>
  );
}
