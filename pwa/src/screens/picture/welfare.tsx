/** A crew's air, and an injury. Each sheet records with its first tap. */

import type { Action } from "../../generated/actions.ts";
import type { Injury, Unit } from "../../generated/board.ts";
import { actAndClose, board, session } from "../../shell/current.ts";
import { AIR } from "../../sync/subjects/welfare.ts";
import { Button, Notice, Row, Section } from "../../ui/controls.tsx";
import { clockTime } from "../../ui/format.ts";
import { Sheet } from "../../ui/sheet.tsx";
import { airInWords, whoIsInjured } from "../shared/picture-text.ts";
import { whereIs } from "../shared/position-text.ts";
import { positionsUnder } from "../shared/responsibility.ts";
import { Since } from "../shared/since.tsx";

const LEVELS = ["full", "half", "low"] as const;

/** The crews that are here: this device's own first, and then those inside. */
function crewsHere(): Unit[] {
  const mine = positionsUnder(board(), session().station.value ?? "");
  const rank = ({ position, inside }: Unit) =>
    2 * Number(mine.includes(position ?? "")) + Number(inside);
  return board()
    .units.filter(({ status, inside, empty }) => (status === "on_scene" || inside) && !empty)
    .sort((one, other) => rank(other) - rank(one));
}

interface AirProps {
  unit: Unit;
  record: (...actions: Action[]) => unknown;
  /** Says "air" on each button, where nothing beside them does. */
  alone?: boolean;
}

export function AirButtons({ unit: { name }, record, alone }: AirProps) {
  return (
    <>
      {LEVELS.map((level) => (
        <Button
          key={level}
          label={`${AIR[level]} air: ${name}`}
          onClick={() => record({ do: "air", unit: name, level })}
        >
          {AIR[level]}
          {alone && " air"}
        </Button>
      ))}
    </>
  );
}

export function AirRow({ unit }: { unit: Unit }) {
  const onAir = unit.inside_since !== null && (
    <>
      On air <Since at={unit.inside_since} />
      {unit.air && ", "}
    </>
  );
  return (
    <div class="row answer">
      <span class="grow">
        {unit.name}
        <small>
          {onAir}
          {airInWords(unit)}
        </small>
      </span>
      <AirButtons unit={unit} record={actAndClose} />
    </div>
  );
}

/** For one crew, or for every crew that is inside. */
export function AirSheet({ unitKey }: { unitKey?: string }) {
  const crews = crewsHere().filter(({ key, inside }) => (unitKey ? key === unitKey : inside));
  return (
    <Sheet title="Air">
      <div class="stack">
        {crews.map((unit) => (
          <AirRow key={unit.key} unit={unit} />
        ))}
      </div>
      {!crews.length && <Notice>The board shows nobody inside.</Notice>}
    </Sheet>
  );
}

/** Records an injury to the named member, or to one whose name is not known. */
export function InjuryRow({ unit, name = "" }: { unit: Unit; name?: string }) {
  const who = name || unit.name;
  return (
    <div class="row answer">
      <span class="grow">
        {who} {!name && <small>{whereIs(board(), unit)}</small>}
      </span>
      {[false, true].map((transported) => {
        const label = transported ? "Transported" : "Injured";
        return (
          <Button
            key={label}
            label={`${label}: ${who}`}
            onClick={() => actAndClose({ do: "injury", unit: unit.name, name, transported })}
          >
            {label}
          </Button>
        );
      })}
    </div>
  );
}

function transport({ unit: key, name, stamp }: Injury): Promise<boolean> {
  const unit = board().units.find((one) => one.key === key)?.name ?? key;
  return actAndClose({ do: "injury", unit, name, transported: true, follows: stamp.event });
}

export function Injuries({ injuries }: { injuries: Injury[] }) {
  return (
    <>
      {injuries.map((injury) => {
        const [who, { stamp, transported }] = [whoIsInjured(board(), injury), injury];
        const note = `Injured at ${clockTime(stamp.at)}${transported ? ", and transported" : ""}`;
        return (
          <Row key={stamp.event} title={who} note={note}>
            {!transported && (
              <Button label={`Now transported: ${who}`} onClick={() => transport(injury)}>
                Now transported
              </Button>
            )}
          </Row>
        );
      })}
    </>
  );
}

export function InjurySheet() {
  const { injuries, profile } = board();
  return (
    <Sheet title="Injury">
      <Injuries injuries={injuries} />
      <Section title={injuries.length ? "Someone else, from" : "One member, from"}>
        {crewsHere().map((unit) => (
          <InjuryRow key={unit.key} unit={unit} />
        ))}
      </Section>
      <p class="muted">
        One who is transported leaves the crew, and the {profile.words.par} expects one fewer.
      </p>
    </Sheet>
  );
}
