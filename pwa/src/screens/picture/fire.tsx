/** Occupants, water and keep-out areas. Each sheet records with its first tap. */

import { useState } from "preact/hooks";
import type { Board } from "../../generated/board.ts";
import { actAndClose, board, session } from "../../shell/current.ts";
import { OCCUPANTS, WATER } from "../../sync/subjects/fire.ts";
import { positionRef } from "../../sync/text/names.ts";
import { Button, Notice, Pick, Row, range, Section, TextEntry } from "../../ui/controls.tsx";
import { clockTime } from "../../ui/format.ts";
import { Sheet } from "../../ui/sheet.tsx";
import { keptOut, occupantsInWords } from "../shared/picture-text.ts";
import { floorName, isBuilding, levels, SIDES } from "../shared/position-names.ts";
import { phrases } from "../work/reports.tsx";

const MOST_FLOORS = 6;

/** The places that are open, this device's own first, and then these others. */
function places({ positions, profile }: Board, others: string[]): string[] {
  const isHere = (key: string) => Number(key === session().station.value);
  const open = positions
    .filter(({ type, closed }) => !closed && ["division", "sector"].includes(type))
    .sort((one, other) => isHere(other.key) - isHere(one.key));
  const isNew = (name: string) => !open.some(({ key }) => key === positionRef(profile, name).key);
  return [...open.map(({ name }) => name), ...others.filter(isNew)];
}

function floors(shown: Board): string[] {
  if (!isBuilding(shown)) return [];
  const above = range(1, levels(shown, "floors")).map((floor) => floorName(shown, floor));
  return [...above.slice(-MOST_FLOORS), "Basement", "Attic", "Roof"];
}

export function OccupantsSheet() {
  const { occupants } = board();
  const known = occupants?.value === "trapped" ? occupants.where.split(", ") : [];
  const trapped = (where: string) => actAndClose({ do: "occupants", value: "trapped", where });
  return (
    <Sheet title="Occupants">
      <Pick
        options={["all_out", "unknown", "trapped"] as const}
        name={(value) => OCCUPANTS[value]}
        picked={(value) => value === occupants?.value}
        onPick={(value) => actAndClose({ do: "occupants", value })}
      />
      <Section title="Trapped, and where" class="keypad places">
        <Pick
          options={places(board(), floors(board()))}
          picked={(place) => known.includes(place)}
          onPick={trapped}
        />
      </Section>
      <TextEntry label="Somewhere else" action="Record" maxLength={80} onSubmit={trapped} />
      {occupants && (
        <Notice>
          {occupantsInWords(board())}, from {occupants.stamp.by} at {clockTime(occupants.stamp.at)}.
        </Notice>
      )}
    </Sheet>
  );
}

export function WaterSheet() {
  return (
    <Sheet title="Water">
      <Pick
        options={["tank", "secured", "lost"] as const}
        name={(value) => WATER[value]}
        picked={(value) => value === board().water?.value}
        onPick={(value) => actAndClose({ do: "water", value })}
      />
    </Sheet>
  );
}

export function KeepOutSheet() {
  const [reason, setReason] = useState("");
  const marked = keptOut(board());
  const sides = SIDES.map((side) => `Side ${side}`);
  const keepOut = (position: string) =>
    actAndClose({ do: "keep_out", position, active: true, reason });
  return (
    <Sheet title="Keep out">
      {marked.map(({ key, name, keep_out }) => (
        <Row key={key} title={`⚠ ${name}`} note={keep_out?.reason}>
          <Button
            label={`Lift: ${name}`}
            onClick={() => actAndClose({ do: "keep_out", position: name, active: false })}
          >
            Lift
          </Button>
        </Row>
      ))}
      <Section title="Keep crews out of" class="keypad places">
        <Pick
          options={places(board(), [...sides, ...floors(board())]).filter(
            (place) => !marked.some(({ name }) => name === place),
          )}
          onPick={keepOut}
        />
      </Section>
      <Section title="To say why, tap a reason first" class="keypad places">
        <Pick
          options={phrases("hazards")}
          picked={(one) => one === reason}
          onPick={(one) => setReason(one === reason ? "" : one)}
        />
      </Section>
      <TextEntry label="Somewhere else" action="Record" maxLength={80} onSubmit={keepOut} />
    </Sheet>
  );
}
