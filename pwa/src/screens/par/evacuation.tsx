/** Evacuation and going defensive: who is still inside, until each is out, and then a PAR. */

import { useContext } from "preact/hooks";
import type { Board, Stay, Unit } from "../../generated/board.ts";
import { act, actAndClose, board, session } from "../../shell/current.ts";
import { crewsInside, headCount } from "../../sync/board/readings.ts";
import { Button, Notice, Row, Section } from "../../ui/controls.tsx";
import { Sheet } from "../../ui/sheet.tsx";
import { BoardView } from "../shared/board-view.ts";
import { whereIs } from "../shared/position-text.ts";
import { Since } from "../shared/since.tsx";
import { assignActions } from "../shared/unit-actions.ts";
import { crewSize, people } from "../shared/unit-text.ts";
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

const WITHDRAWALS = ["defensive", "evacuation"];

/** Everyone who is still inside. A supervisor gives `positions`, and their crews come first. */
export function StillInside({ positions }: { positions?: string[] }) {
  const { board, readOnly } = useContext(BoardView);
  const { evacuated_at, strategy, par_owed, profile } = board;
  if (board.terminated || (evacuated_at === null && strategy !== "defensive")) return null;
  const isMine = (unit: Unit) => positions?.includes(unit.position ?? "") ?? true;
  const inside = crewsInside(board).sort(
    (one, other) => Number(isMine(other)) - Number(isMine(one)),
  );
  const title = evacuated_at === null ? profile.words.defensive : "Evacuation";
  const owed = par_owed.some(({ trigger }) => WITHDRAWALS.includes(trigger));
  if (!inside.length) {
    return owed && !positions && !readOnly ? (
      <Section title={`${title}: all are out`} class="roll">
        <Button tone="primary" onClick={() => callPar()}>
          Call {profile.words.par} now
        </Button>
      </Section>
    ) : positions && evacuated_at !== null ? (
      <Notice tone="warning">An evacuation is ordered. Keep your crews out.</Notice>
    ) : null;
  }
  const out = cameOut(board).filter(({ key }) => owed || board.par?.waiting.includes(key));
  const count = headCount(board);
  return (
    <section class="stack roll" aria-label={`${title}: still inside`}>
      <h2 class="heading">Still inside · {people(count.inside, count.inside_unknown)}</h2>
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
          {!readOnly && isMine(unit) && (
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
      {out.length > 0 && (
        <Section title={`Out, awaiting ${profile.words.par}`}>
          <b>{out.map(({ name }) => name).join(" · ")}</b>
        </Section>
      )}
    </section>
  );
}

/** The crews that have left the building since they were ordered to. */
function cameOut({ units, positions, evacuated_at, strategy_since }: Board): Unit[] {
  const orderedAt = evacuated_at ?? strategy_since ?? 0;
  const wasInside = ({ position, end }: Stay) =>
    (end ?? 0) >= orderedAt && positions.some(({ key, inside }) => key === position && inside);
  return units.filter(
    (unit) => !unit.inside && !unit.empty && session().incident.stays(unit.key).some(wasInside),
  );
}
