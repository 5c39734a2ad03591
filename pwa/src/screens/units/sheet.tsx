/** Everything that can be done with one unit. */

import type { Action } from "../../generated/actions.ts";
import { COMMAND, type Unit } from "../../generated/board.ts";
import { actAndClose, board } from "../../shell/current.ts";
import { Button, Choices, Notice, Section } from "../../ui/controls.tsx";
import { openSheet, Sheet } from "../../ui/sheet.tsx";
import { AirRow, Injuries, InjuryRow } from "../picture/welfare.tsx";
import { AddPositionSheet, PlacePicker } from "../shared/position-picker.tsx";
import { whereIs } from "../shared/position-text.ts";
import { arriveActions, assignActions } from "../shared/unit-actions.ts";
import { crewSize } from "../shared/unit-text.ts";
import { Clocks } from "./clocks.tsx";
import { CrewEditor } from "./crew.tsx";

interface Props {
  unit: Unit;
  record: (...actions: Action[]) => unknown;
}

export function ContactButtons({ unit: { name }, record }: Props) {
  return (
    <>
      <Button label={`Heard ${name}`} onClick={() => record({ do: "contact", unit: name })}>
        Heard
      </Button>
      <Button
        label={`No answer from ${name}`}
        onClick={() => record({ do: "no_answer", unit: name })}
      >
        No answer
      </Button>
    </>
  );
}

export function UnitActions({ unit, record }: Props) {
  const position = board().positions.find(({ key }) => key === unit.position);
  const { name, status } = unit;
  return (
    <>
      {status === "on_scene" ? (
        <ContactButtons unit={unit} record={record} />
      ) : (
        <Button tone="primary" onClick={() => record({ do: "arrive", unit: name })}>
          On scene
        </Button>
      )}
      {position && position.supervisor !== unit.key && (
        <Button onClick={() => record({ do: "appoint", unit: name, to: position.name })}>
          Put in charge
        </Button>
      )}
      {unit.position && (
        <Button onClick={() => record(...assignActions(unit, null))}>
          {unit.inside ? "Out" : "Unassign"}
        </Button>
      )}
      {status !== "released" && (
        <Button onClick={() => record({ do: "release", unit: name })}>Release</Button>
      )}
    </>
  );
}

export function UnitSheet({ unitKey }: { unitKey: string }) {
  const unit = board().units.find(({ key }) => key === unitKey);
  if (!unit) {
    return (
      <Sheet title="Unit">
        <Notice>The entry that added this unit was undone. The log has it.</Notice>
      </Sheet>
    );
  }
  return (
    <Sheet title={`${unit.name} · ${crewSize(unit)} · ${whereIs(board(), unit)}`}>
      {unit.status === "en_route" && (
        <Button tone="primary" onClick={() => actAndClose(...arriveActions(unit))}>
          {unit.name} is on scene
        </Button>
      )}
      <Section title="Send to">
        <PlacePicker
          except={[unit.position ?? COMMAND]}
          onPick={(to) => actAndClose(...assignActions(unit, to))}
          onOther={() => openSheet(<AddPositionSheet unit={unit.name} />)}
        />
      </Section>
      <Section title="Status">
        <Choices>
          <UnitActions unit={unit} record={actAndClose} />
        </Choices>
        <Clocks unit={unit} />
      </Section>
      {unit.inside && (
        <Section title="Air">
          <AirRow unit={unit} />
        </Section>
      )}
      <CrewEditor unit={unit} />
      <Section title="Injury">
        <Injuries injuries={board().injuries.filter((injury) => injury.unit === unit.key)} />
        {[...unit.names, ""].map((name) => (
          <InjuryRow key={name} unit={unit} name={name} />
        ))}
      </Section>
    </Sheet>
  );
}
