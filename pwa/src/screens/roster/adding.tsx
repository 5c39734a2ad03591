/** In the sheet that adds a unit: a whole alarm in one tap, or any unit of the roster. */

import { useState } from "preact/hooks";
import type { Action } from "../../generated/actions.ts";
import type { Roster, RosterUnit, RunCard } from "../../generated/wire/roster.ts";
import { act, actAndClose, board } from "../../shell/current.ts";
import { settings } from "../../store/index.ts";
import { alarmName } from "../../sync/board/words.ts";
import { Button, Choices, Row, Section } from "../../ui/controls.tsx";
import { addingAs } from "../units/adding.ts";
import { boardRef, keyOf, labelOf, rosterIn } from "./roster.ts";
import { Searchable } from "./searchable.tsx";

const keysOnBoard = (): Set<string> =>
  new Set(board().units.flatMap((unit) => (unit.status === "released" ? [] : [unit.key])));

function adding(roster: Roster, unit: RosterUnit, how: "dispatch" | "arrive"): Action {
  const { key, name, agency } = boardRef(roster, unit);
  // The usual crew must not replace a count that an officer has already taken.
  const counted = board().units.some((known) => known.key === key && known.crew !== null);
  return { do: how, unit: name, agency, type: unit.type, crew: counted ? null : unit.crew };
}

export function FromRoster() {
  const roster = rosterIn(settings.value);
  const here = keysOnBoard();
  // A unit that is added keeps its button, so that the next one does not move under a finger.
  const [hereAtFirst] = useState(here);
  const offered = roster.units.filter((unit) => !hereAtFirst.has(keyOf(roster, unit)));
  return (
    <>
      {roster.cards.length > 0 && (
        <Section title="Run cards">
          {roster.cards.map((card) => (
            <Card key={card.name} roster={roster} card={card} here={here} />
          ))}
        </Section>
      )}
      {offered.length > 0 && (
        <Section title="Roster">
          <Searchable roster={roster} units={offered}>
            {(found) => (
              <Choices>
                {found.map((unit) => {
                  const key = keyOf(roster, unit);
                  return (
                    <Button
                      key={key}
                      pressed={here.has(key) || undefined}
                      disabled={here.has(key)}
                      onClick={() => act(adding(roster, unit, addingAs.value))}
                    >
                      {labelOf(roster, unit)}
                      <small>{unit.station || unit.type}</small>
                    </Button>
                  );
                })}
              </Choices>
            )}
          </Searchable>
        </Section>
      )}
    </>
  );
}

function Card({ roster, card, here }: { roster: Roster; card: RunCard; here: Set<string> }) {
  const listed = new Map(roster.units.map((unit) => [keyOf(roster, unit), unit]));
  const wanted = card.units.flatMap((member) => {
    const key = keyOf(roster, member);
    return here.has(key) ? [] : (listed.get(key) ?? []);
  });
  const actions = wanted.map((unit) => adding(roster, unit, "dispatch"));
  const parts = [wanted.map((unit) => labelOf(roster, unit)).join(", ")];
  if (card.alarm && card.alarm > board().alarm) {
    actions.push({ do: "alarm", level: card.alarm });
    parts.push(`strikes the ${alarmName(card.alarm)}`);
  }
  return actions.length ? (
    <Row
      title={card.name}
      note={parts.filter(Boolean).join(" · ")}
      onClick={() => actAndClose(...actions)}
    />
  ) : (
    <Row title={card.name} note="✓ All on the board" />
  );
}
