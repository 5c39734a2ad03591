/** Which position this device is working. It decides whose crews and alerts come first. */

import { COMMAND } from "../../generated/board.ts";
import { act, board, chosenUnit, myUnit, session } from "../../shell/current.ts";
import { positionRef } from "../../sync/text/names.ts";
import { Button, Field, Pick, Section } from "../../ui/controls.tsx";
import { closeSheet, openSheet, Sheet } from "../../ui/sheet.tsx";
import { NewPosition } from "../shared/position-picker.tsx";

export function takeStation(key: string | null): void {
  session().station.value = key;
  closeSheet();
}

export function StationPicker() {
  const places = [
    { key: COMMAND, name: "Command" },
    ...board().positions.filter(({ closed }) => !closed),
  ];
  const open = async (name: string) => {
    if (await act({ do: "open", position: name }))
      takeStation(positionRef(board().profile, name).key);
  };
  const somewhereElse = (
    <Sheet title="Where are you working?">
      <NewPosition onPick={open} />
    </Sheet>
  );
  return (
    <Section title="Where are you working?">
      <Pick
        options={places}
        name={({ name }) => name}
        picked={({ key }) => key === session().station.value}
        onPick={({ key }) => takeStation(key)}
      >
        <Button tone="quiet" onClick={() => openSheet(somewhereElse)}>
          Somewhere else
        </Button>
      </Pick>
    </Section>
  );
}

export function StationSheet() {
  return (
    <Sheet title="This device">
      <StationPicker />
      <Field
        label="My unit"
        value={myUnit()}
        maxLength={80}
        onChange={(unit) => {
          chosenUnit.value = unit.trim();
        }}
      />
    </Sheet>
  );
}
