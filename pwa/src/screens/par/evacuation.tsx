/** Evacuation and going defensive: who is still inside, until each is out, and then a PAR. */

import { useContext } from "preact/hooks";
import { act, actAndClose, board } from "../../shell/current.ts";
import { crewsInside } from "../../sync/board/readings.ts";
import { Button, Notice, Row, Section } from "../../ui/controls.tsx";
import { Sheet } from "../../ui/sheet.tsx";
import { BoardView } from "../shared/board-view.ts";
import { whereIs } from "../shared/position-text.ts";
import { Since } from "../shared/since.tsx";
import { assignActions } from "../shared/unit-actions.ts";
import { crewSize } from "../shared/unit-text.ts";
import { callPar } from "./call.ts";

export function EvacuateSheet() {
  const inside = crewsInside(board()).map(({ name }) => name);
  return (
    <Sheet title={board().profile.words.evacuate}>
      <Notice>
        Give the order by radio.{" "}
        {inside.length ? `Inside now: ${inside.join(", ")}.` : "The board shows nobody inside."}
      </Notice>
      <div class="stack start">
        <Button tone="life" onClick={() => actAndClose({ do: "evacuate" })}>
          Order everyone out
        </Button>
      </div>
    </Sheet>
  );
}

export function StillInside({ positions }: { positions?: string[] }) {
  const { board, readOnly } = useContext(BoardView);
  const { evacuated_at, strategy, par_owed, profile } = board;
  if (board.terminated || (evacuated_at === null && strategy !== "defensive")) return null;
  const inside = crewsInside(board).filter(
    (unit) => positions?.includes(unit.position ?? "") ?? true,
  );
  const title = evacuated_at === null ? profile.words.defensive : "Evacuation";
  if (!inside.length) {
    const owed =
      !positions &&
      !readOnly &&
      par_owed.some(({ trigger }) => ["defensive", "evacuation"].includes(trigger));
    return owed ? (
      <Section title={`${title}: all are out`} class="roll">
        <Button tone="primary" onClick={() => callPar()}>
          Call {profile.words.par} now
        </Button>
      </Section>
    ) : positions && evacuated_at !== null ? (
      <Notice tone="warning">An evacuation is ordered. Keep your crews out.</Notice>
    ) : null;
  }
  return (
    <Section title={`${title}: still inside`} class="roll">
      {inside.map((unit) => (
        <Row
          key={unit.key}
          title={`⚠ ${unit.name}`}
          note={
            <>
              {whereIs(board, unit)} · {crewSize(unit)} ·{" "}
              <Since at={unit.inside_since ?? unit.since} />
            </>
          }
        >
          {!readOnly && (
            <Button
              tone="primary"
              label={`${unit.name} is out`}
              onClick={() => act(...assignActions(unit, null))}
            >
              Out
            </Button>
          )}
        </Row>
      ))}
    </Section>
  );
}
