/** Everything about one position. */

import type { Position } from "../../generated/board.ts";
import { act, actAndClose, board } from "../../shell/current.ts";
import { Button, Choices, Field, Notice, Pick, range, Section } from "../../ui/controls.tsx";
import { clockTime } from "../../ui/format.ts";
import { openSheet, Sheet } from "../../ui/sheet.tsx";
import { progressInWords } from "../shared/picture-text.ts";
import { SIDES, unopened } from "../shared/position-names.ts";
import { PlacePicker } from "../shared/position-picker.tsx";
import {
  availableInWords,
  formationFault,
  leaderTitle,
  missionOf,
} from "../shared/position-text.ts";
import { positionsUnder } from "../shared/responsibility.ts";
import { UnitPicker } from "../shared/unit-picker.tsx";
import { OwnBenchmarks } from "../work/benchmarks.tsx";
import { ObjectiveSheet, Objectives } from "../work/plan.tsx";
import { Conditions, HazardSheet, ProgressSheet, RequestSheet } from "../work/reports.tsx";
import { ZoneGuess } from "./zone-guess.tsx";

export function AppointSheet({ position }: { position: string }) {
  const rank = (unit: { type: string; inside: boolean }) =>
    Number(unit.type !== "Chief") + Number(unit.inside);
  return (
    <Sheet title={`Who is in charge of ${position}?`}>
      <UnitPicker
        rank={rank}
        onPick={(unit) => actAndClose({ do: "appoint", unit, to: position })}
      />
    </Sheet>
  );
}

export function PositionSheet({ positionKey }: { positionKey: string }) {
  const { positions, profile, units } = board();
  const position = positions.find(({ key }) => key === positionKey);
  if (!position) {
    return (
      <Sheet title="Position">
        <Notice>The entry that opened this position was undone. The log has it.</Notice>
      </Sheet>
    );
  }
  const { key, name, progress, closed } = position;
  const crews = units.filter((unit) => unit.position === key);
  const leader = crews.find((unit) => unit.key === position.supervisor);
  const fault = formationFault(
    position,
    crews.filter((unit) => unit.type !== "Chief"),
  );
  const parts = /^division-\d+$/.test(key)
    ? unopened(
        board(),
        SIDES.map((side) => `${name} ${side}`),
      )
    : [];
  return (
    <Sheet title={name}>
      <p>{missionOf(profile, position)}</p>
      {position.guessed && (
        <Notice>
          The board has guessed that {name} is {position.inside ? "inside" : "outside"}.
        </Notice>
      )}
      <ZoneGuess position={position} />
      {fault && <Notice>{fault}</Notice>}
      {position.type === "staging" && (
        <Notice>Available: {availableInWords(crews) || "nothing"}.</Notice>
      )}
      {progress && (
        <Notice>{`${clockTime(progress.stamp.at)} ${progressInWords(progress)}`}</Notice>
      )}
      <Conditions position={position} />
      <Objectives position={key} />
      <Choices>
        <Button onClick={() => openSheet(<AppointSheet position={name} />)}>
          {leaderTitle(profile, position)} <small>{leader?.name ?? "Nobody yet"}</small>
        </Button>
        <Button onClick={() => openSheet(<ObjectiveSheet position={name} />)}>+ Objective</Button>
        <Button onClick={() => openSheet(<ProgressSheet position={name} />)}>Progress</Button>
        <Button onClick={() => openSheet(<RequestSheet position={name} />)}>Need</Button>
        <Button onClick={() => openSheet(<HazardSheet where={name} />)}>Hazard</Button>
        <Button
          onClick={() =>
            actAndClose({ do: "keep_out", position: name, active: !position.keep_out })
          }
        >
          {position.keep_out ? "Lift keep-out" : "Keep out"}
        </Button>
        <OwnBenchmarks position={position} />
      </Choices>
      <Details position={position} />
      <Section
        title={`Reports to ${positions.find((p) => p.key === position.parent)?.name ?? "Command"}. Move under`}
      >
        <PlacePicker
          except={[
            ...positionsUnder(board(), key),
            ...(position.move_skipped ? [] : [position.parent]),
            ...positions
              .filter(({ type }) => ["staff", "rit", "rehab", "staging"].includes(type))
              .map((p) => p.key),
          ]}
          onPick={(under) => actAndClose({ do: "move", position: name, under })}
        />
      </Section>
      {parts.length > 0 && (
        <Section title="Divide this floor">
          <Pick options={parts} onPick={(part) => actAndClose({ do: "open", position: part })} />
        </Section>
      )}
      <Button onClick={() => actAndClose({ do: closed ? "open" : "close", position: name })}>
        {closed ? "Reopen" : "Close"} {name}
      </Button>
    </Sheet>
  );
}

function Details({ position }: { position: Position }) {
  const { name, type, inside, level, channel, location } = position;
  const set = (field: "channel" | "location" | "level") => (value: string) =>
    act({ do: "position_detail", position: name, field, value });
  const standsBy = ["staging", "rehab", "rit", "support"].includes(type);
  return (
    <>
      {type === "staging" ? (
        <Pick
          options={["1", "2"]}
          name={(one) => (one === "1" ? "Level I" : "Level II")}
          picked={(one) => one === level}
          onPick={set("level")}
        />
      ) : (
        !(position.guessed && !position.closed) && (
          <Pick
            options={[true, false]}
            name={(one) => (one ? "Inside" : "Outside")}
            picked={(one) => one === inside}
            onPick={(one) => act({ do: "open", position: name, inside: one })}
          />
        )
      )}
      {standsBy && <Field label="Location" value={location} onChange={set("location")} />}
      {["branch", "section"].includes(type) && (
        <Pick
          narrow
          options={range(2, 5).map((n) => `Tac ${n}`)}
          picked={(one) => one === channel}
          onPick={set("channel")}
        />
      )}
      <Field label="Radio channel" value={channel} onChange={set("channel")} />
    </>
  );
}
