/** The log in plain sentences, newest first, with who and when. */

import "./log.css";
import { useMemo, useState } from "preact/hooks";
import type { LogLine } from "../../generated/board.ts";
import { act, actAndClose, board, session } from "../../shell/current.ts";
import { canWrite } from "../../store/index.ts";
import { MINUTE } from "../../sync/events/fields.ts";
import { Button, Field, Pick, Section, TextEntry } from "../../ui/controls.tsx";
import { clockTime, dayAndTime } from "../../ui/format.ts";
import { openSheet, Sheet } from "../../ui/sheet.tsx";

const PAGE = 60;
const DAY = 24 * 60 * MINUTE;

function useNewest(count: number): LogLine[] {
  return useMemo(() => session().incident.lines(count).reverse(), [board(), count]);
}

/** How an entry reached this device, if not straight from its writer or the server. */
function carriedBy({ stamp }: LogLine): string {
  const entry = session().incident.facts.find(stamp.event)[0];
  const via = entry && session().arrival(entry.event)?.via;
  return via && via !== "here" && via !== "server" ? `by way of ${via}` : "";
}

function notes(line: LogLine): string {
  const { stamp, recorded_at, undone } = line;
  return [
    stamp.by,
    undone && "undone",
    Math.abs(stamp.at - recorded_at) >= MINUTE && `recorded at ${clockTime(recorded_at)}`,
    carriedBy(line),
    !session().confirmed(stamp.event) && "not on the server yet",
  ]
    .filter(Boolean)
    .join(" · ");
}

export function Log() {
  const [count, setCount] = useState(PAGE);
  const lines = useNewest(count);
  return (
    <>
      {canWrite.value && (
        <TextEntry
          label="Note"
          action="Add"
          maxLength={4000}
          onSubmit={(text) => act({ do: "note", text })}
        />
      )}
      <ol class="log" aria-label="Log">
        {lines.map((line) => (
          <li key={line.stamp.event + line.sentence} class={line.undone ? "undone" : ""}>
            <button
              type="button"
              disabled={!canWrite.value}
              onClick={() => openSheet(<EntrySheet line={line} />)}
            >
              <time>{clockTime(line.stamp.at)}</time>
              <span>
                <span class="sentence">{line.sentence}</span>
                <small>{notes(line)}</small>
              </span>
            </button>
          </li>
        ))}
      </ol>
      {lines.length === count && (
        <Button onClick={() => setCount(count * 2)}>Earlier entries</Button>
      )}
    </>
  );
}

export function LogSheet() {
  return (
    <Sheet title="Log">
      <Log />
    </Sheet>
  );
}

export function RecentLog() {
  return (
    <Section title="Log">
      <button type="button" class="recent" onClick={() => openSheet(<LogSheet />)}>
        {useNewest(8)
          .filter(({ kind }) => kind !== "detail")
          .slice(0, 5)
          .map(({ stamp, sentence, undone }) => (
            <span key={stamp.event + sentence} class={undone ? "undone" : ""}>
              <time>{clockTime(stamp.at)}</time> <span class="sentence">{sentence}</span>
            </span>
          ))}
      </button>
    </Section>
  );
}

/** The instant with this time of day that is nearest the entry, which may be across midnight. */
function nearest(timeOfDay: string, near: number): number {
  const [hours = 0, minutes = 0] = timeOfDay.split(":").map(Number);
  const candidates = [-DAY, 0, DAY].map((shift) =>
    new Date(near + shift).setHours(hours, minutes, 0, 0),
  );
  return candidates.reduce((best, at) => (Math.abs(at - near) < Math.abs(best - near) ? at : best));
}

function EntrySheet({ line }: { line: LogLine }) {
  const { event, at } = line.stamp;
  const [typed, setTyped] = useState(clockTime(at));
  const correct = (happened: number) => actAndClose({ do: "correct_time", event, happened });
  return (
    <Sheet title="Log entry">
      <p class="notice say">{line.sentence}</p>
      <p class="muted">
        {dayAndTime(at)} · {notes(line)}
      </p>
      {line.undoable && (
        <Button onClick={() => actAndClose({ do: "undo", events: [event] })}>
          Undo this entry
        </Button>
      )}
      <Section title="It really happened">
        <Pick
          options={[1, 2, 5, 10]}
          name={(n) => `${n} min earlier`}
          onPick={(n) => correct(at - n * MINUTE)}
        />
        <div class="inline entry">
          <Field label="At" type="time" value={typed} onInput={setTyped} />
          <Button disabled={!typed} onClick={() => correct(nearest(typed, at))}>
            Set the time
          </Button>
        </div>
      </Section>
    </Sheet>
  );
}
