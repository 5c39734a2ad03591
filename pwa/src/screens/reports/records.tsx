/** The records that the server makes from the log. */

import { board, session } from "../../shell/current.ts";
import { identity } from "../../store/index.ts";
import { Button, Choices, Notice, Section } from "../../ui/controls.tsx";
import { counted } from "../../ui/format.ts";
import { openSheet, Sheet } from "../../ui/sheet.tsx";
import { BriefingSheet } from "./briefing.tsx";
import { Download } from "./download.tsx";
import { NerisSheet } from "./neris.tsx";

const FORMS = {
  201: "Incident briefing",
  203: "Assignment list",
  207: "Organization chart",
  211: "Check-in list",
  214: "Activity logs",
};

export function RecordsSheet() {
  const { drill, units } = board();
  const link = session().link.value;
  const ownDepartment = !identity.value?.device.incident;
  return (
    <Sheet title="Forms and reports">
      {drill && <Notice>This is a drill. Every file is marked as one.</Notice>}
      {link.state === "offline" ? (
        <>
          <Notice tone="warning">These need signal. The briefing sheet does not.</Notice>
          <Button onClick={() => openSheet(<BriefingSheet />)}>Briefing sheet</Button>
        </>
      ) : (
        link.unsent > 0 && (
          <Notice tone="warning">
            The files will lack {counted(link.unsent, "change")} that the server does not have yet.
          </Notice>
        )
      )}
      <Section title="ICS forms">
        <Choices>
          {Object.entries(FORMS).map(([number, name]) => (
            <Download key={number} path={`forms/ics-${number}.pdf`} note={name}>
              ICS {number}
            </Download>
          ))}
        </Choices>
      </Section>
      <Section title="Report and data">
        <Choices>
          {ownDepartment && (
            <Download path="after-action.pdf" note="PDF">
              After-action report
            </Download>
          )}
          <Download path="log.csv" note="For Excel">
            Log
          </Download>
          {ownDepartment && <Button onClick={() => openSheet(<NerisSheet />)}>NERIS draft</Button>}
        </Choices>
      </Section>
      {units.length > 0 && (
        <Section title="ICS 214 for one unit">
          <Choices>
            {units.map(({ key, name }) => (
              <Download key={key} path={`units/${encodeURIComponent(key)}/ics-214.pdf`}>
                {name}
              </Download>
            ))}
          </Choices>
        </Section>
      )}
    </Sheet>
  );
}
