/** Importing a file. Nothing is saved until the administrator has seen what was read. */

import { useState } from "preact/hooks";
import type { RosterPreview } from "../../generated/wire/roster.ts";
import { api } from "../../store/index.ts";
import { Button, Notice, Row, Section } from "../../ui/controls.tsx";
import { FileButton } from "../../ui/file-button.tsx";
import { counted } from "../../ui/format.ts";
import { openSheet, Sheet } from "../../ui/sheet.tsx";
import { HomeAgency } from "./home.tsx";
import { aboutUnit, keyOf, labelOf } from "./roster.ts";
import { save, shown } from "./saving.ts";
import { Searchable } from "./searchable.tsx";

const MOST_NOTES = 20;

export function ImportButton({ first }: { first: boolean }) {
  const read = async (file: File) =>
    openSheet(
      <Preview file={file.name} {...(await api<RosterPreview>("POST", "/roster/preview", file))} />,
    );
  return <FileButton label="Import a file" primary={first} onFile={read} />;
}

function Preview({ file, roster: read, notes }: RosterPreview & { file: string }) {
  const [home, setHome] = useState(read.home);
  const [roster, before] = [{ ...read, home }, shown.value];
  const keys = new Set(roster.units.map((unit) => keyOf(roster, unit)));
  const gone = before.units.filter((unit) => !keys.has(keyOf(roster, unit)));
  const units = counted(roster.units.length, "unit");
  return (
    <Sheet title={`${units} in ${file}`}>
      {gone.length > 0 && (
        <Notice tone="warning">
          The file takes the place of the roster, which loses{" "}
          {gone.map((unit) => labelOf(before, unit)).join(", ")}.
        </Notice>
      )}
      {notes.length > 0 && (
        <Notice>
          {notes.slice(0, MOST_NOTES).join("\n")}
          {notes.length > MOST_NOTES && `\nAnd ${notes.length - MOST_NOTES} more.`}
        </Notice>
      )}
      <HomeAgency roster={roster} onPick={setHome} />
      <Button tone="primary" onClick={() => save(`Imported ${units}`, () => roster)}>
        Import {units}
      </Button>
      <Section title="What was read">
        <Searchable roster={roster}>
          {(found) =>
            found.map((unit) => (
              <Row
                key={`${unit.unit} ${unit.agency}`}
                title={labelOf(roster, unit)}
                note={aboutUnit(unit)}
              />
            ))
          }
        </Searchable>
      </Section>
    </Sheet>
  );
}
