import { useState } from "preact/hooks";
import type { CardUnit, RosterUnit } from "../../generated/wire/roster.ts";
import { tidy } from "../../sync/text/names.ts";
import { Button, Field, Stepper } from "../../ui/controls.tsx";
import { Sheet } from "../../ui/sheet.tsx";
import { keyOf, labelOf } from "./roster.ts";
import { replaced, save, shown } from "./saving.ts";

const FIELDS = [
  ["unit", "Call sign"],
  ["type", "Type"],
  ["station", "Station"],
  ["agency", "Agency"],
] as const;

/** Adds a unit, or changes or removes one. Run cards follow it. */
export function UnitEditor({ unit: was }: { unit?: RosterUnit }) {
  const blank = { unit: "", type: "", station: "", agency: shown.value.home, crew: null };
  const [unit, setUnit] = useState<RosterUnit>(was ?? blank);
  const put = (said: string, next: RosterUnit | null) =>
    save(said, (roster) => {
      const is = (other: CardUnit) => !!was && keyOf(roster, other) === keyOf(roster, was);
      const member = next && { unit: next.unit, agency: next.agency };
      return {
        units: replaced(roster.units, is, next),
        cards: roster.cards.map((card) =>
          card.units.some(is) ? { ...card, units: replaced(card.units, is, member) } : card,
        ),
      };
    });
  const submit = (event: Event) => {
    event.preventDefault();
    const next = { ...unit };
    for (const [field] of FIELDS) next[field] = tidy(next[field]);
    void put(`${next.unit} is saved`, next);
  };
  return (
    <Sheet title={was ? labelOf(shown.value, was) : "Add a unit"}>
      <form class="stack" onSubmit={submit}>
        {FIELDS.map(([field, label]) => (
          <Field
            key={field}
            label={label}
            maxLength={80}
            value={unit[field]}
            onInput={(value) => setUnit((now) => ({ ...now, [field]: value }))}
          />
        ))}
        <Stepper
          label="Usual crew (0 if unknown)"
          value={unit.crew ?? 0}
          onChange={(crew) => setUnit({ ...unit, crew: crew || null })}
        />
        <Button tone="primary" disabled={!tidy(unit.unit)}>
          Save
        </Button>
      </form>
      {was && <Button onClick={() => put(`${was.unit} is removed`, null)}>Remove</Button>}
    </Sheet>
  );
}
