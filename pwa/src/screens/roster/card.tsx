import { useState } from "preact/hooks";
import type { CardUnit, RunCard } from "../../generated/wire/roster.ts";
import { tidy } from "../../sync/text/names.ts";
import { Button, Field, Pick, range, Section } from "../../ui/controls.tsx";
import { Sheet } from "../../ui/sheet.tsx";
import { keyOf, labelOf } from "./roster.ts";
import { replaced, save, shown } from "./saving.ts";
import { Searchable } from "./searchable.tsx";

const ALARMS = [null, ...range(2, 6)];

/** Adds a run card, or changes or removes one. */
export function CardEditor({ card: was }: { card?: RunCard }) {
  const roster = shown.value;
  const [card, setCard] = useState<RunCard>(was ?? { name: "", alarm: null, units: [] });
  const same = (unit: CardUnit) => (other: CardUnit) =>
    keyOf(roster, other) === keyOf(roster, unit);
  const has = (unit: CardUnit) => card.units.some(same(unit));
  const toggle = ({ unit, agency }: CardUnit) => {
    const member = { unit, agency };
    setCard({ ...card, units: replaced(card.units, same(member), has(member) ? null : member) });
  };
  const put = (said: string, next: RunCard | null) =>
    save(said, ({ cards }) => ({ cards: replaced(cards, ({ name }) => name === was?.name, next) }));
  const name = tidy(card.name);
  return (
    <Sheet title={was?.name ?? "Add a run card"}>
      <Field
        label="Name"
        placeholder="Such as Box 12, second alarm"
        maxLength={80}
        value={card.name}
        onInput={(name) => setCard({ ...card, name })}
      />
      <Section title="The alarm that it strikes">
        <Pick
          narrow
          options={ALARMS}
          name={(level) => `${level ?? "–"}`}
          picked={(level) => level === card.alarm}
          onPick={(alarm) => setCard({ ...card, alarm })}
        />
      </Section>
      <Section title="Its units">
        <Searchable roster={roster}>
          {(found) => (
            <Pick
              options={found}
              name={(unit) => labelOf(roster, unit)}
              picked={has}
              onPick={toggle}
            />
          )}
        </Searchable>
      </Section>
      <Button
        tone="primary"
        disabled={!name || !card.units.length}
        onClick={() => put(`${name} is saved`, { ...card, name })}
      >
        Save
      </Button>
      {was && <Button onClick={() => put(`${was.name} is removed`, null)}>Remove</Button>}
    </Sheet>
  );
}
