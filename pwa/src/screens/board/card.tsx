/** One position on the board, with the crews in it. */

import type { ComponentChildren } from "preact";
import { useContext } from "preact/hooks";
import { COMMAND, type Progress, type Unit } from "../../generated/board.ts";
import { now as liveNow } from "../../store/index.ts";
import { detail } from "../../sync/board/readings.ts";
import { unitLabel } from "../../sync/text/names.ts";
import { clockTime, roughly } from "../../ui/format.ts";
import { openSheet } from "../../ui/sheet.tsx";
import { CommandSheet } from "../command/sheet.tsx";
import { PositionSheet } from "../positions/sheet.tsx";
import { ZoneGuess } from "../positions/zone-guess.tsx";
import { BoardView } from "../shared/board-view.ts";
import { headline } from "../shared/picture-text.ts";
import { availableInWords, heldByCommand, leaderTitle } from "../shared/position-text.ts";
import { LastSync } from "./last-sync.tsx";
import type { ChartNode } from "./layout.ts";
import { Target } from "./target.tsx";
import { Tiles } from "./tile.tsx";

interface Props {
  node: ChartNode;
  /** `across` puts the crews beside the name. `pool` is for the waiting crews beside the chart. */
  shape?: "across" | "pool";
  children?: ComponentChildren;
}

export function Card({ node: { position, units }, shape, children }: Props) {
  const { board, readOnly, now } = useContext(BoardView);
  const { key, name, inside, guessed, closed, supervisor, channel, location, level } = position;
  const leader = units.find((unit) => unit.key === supervisor);
  const notes = [
    leader && shape !== "across" && `${leaderTitle(board.profile, position)} ${leader.name}`,
    closed && "⚠ Closed",
    guessed && "A guess. Which is it?",
    level && `Level ${"I".repeat(level === "2" ? 2 : 1)}`,
    location,
    channel,
    position.type === "staging" && availableInWords(units),
  ];
  const note = notes.filter(Boolean).join(" · ");
  // RIT and Rehab need no more than a heading, which leaves room for crews.
  const plain =
    shape === "pool" && position.type !== "staging" && units.length > 0 && !inside && !guessed;
  return (
    <section class={`card ${shape ?? ""}`} aria-label={name}>
      {plain ? (
        <h2 class="heading">
          {name}{" "}
          <small>
            {note} {now === undefined && <LastSync position={key} />}
          </small>
        </h2>
      ) : (
        <button
          type="button"
          class="head"
          disabled={readOnly}
          onClick={() => openSheet(<PositionSheet positionKey={key} />)}
        >
          <span class="name">
            <b>{name}</b>
            {(inside || guessed || !shape) && (
              <i
                class={inside ? "zone inside" : "zone"}
              >{`${inside ? "Inside" : "Outside"}${guessed ? "?" : ""}`}</i>
            )}
          </span>
          <span>{note}</span>
          {now === undefined && <LastSync position={key} />}
        </button>
      )}
      {!readOnly && <ZoneGuess position={position} />}
      {position.keep_out && (
        <p class="keep-out">
          ⚠ Keep out{position.keep_out.reason && `: ${position.keep_out.reason}`}
        </p>
      )}
      <Tiles units={units} />
      {position.progress && <LastReport progress={position.progress} at={now} />}
      {children}
      {!readOnly && <Target at={key} name={name} />}
    </section>
  );
}

/** A position's last report, trend first, and how old it is. */
function LastReport({ progress, at }: { progress: Progress; at?: number }) {
  const { worsening, stamp } = progress;
  return (
    <p class={`report ${worsening ? "worsening" : ""}`}>
      {worsening && "⚠ "}
      {headline(progress)} · {roughly((at ?? liveNow.value) - stamp.at)} ago
    </p>
  );
}

export function CommandCard({ units }: { units: Unit[] }) {
  const { board, readOnly } = useContext(BoardView);
  const { holders, since } = board.command;
  const mobile = detail(board, "mobile_to");
  const facts = [
    holders.map(unitLabel).join(" and ") || "Nobody yet",
    since !== null && `since ${clockTime(since)}`,
    mobile ? `mobile to ${mobile}` : detail(board, "post_location"),
  ];
  const held = board.units.length > 1 && holders.length ? heldByCommand(board) : [];
  return (
    <section class="card across command" aria-label="Command">
      <button
        type="button"
        class="head"
        disabled={readOnly}
        onClick={() => openSheet(<CommandSheet />)}
      >
        <b>{holders.length > 1 ? "Unified Command" : "Command"}</b>
        <span>{facts.filter(Boolean).join(" · ")}</span>
        {held.length > 0 && <small>Also does {held.map(({ name }) => name).join(", ")}</small>}
      </button>
      <Tiles units={units} />
      {!readOnly && <Target at={COMMAND} name="Command" />}
    </section>
  );
}
