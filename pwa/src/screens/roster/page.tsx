/** The administrator's roster: its units, its home agency and its run cards. */

import type { Roster } from "../../generated/wire/roster.ts";
import { Page } from "../../shell/page.tsx";
import { alarmName } from "../../sync/board/words.ts";
import { Button, Choices, Notice, Row, Section } from "../../ui/controls.tsx";
import { openSheet } from "../../ui/sheet.tsx";
import { CardEditor } from "./card.tsx";
import { HomeAgency } from "./home.tsx";
import { ImportButton } from "./import.tsx";
import { aboutUnit, keyOf, labelOf } from "./roster.ts";
import { save, shown } from "./saving.ts";
import { Searchable } from "./searchable.tsx";
import { UnitEditor } from "./unit.tsx";

export function RosterPage() {
  const roster = shown.value;
  return (
    <Page title="Roster">
      <Choices>
        <ImportButton first={!roster.units.length} />
        <Button onClick={() => openSheet(<UnitEditor />)}>Add a unit</Button>
      </Choices>
      {roster.units.length ? (
        <Contents roster={roster} />
      ) : (
        <Notice>
          Import a CSV or xlsx file with the columns Unit, Type, Station, Agency and Crew. Only Unit
          is needed. Every device then adds these units in one tap, even with no signal.
        </Notice>
      )}
    </Page>
  );
}

function Contents({ roster }: { roster: Roster }) {
  return (
    <>
      <HomeAgency
        roster={roster}
        onPick={(home) => save("The home agency is changed", () => ({ home }))}
      />
      <Section title="Run cards">
        {roster.cards.map((card) => (
          <Row
            key={card.name}
            title={card.name}
            note={card.units.map((unit) => labelOf(roster, unit)).join(", ") || "No units"}
            onClick={() => openSheet(<CardEditor card={card} />)}
          >
            {card.alarm && <span class="muted">{alarmName(card.alarm)}</span>}
          </Row>
        ))}
        <Button tone="quiet" onClick={() => openSheet(<CardEditor />)}>
          Add a run card
        </Button>
      </Section>
      <Section title="Units">
        <Searchable roster={roster}>
          {(found) =>
            found.map((unit) => (
              <Row
                key={keyOf(roster, unit)}
                title={labelOf(roster, unit)}
                note={aboutUnit(unit)}
                onClick={() => openSheet(<UnitEditor unit={unit} />)}
              />
            ))
          }
        </Searchable>
      </Section>
    </>
  );
}
