/** Benchmarks, by the type of incident and, where they repeat, by area. */

import type { BenchmarkRule, Board, Position } from "../../generated/board.ts";
import { act, actAndClose, board } from "../../shell/current.ts";
import { canWrite } from "../../store/index.ts";
import { Button, Choices, Row, Section, TextEntry } from "../../ui/controls.tsx";
import { clockTime } from "../../ui/format.ts";
import { openSheet, Sheet } from "../../ui/sheet.tsx";
import { appliesToIncident } from "../shared/position-text.ts";

const rulesOf = (board: Board): BenchmarkRule[] =>
  board.profile.benchmarks.filter((rule) => appliesToIncident(rule, board));

const areasOf = (board: Board): Position[] =>
  board.positions.filter(
    ({ type, inside, closed }) => inside && !closed && ["division", "sector"].includes(type),
  );

const metAt = (board: Board, { id }: BenchmarkRule, where: string | null) =>
  board.benchmarks.find((met) => met.key === id && met.where === where);

/** When it was met for the whole incident, or for the last of its areas. */
function completedAt(board: Board, rule: BenchmarkRule): number | undefined {
  const marks = board.benchmarks.filter((met) => met.key === rule.id);
  const covered = !rule.by_area || areasOf(board).every(({ key }) => metAt(board, rule, key));
  return (metAt(board, rule, null) ?? (covered ? marks.at(-1) : undefined))?.stamp.at;
}

function BenchmarkRow({ rule }: { rule: BenchmarkRule }) {
  const shown = board();
  const [at, areas] = [completedAt(shown, rule), rule.by_area ? areasOf(shown) : []];
  const done = areas.filter(({ key }) => metAt(shown, rule, key)).length;
  const mark = () =>
    areas.length
      ? openSheet(<AreasSheet rule={rule} />)
      : act({ do: "benchmark", name: rule.name });
  const title = at === undefined ? rule.name : <span class="good">✓ {rule.name}</span>;
  return (
    <Row
      title={title}
      onClick={canWrite.value && (at === undefined || areas.length) ? mark : undefined}
    >
      {at !== undefined ? (
        <span class="good">{clockTime(at)}</span>
      ) : (
        done > 0 && (
          <span class="muted">
            {done} of {areas.length} areas
          </span>
        )
      )}
    </Row>
  );
}

/** Lists the benchmarks. With `most`, it shows only so many, moving on as they are met. */
export function Benchmarks({ most = Infinity }: { most?: number }) {
  const rules = rulesOf(board());
  const met = rules.filter((rule) => completedAt(board(), rule) !== undefined);
  const passed = met.slice(0, Math.max(Math.min(met.length - 2, rules.length - most), 0));
  if (!rules.length) return null;
  return (
    <Section title="Benchmarks" class="benchmarks">
      {rules
        .filter((rule) => !passed.includes(rule))
        .slice(0, most)
        .map((rule) => (
          <BenchmarkRow key={rule.id} rule={rule} />
        ))}
      {rules.length > most && (
        <Button tone="quiet" onClick={() => openSheet(<BenchmarksSheet />)}>
          All benchmarks
        </Button>
      )}
    </Section>
  );
}

export function BenchmarksSheet() {
  const others = board().benchmarks.filter(
    ({ key }) => !rulesOf(board()).some(({ id }) => id === key),
  );
  return (
    <Sheet title="Benchmarks">
      <Benchmarks />
      {others.map(({ name, where_name, stamp }) => (
        <Row key={stamp.event} title={`✓ ${name}`} note={where_name}>
          {clockTime(stamp.at)}
        </Row>
      ))}
      {canWrite.value && (
        <TextEntry
          label="Another benchmark"
          action="Mark"
          maxLength={80}
          onSubmit={(name) => act({ do: "benchmark", name })}
        />
      )}
    </Sheet>
  );
}

function AreasSheet({ rule }: { rule: BenchmarkRule }) {
  return (
    <Sheet title={`${rule.name}: where?`}>
      <Choices>
        {[...areasOf(board()), null].map((area) => (
          <Button
            key={area?.key}
            pressed={metAt(board(), rule, area?.key ?? null) !== undefined}
            onClick={() => actAndClose({ do: "benchmark", name: rule.name, where: area?.name })}
          >
            {area?.name ?? "Everywhere"}
          </Button>
        ))}
      </Choices>
    </Sheet>
  );
}

/** The benchmarks, not yet met, that this position reports or that belong to its area. */
export function OwnBenchmarks({ position, most }: { position: Position; most?: number }) {
  const shown = board();
  const area = areasOf(shown).some(({ key }) => key === position.key) ? position : null;
  const gives = ({ given_by }: BenchmarkRule) =>
    given_by.some((id) => `-${position.key}-`.includes(`-${id}-`));
  const rules = [
    ...rulesOf(shown).filter(gives),
    ...rulesOf(shown).filter((rule) => area && rule.by_area && !gives(rule)),
  ];
  return (
    <>
      {rules
        .filter((rule) => !metAt(shown, rule, null) && !(area && metAt(shown, rule, area.key)))
        .slice(0, most)
        .map(({ id, name, by_area }, index) => (
          <Button
            key={id}
            tone={index === 0 && "primary"}
            onClick={() => act({ do: "benchmark", name, where: by_area ? area?.name : null })}
          >
            {name}
          </Button>
        ))}
    </>
  );
}
