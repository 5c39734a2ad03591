/** Two boards side by side, with what joining them would show. */

import { useEffect, useMemo, useState } from "preact/hooks";
import { board, session } from "../../shell/current.ts";
import { openIncident, preference, type Session } from "../../store/index.ts";
import { Log } from "../../sync/events/log.ts";
import { Incident } from "../../sync/replica/incident.ts";
import { Button, Choices, Notice, Section } from "../../ui/controls.tsx";
import { closeSheet, Sheet } from "../../ui/sheet.tsx";
import { showFailure, toast } from "../../ui/toast.tsx";
import { join, separate } from "./joins.ts";
import { sharedUnits } from "./likeness.ts";
import { BoardSummary } from "./summary.tsx";

const REMEMBERED = 100;

/** The pairs that this device's officer has said are two incidents. */
export const dismissed = preference<string[]>("not-twins", []);
export const pair = (one: string, other: string): string => [one, other].sort().join(" ");

export function Compare({ id }: { id: string }) {
  const [other, setOther] = useState<Session | null>(null);
  useEffect(() => {
    const opening = openIncident(id);
    opening.then(setOther, showFailure);
    return () => void opening.then((opened) => opened.close()).catch(() => {});
  }, [id]);
  return (
    <Sheet title="Is this the same incident?">
      <Section title="This board">
        <BoardSummary board={board()} />
      </Section>
      {other && <Other other={other} />}
    </Sheet>
  );
}

function Other({ other }: { other: Session }) {
  const [ours, theirs] = [board(), other.board.value];
  const { conflicts } = useMemo(
    () => new Incident(new Log([...session().log.events, ...other.log.events]).events).board,
    [ours, theirs],
  );
  const shared = sharedUnits(ours, theirs);
  const obstacle =
    theirs.started_at === null
      ? "The other board is not on this device yet. Get it with signal, or by QR code."
      : ours.drill !== theirs.drill && "A drill cannot be joined to a real incident.";
  const together = async () => {
    const here = session();
    closeSheet();
    await join(openIncident, here.id, other.id);
    toast("Boards joined", () => separate(openIncident, here, other.id).catch(showFailure));
  };
  const apart = () => {
    dismissed.value = [...dismissed.value, pair(session().id, other.id)].slice(-REMEMBERED);
    closeSheet();
  };
  return (
    <>
      <Section title="The other board">
        <BoardSummary board={theirs} />
      </Section>
      {obstacle && <Notice tone="warning">{obstacle}</Notice>}
      <Choices>
        <Button tone="primary" disabled={!!obstacle} onClick={() => together().catch(showFailure)}>
          Join the boards
        </Button>
        <Button onClick={apart}>Two incidents</Button>
      </Choices>
      {shared.length > 0 && <p>On both boards, and counted once if joined: {shared.join(", ")}.</p>}
      {conflicts.length > 0 && (
        <Section title="To settle after joining">
          {conflicts.map(({ question, choices }) => (
            <p key={question}>
              <strong>{question}</strong> {choices.map(({ label }) => label).join(" or ")}
            </p>
          ))}
        </Section>
      )}
      <p class="muted">Both logs are kept, and the boards can be separated again.</p>
    </>
  );
}
