/** A phone opens on its own position: the objective, its crews, and what it reports. */

import { useContext } from "preact/hooks";
import type { Position } from "../../generated/board.ts";
import { act, actAndClose, atCommand, board, session } from "../../shell/current.ts";
import { Button, Choices, Notice, Pick, Section } from "../../ui/controls.tsx";
import { openSheet, Sheet } from "../../ui/sheet.tsx";
import { Reminders } from "../alerts/reminders.tsx";
import { FirstSteps } from "../command/first-steps.tsx";
import { StrategySheet } from "../command/strategy.tsx";
import { TerminateSheet } from "../command/terminate.tsx";
import { MaydayPanels } from "../mayday/panel.tsx";
import { RecentOrders, WhoHasTheEvacuation } from "../orders/receipts.tsx";
import { StillInside } from "../par/evacuation.tsx";
import { EvacuationChecklist } from "../par/evacuation-checklist.tsx";
import { ParProgress, ParSheet } from "../par/roll.tsx";
import { AirSheet } from "../picture/welfare.tsx";
import { BoardView } from "../shared/board-view.ts";
import { isKeptOut } from "../shared/picture-text.ts";
import { missionOf } from "../shared/position-text.ts";
import { crewsOf, positionsUnder } from "../shared/responsibility.ts";
import { assignActions } from "../shared/unit-actions.ts";
import { UnitPicker } from "../shared/unit-picker.tsx";
import { ContactButtons } from "../units/sheet.tsx";
import { Benchmarks, BenchmarksSheet, OwnBenchmarks } from "../work/benchmarks.tsx";
import { AwaitingCommand, Objectives } from "../work/plan.tsx";
import { Conditions, HazardSheet, ProgressSheet, RequestSheet } from "../work/reports.tsx";
import { Timers } from "../work/timers.tsx";
import { FirePanel } from "./fire-panel.tsx";
import { StationPicker } from "./station.tsx";
import { FullChart } from "./tablet.tsx";
import { Tile } from "./tile.tsx";
import { CommandButtons } from "./toolbar.tsx";

export function PhoneBoard() {
  const { board, readOnly } = useContext(BoardView);
  const station = board.positions.find(({ key }) => key === session().station.value);
  return (
    <div class="stack phone">
      <MaydayPanels />
      {(readOnly || !(station || atCommand())) && <StillInside />}
      {readOnly ? (
        <PhoneChart />
      ) : atCommand() ? (
        <CommandPhone />
      ) : station ? (
        <MyPosition position={station} />
      ) : (
        <>
          <FirstSteps commandOnly />
          <StationPicker />
        </>
      )}
    </div>
  );
}

export function PhoneChart() {
  return (
    <>
      <FirePanel />
      <FullChart />
      <Reminders />
    </>
  );
}

function CommandPhone() {
  const { units, positions, profile } = board();
  return (
    <>
      <WhoHasTheEvacuation />
      <StillInside />
      <ParProgress />
      <EvacuationChecklist />
      <AwaitingCommand />
      <PhoneChart />
      <RecentOrders />
      <Choices>
        {units.length > 1 || positions.length > 0 ? (
          <>
            <Button onClick={() => openSheet(<StrategySheet />)}>{profile.words.strategy}</Button>
            <CommandButtons />
          </>
        ) : (
          <Button onClick={() => openSheet(<TerminateSheet />)}>
            {board().ended_at === null ? "Terminate" : "Reopen"}
          </Button>
        )}
      </Choices>
      <Timers />
      {units.length > 1 && <Benchmarks most={4} />}
    </>
  );
}

function MyPosition({ position }: { position: Position }) {
  const { board } = useContext(BoardView);
  const { key, name } = position;
  const mine = positionsUnder(board, key);
  const crews = crewsOf(board, mine);
  const addCrew = (
    <Sheet title={`Who is joining ${name}?`}>
      <UnitPicker
        except={crews.filter((unit) => unit.position)}
        onPick={(unit) => actAndClose({ do: "assign", unit, to: name })}
      />
    </Sheet>
  );
  const addButton = (
    <Button tone="quiet" onClick={() => openSheet(addCrew)}>
      + Crew
    </Button>
  );
  return (
    <>
      <StillInside positions={mine} />
      <ParProgress positions={mine} />
      <FirstSteps commandOnly />
      {isKeptOut(board, key) && <Notice tone="warning">Keep out of {name}.</Notice>}
      <Objectives position={key} />
      <Section title="My crews">
        {!crews.length && <Notice>No crews here yet. {missionOf(board.profile, position)}</Notice>}
        {crews
          .toSorted((one, other) => one.since - other.since)
          .map((unit) => (
            <div key={unit.key} class="inline crew">
              <Tile unit={unit} large />
              {unit.inside && <ContactButtons unit={unit} record={act} />}
              {unit.inside && (
                <Button
                  label={`Air: ${unit.name}`}
                  onClick={() => openSheet(<AirSheet unitKey={unit.key} />)}
                >
                  Air
                </Button>
              )}
            </div>
          ))}
        {!crews.length && addButton}
      </Section>
      <Conditions position={position} />
      <FirePanel ownCrews />
      <Section title="Report">
        <Choices>
          <OwnBenchmarks position={position} most={2} />
          <Button onClick={() => openSheet(<ProgressSheet position={name} />)}>Progress</Button>
          <Button onClick={() => openSheet(<ParSheet positions={mine} />)}>
            {board.profile.words.par}
          </Button>
          <Button onClick={() => openSheet(<RequestSheet position={name} />)}>Need</Button>
          <Button onClick={() => openSheet(<HazardSheet where={name} />)}>Hazard</Button>
          <Button onClick={() => openSheet(<BenchmarksSheet />)}>Benchmarks</Button>
          {crews.some((unit) => unit.inside) && (
            <Button onClick={() => openSheet(<ComingOut positions={mine} />)}>Coming out</Button>
          )}
        </Choices>
      </Section>
      {crews.length > 0 && addButton}
      <Reminders />
    </>
  );
}

function ComingOut({ positions }: { positions: string[] }) {
  const crews = board().units.filter(
    (unit) => unit.inside && positions.includes(unit.position ?? ""),
  );
  const send = (to: string | null) =>
    actAndClose(...crews.flatMap((unit) => assignActions(unit, to)));
  return (
    <Sheet title="Coming out">
      <p>
        Record it once {crews.map(({ name }) => name).join(", ")} are out. For one crew, tap that
        crew.
      </p>
      <Pick options={["Rehab", "Staging"]} name={(to) => `Out to ${to}`} onPick={send}>
        <Button onClick={() => send(null)}>Out, unassigned</Button>
      </Pick>
    </Sheet>
  );
}
