/** A PAR's roll: a supervisor's own crews, or everyone by position for Command. */

import { useContext } from "preact/hooks";
import type { Board, Par, Unit } from "../../generated/board.ts";
import { act, actAndClose, board } from "../../shell/current.ts";
import { canWrite, now } from "../../store/index.ts";
import { MINUTE } from "../../sync/events/fields.ts";
import { append } from "../../sync/lists.ts";
import { Button, Choices, Notice, Pick, range, Section } from "../../ui/controls.tsx";
import { clockTime } from "../../ui/format.ts";
import { closeSheet, openSheet, Sheet } from "../../ui/sheet.tsx";
import { BoardView } from "../shared/board-view.ts";
import { declareMayday } from "../shared/maydays.ts";
import { transportedFrom, whoIsInjured } from "../shared/picture-text.ts";
import { whereIs } from "../shared/position-text.ts";
import { crewsOf } from "../shared/responsibility.ts";
import { Since } from "../shared/since.tsx";
import { answerParActions } from "../shared/unit-actions.ts";
import { crewSize } from "../shared/unit-text.ts";
import { callPar } from "./call.ts";

/** The keys of the positions to show. Without them, everyone is shown. */
interface Scope {
  positions?: string[];
}

const COMPLETE_SHOWN_MS = MINUTE / 2;

const onRoll = (board: Board, par: Par, positions?: string[]): Unit[] =>
  (positions ? crewsOf(board, positions) : board.units).filter(({ key }) => par.roll.includes(key));

/** Appears by itself while anyone is waiting, and briefly after, so that the rows do not jump. */
export function ParProgress({ positions }: Scope) {
  const { board } = useContext(BoardView);
  const { par } = board;
  const units = par ? onRoll(board, par, positions) : [];
  if (!par || !units.length || board.terminated) return null;
  const answers = par.answers.filter((answer) => units.some(({ key }) => key === answer.unit));
  const finished = !units.some(({ key }) => par.waiting.includes(key));
  if (finished && answers.every(({ stamp }) => now.value - stamp.at > COMPLETE_SHOWN_MS))
    return null;
  return <Roll board={board} par={par} units={units} />;
}

function Roll({ board, par, units }: { board: Board; par: Par; units: Unit[] }) {
  const word = board.profile.words.par;
  const tally = (crews: Unit[]) =>
    `${crews.filter(({ key }) => !par.waiting.includes(key)).length} of ${crews.length}`;
  const places = new Map<string, Unit[]>();
  for (const unit of units.toSorted(
    (one, other) => Number(other.inside) - Number(one.inside) || one.since - other.since,
  )) {
    append(places, whereIs(board, unit), unit);
  }
  // A crew that has all gone to hospital has no row.
  const transported = board.units
    .filter((unit) => unit.empty || units.includes(unit))
    .flatMap((unit) => transportedFrom(board, unit));
  return (
    <section class="stack roll" aria-label={word}>
      <p class="notice">
        <b>
          {word} called <Since at={par.stamp.at} /> ago.
        </b>{" "}
        {tally(units)} accounted for.
      </p>
      {[...places].map(([place, crews]) => (
        <div key={place} class="stack">
          <h2 class="heading">
            {place}: {tally(crews)}
          </h2>
          {crews.map((unit) => (
            <Answer
              key={unit.key}
              unit={unit}
              par={par}
              away={transportedFrom(board, unit).length}
            />
          ))}
        </div>
      ))}
      {transported.length > 0 && (
        <p class="muted">
          Transported, and not in the count:{" "}
          {transported.map((injury) => whoIsInjured(board, injury)).join(", ")}
        </p>
      )}
    </section>
  );
}

function Answer({ unit, par, away }: { unit: Unit; par: Par; away: number }) {
  const { name, crew } = unit;
  const answer = par.answers.find((one) => one.unit === unit.key);
  const gone = away > 0 && <small>{away} transported</small>;
  if (answer?.full) {
    return (
      <div class="row answer good">
        <span class="grow">
          ✓ {name}{" "}
          <small>
            {answer.count} of {crew === null ? "?" : Math.max(crew, answer.count)}
          </small>
          {gone}
        </span>
        {clockTime(answer.stamp.at)}
      </div>
    );
  }
  return (
    <div class="row answer">
      <span class="grow">
        {name}{" "}
        <small>{answer ? `⚠ ${answer.count} of ${unit.short_of ?? crew}` : crewSize(unit)}</small>
        {gone}
      </span>
      {canWrite.value && (
        <Button
          label={`${crew ? "Short" : "Count"}: ${name}`}
          onClick={() => openSheet(<CountSheet unit={unit} />)}
        >
          {crew ? "Short" : "Count"}
        </Button>
      )}
      {canWrite.value && crew ? (
        <Button
          tone="primary"
          label={`All ${crew}: ${name}`}
          onClick={() => act(...answerParActions(unit, crew))}
        >
          All {crew}
        </Button>
      ) : null}
    </div>
  );
}

export function CountSheet({ unit }: { unit: Unit }) {
  const { name, crew } = unit;
  const { mayday } = board().profile.words;
  const record = async (count: number) => {
    const answer = answerParActions(unit, count);
    // The first full count of a crew of unknown size gives its size.
    if (!crew && count) await actAndClose({ do: "crew", unit: name, crew: count }, ...answer);
    else if (await act(...answer)) {
      openSheet(
        <Sheet title={`${name} is short`}>
          <Notice tone="life">
            Someone from {name} is not accounted for. Tell Command by radio.
          </Notice>
          <Button tone="life" onClick={() => declareMayday(name)}>
            Declare a {mayday} for {name}
          </Button>
          <Button onClick={closeSheet}>Still counting</Button>
        </Sheet>,
      );
    }
  };
  return (
    <Sheet
      title={
        crew
          ? `How many of ${name}'s ${crew} are accounted for?`
          : `How many are on ${name}, all accounted for?`
      }
    >
      <Pick narrow options={crew ? range(0, crew - 1) : range(1, 8)} onPick={record} />
      {!crew && (
        <Button tone="life" onClick={() => declareMayday(name)}>
          Someone is missing: {mayday}
        </Button>
      )}
    </Sheet>
  );
}

export function ParSheet({ positions }: Scope) {
  const shown = board();
  const { par, profile } = shown;
  return (
    <Sheet title={profile.words.par}>
      {canWrite.value && (
        <Section title={positions ? "Heard one called by radio?" : "Call one"}>
          <Choices>
            <Button tone="primary" onClick={() => callPar()}>
              Everyone
            </Button>
            <Button onClick={() => callPar(true)}>Crews inside only</Button>
          </Choices>
        </Section>
      )}
      {par ? (
        <Roll board={shown} par={par} units={onRoll(shown, par, positions)} />
      ) : (
        <Notice>None has been called yet.</Notice>
      )}
    </Sheet>
  );
}
