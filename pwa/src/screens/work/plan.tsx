/** The action plan: priorities, objectives, and what is waiting on Command. */

import type { Outcome, Task } from "../../generated/board.ts";
import { act, actAndClose, board } from "../../shell/current.ts";
import { canWrite } from "../../store/index.ts";
import { OUTCOMES } from "../../sync/board/words.ts";
import { Button, Choices, Row, Section } from "../../ui/controls.tsx";
import { clockTime } from "../../ui/format.ts";
import { openSheet, Sheet } from "../../ui/sheet.tsx";
import { progressInWords } from "../shared/picture-text.ts";
import { PlacePicker } from "../shared/position-picker.tsx";
import { Checklist } from "./checklist.tsx";
import { PatientTotals } from "./patients.tsx";
import { HazardSheet, Phrase, RequestSheet } from "./reports.tsx";

const isLive = ({ outcome }: Task): boolean => outcome === "open" || outcome === "unable";

function TaskRow({ task, offers, movable }: { task: Task; offers: Outcome[]; movable?: boolean }) {
  const { key, text, outcome, changed } = task;
  const owner = board().positions.find((position) => position.key === task.position)?.name;
  const note = [owner, outcome !== "open" && OUTCOMES[outcome], clockTime(changed.at)]
    .filter(Boolean)
    .join(" · ");
  const reassign = (
    <Sheet title={`${text}: whose is it?`}>
      <PlacePicker
        onPick={(position) =>
          actAndClose({ do: "update_task", task: key, position, outcome: "open" })
        }
      />
    </Sheet>
  );
  const labels: Record<string, string> = { ...OUTCOMES, declined: movable ? "Drop" : "Decline" };
  return (
    <Row title={text} note={note}>
      {canWrite.value &&
        isLive(task) &&
        offers.map((next) => (
          <Button
            key={next}
            label={`${labels[next]}: ${text}`}
            onClick={() => act({ do: "update_task", task: key, outcome: next })}
          >
            {labels[next]}
          </Button>
        ))}
      {canWrite.value && movable && isLive(task) && (
        <Button onClick={() => openSheet(reassign)}>Assign</Button>
      )}
    </Row>
  );
}

export function Objectives({ position }: { position: string }) {
  const tasks = board().objectives.filter(
    (task) => task.position === position && task.outcome === "open",
  );
  const asked = board()
    .requests.filter((task) => task.position === position)
    .slice(-3);
  return (
    <>
      {tasks.length > 0 && (
        <Section title={tasks.length > 1 ? "Objectives" : "Objective"}>
          {tasks.map((task) => (
            <TaskRow key={task.key} task={task} offers={["done", "unable"]} />
          ))}
        </Section>
      )}
      {asked.length > 0 && (
        <p class="muted">
          Asked for:{" "}
          {asked
            .map(({ text, outcome }) => `${text} (${outcome === "open" ? "waiting" : outcome})`)
            .join(", ")}
        </p>
      )}
    </>
  );
}

function Requests({ tasks }: { tasks: Task[] }) {
  if (!tasks.length) return null;
  return (
    <Section title="Requests">
      {tasks.map((task) => (
        <TaskRow key={task.key} task={task} offers={["filled", "declined"]} />
      ))}
    </Section>
  );
}

function Hazards({ most = Infinity }: { most?: number }) {
  const hazards = board().hazards.slice(-most);
  if (!hazards.length) return null;
  return (
    <Section title="Hazards">
      {hazards.map(({ text, where, stamp }) => (
        <p key={stamp.event} class="caution">
          ⚠ {clockTime(stamp.at)} {text}
          {where && `, ${where}`}
        </p>
      ))}
    </Section>
  );
}

/** Lists what is waiting for Command to deal with it. */
export function AwaitingCommand() {
  return (
    <>
      <Requests tasks={board().requests.filter(isLive)} />
      <Hazards most={3} />
      <PatientTotals />
    </>
  );
}

export function ObjectiveSheet({ position }: { position?: string }) {
  const choose = (text: string) =>
    position
      ? actAndClose({ do: "objective", text, position })
      : openSheet(
          <Sheet title={`${text}: whose is it?`}>
            <PlacePicker
              except={["command"]}
              onPick={(to) => actAndClose({ do: "objective", text, position: to })}
            />
            <Button onClick={() => actAndClose({ do: "objective", text })}>Nobody's yet</Button>
          </Sheet>,
        );
  return (
    <Sheet title={position ? `Objective for ${position}` : "Objective"}>
      <Phrase picks="objectives" onPick={choose} />
    </Sheet>
  );
}

export function PlanSheet() {
  const { objectives, requests, positions } = board();
  const reporting = positions.filter(({ progress }) => progress);
  return (
    <Sheet title="Action plan">
      {canWrite.value && (
        <Choices>
          <Button onClick={() => openSheet(<ObjectiveSheet />)}>+ Objective</Button>
          <Button onClick={() => openSheet(<RequestSheet />)}>+ Request</Button>
          <Button onClick={() => openSheet(<HazardSheet />)}>+ Hazard</Button>
        </Choices>
      )}
      {objectives.length > 0 && (
        <Section title="Objectives">
          {objectives.map((task) => (
            <TaskRow
              key={task.key}
              task={task}
              offers={["done", task.outcome === "unable" ? "declined" : "unable"]}
              movable
            />
          ))}
        </Section>
      )}
      <Requests tasks={requests} />
      <Hazards />
      {reporting.length > 0 && (
        <Section title="Latest reports">
          {reporting.map(
            ({ key, name, progress }) =>
              progress && (
                <Row
                  key={key}
                  title={`${name}, ${clockTime(progress.stamp.at)}`}
                  note={progressInWords(progress)}
                />
              ),
          )}
        </Section>
      )}
      <Checklist id="priorities" />
    </Sheet>
  );
}
