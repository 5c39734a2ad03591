/** Patients by triage category. */

import type { Triage } from "../../generated/board.ts";
import { act, board } from "../../shell/current.ts";
import { canWrite } from "../../store/index.ts";
import { Row, Stepper } from "../../ui/controls.tsx";
import { openSheet, Sheet } from "../../ui/sheet.tsx";

const CATEGORIES: Array<[Triage, string]> = [
  ["immediate", "Immediate (red)"],
  ["delayed", "Delayed (yellow)"],
  ["minor", "Minor (green)"],
  ["deceased", "Deceased (black)"],
  ["transported", "Transported"],
];

const countOf = (category: Triage): number =>
  board().patients.find((one) => one.category === category)?.count ?? 0;

export function PatientsSheet() {
  return (
    <Sheet title="Patients">
      {CATEGORIES.map(([category, label]) => (
        <Stepper
          key={category}
          label={label}
          value={countOf(category)}
          onChange={(count) => act({ do: "patients", category, count })}
        />
      ))}
    </Sheet>
  );
}

export function PatientTotals() {
  const { profile, type, patients } = board();
  if (!patients.length && !profile.incident_types.some((one) => one.id === type && one.patients))
    return null;
  const counts = CATEGORIES.filter(([category]) => countOf(category)).map(
    ([category]) => `${countOf(category)} ${category}`,
  );
  return (
    <Row
      title="Patients"
      note={counts.join(" · ") || "None counted yet"}
      onClick={canWrite.value ? () => openSheet(<PatientsSheet />) : undefined}
    />
  );
}
