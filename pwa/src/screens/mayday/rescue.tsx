/** What Command does about a Mayday. */

import type { Mayday, Unit } from "../../generated/board.ts";
import { act, actAndClose, board } from "../../shell/current.ts";
import { alarmName } from "../../sync/board/words.ts";
import { Button, Choices, Section } from "../../ui/controls.tsx";
import { openSheet, Sheet } from "../../ui/sheet.tsx";
import { callPar } from "../par/call.ts";
import { PlacePicker } from "../shared/position-picker.tsx";
import { UnitPicker } from "../shared/unit-picker.tsx";

export function AssignRitSheet() {
  const { profile, positions, command } = board();
  const to =
    positions.find(({ type, inside }) => type === "rit" && !inside)?.name ?? profile.words.rit;
  const busy = (unit: Unit) =>
    2 * Number(unit.inside || unit.status !== "on_scene") +
    Number(["Chief", "Medic"].includes(unit.type));
  return (
    <Sheet title={`Who is ${profile.words.rit}?`}>
      <UnitPicker
        except={command.holders}
        rank={busy}
        onPick={(unit) => actAndClose({ do: "assign", unit, to })}
      />
    </Sheet>
  );
}

export function Rescue({ mayday }: { mayday: Mayday }) {
  const { units, positions, profile, alarm } = board();
  const ready = units.filter(
    (unit) =>
      unit.status === "on_scene" &&
      positions.some(({ key, type, inside }) => key === unit.position && type === "rit" && !inside),
  );
  const victim = units.find(({ key }) => key === mayday.unit?.key);
  const place = positions.find(({ key, inside }) => key === victim?.position && inside);
  // A team that is sent in is inside, and no longer a RIT.
  const deploy = ({ name: unit }: Unit) =>
    place
      ? act({ do: "assign", unit, to: place.name })
      : openSheet(
          <Sheet title={`Send ${unit} to`}>
            <Button
              tone="primary"
              onClick={() => actAndClose({ do: "assign", unit, to: "Interior" })}
            >
              Inside, place unknown
            </Button>
            <PlacePicker
              except={["command"]}
              onPick={(to) => actAndClose({ do: "assign", unit, to })}
            />
          </Sheet>,
        );
  return (
    <Section title="Rescue">
      <Choices>
        {ready.map((unit) => (
          <Button key={unit.key} tone="primary" onClick={() => deploy(unit)}>
            Deploy {unit.name}
          </Button>
        ))}
        <Button onClick={() => callPar()}>Call {profile.words.par}</Button>
        <Button onClick={() => act({ do: "alarm", level: alarm + 1 })}>
          Strike {alarmName(alarm + 1)}
        </Button>
        <Button onClick={() => openSheet(<AssignRitSheet />)}>New {profile.words.rit}</Button>
      </Choices>
    </Section>
  );
}
