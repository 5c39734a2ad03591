/** The boards that make up this one, and those that could be joined to it. */

import { board, session } from "../../shell/current.ts";
import { incidents, openIncident } from "../../store/index.ts";
import { typeName } from "../../sync/board/words.ts";
import { Button, Notice, Row, Section } from "../../ui/controls.tsx";
import { dayAndTime } from "../../ui/format.ts";
import { closeSheet, openSheet, Sheet } from "../../ui/sheet.tsx";
import { showFailure, toast } from "../../ui/toast.tsx";
import { Compare } from "./compare.tsx";
import { join, separate } from "./joins.ts";
import { BoardSummary } from "./summary.tsx";

const MOST_OFFERED = 12;

export function Boards() {
  const here = session();
  const parts = here.logs.value;
  const others = incidents.value
    .filter(({ id, drill }) => drill === board().drill && !parts.some((part) => part.id === id))
    .slice(0, MOST_OFFERED);
  const part = async (id: string) => {
    closeSheet();
    await separate(openIncident, here, id);
    toast("Boards separated. Check the crews on each.", () =>
      join(openIncident, here.id, id).catch(showFailure),
    );
  };
  return (
    <Sheet title="Join or separate boards">
      {parts.length > 1 && (
        <Section title="Joined into this board">
          {parts.map(({ id, board: own }) => (
            <BoardSummary key={id} board={own.value}>
              {id !== here.id && (
                <Button onClick={() => part(id).catch(showFailure)}>Separate</Button>
              )}
            </BoardSummary>
          ))}
        </Section>
      )}
      <Section title="Other boards">
        {others.map(({ id, name, address, type, started_at }) => (
          <Row
            key={id}
            title={name || address || typeName(board().profile, type)}
            note={dayAndTime(started_at)}
            onClick={() => openSheet(<Compare id={id} />)}
          />
        ))}
        {!others.length && (
          <Notice>No other board is on this device. With no signal, swap by QR code first.</Notice>
        )}
      </Section>
    </Sheet>
  );
}
