/** The after-action review: a slider through the incident, and five ways to look at it. */

import "./review.css";
import { useEffect, useMemo, useState } from "preact/hooks";
import { session } from "../../shell/current.ts";
import { Incident } from "../../sync/replica/incident.ts";
import { Button, Pick } from "../../ui/controls.tsx";
import { Sheet } from "../../ui/sheet.tsx";
import { BoardThen, ThisDevice } from "./boards.tsx";
import { type History, history } from "./history.ts";
import { AlertTimes, Milestones } from "./lists.tsx";
import { exactTime, length, type Moment } from "./moment.ts";
import { OrderTimes } from "./orders.tsx";
import { period } from "./period.ts";
import { Timeline } from "./timeline.tsx";

const TABS = ["Board", "Timeline", "Times", "Alerts", "This device"] as const;
const SLICE_MS = 30;

/** Works out the history in slices, so that a Mayday on the live board is never kept waiting. */
function useHistory(incident: Incident): History | null {
  const [found, setFound] = useState<History | null>(null);
  useEffect(() => {
    const folds = history(incident);
    const slice = () => {
      const until = performance.now() + SLICE_MS;
      let step = folds.next();
      while (!step.done && performance.now() < until) step = folds.next();
      if (step.done) setFound(step.value);
      else timer = setTimeout(slice);
    };
    let timer = setTimeout(slice);
    return () => clearTimeout(timer);
  }, [incident]);
  return found;
}

export function ReviewSheet() {
  const whole = useMemo(() => {
    const incident = new Incident(session().log.events);
    return { incident, lines: incident.lines(), period: period(incident) };
  }, []);
  const { start, end } = whole.period;
  // A finished incident's last board is empty.
  const [time, setTime] = useState(
    whole.incident.board.terminated ? Math.round((start + end) / 2) : end,
  );
  const [tab, setTab] = useState<(typeof TABS)[number]>("Board");
  const past = useHistory(whole.incident);
  const show = (at: number) => {
    setTime(at);
    setTab("Board");
  };
  const moment = { ...whole, time, show };
  return (
    <Sheet title={whole.incident.board.drill ? "Review of a drill" : "After-action review"} wide>
      <div class="review-controls stack">
        <Slider moment={moment} onMove={setTime} />
        <Pick options={TABS} picked={(one) => one === tab} onPick={setTab} />
      </div>
      {tab === "Board" && <BoardThen moment={moment} />}
      {tab === "Timeline" && <Timeline moment={moment} pars={past?.pars ?? []} />}
      {tab === "This device" && <ThisDevice moment={moment} onMove={setTime} />}
      {(tab === "Times" || tab === "Alerts") && !past && (
        <p role="status">Going through the log…</p>
      )}
      {tab === "Times" && past && <Milestones moment={moment} pars={past.pars} />}
      {tab === "Times" && past && <OrderTimes moment={moment} />}
      {tab === "Alerts" && past && <AlertTimes moment={moment} past={past} />}
    </Sheet>
  );
}

function Slider({ moment, onMove }: { moment: Moment; onMove: (time: number) => void }) {
  const { time, lines } = moment;
  const { start, end } = moment.period;
  const worked = lines.filter(
    ({ stamp, undone }) => !undone && start <= stamp.at && stamp.at <= end,
  );
  const earlier = worked.findLast(({ stamp }) => stamp.at < time);
  const later = worked.find(({ stamp }) => stamp.at > time);
  return (
    <div class="review-slider">
      <p>
        <b>Looking back at {exactTime(time)}</b>{" "}
        <span class="muted">{length(time - start)} in</span>
        <small>{worked.findLast(({ stamp }) => stamp.at <= time)?.sentence}</small>
      </p>
      <Button
        label="Previous entry"
        disabled={!earlier}
        onClick={() => onMove(earlier?.stamp.at ?? start)}
      >
        ‹
      </Button>
      <input
        type="range"
        aria-label="Time"
        aria-valuetext={exactTime(time)}
        max={Math.ceil((end - start) / 1000)}
        value={Math.ceil((time - start) / 1000)}
        onInput={({ currentTarget }) =>
          onMove(Math.min(start + currentTarget.valueAsNumber * 1000, end))
        }
      />
      <Button label="Next entry" disabled={!later} onClick={() => onMove(later?.stamp.at ?? end)}>
        ›
      </Button>
    </div>
  );
}
