/** The sample fire, folded in memory. It joins no department and stores nothing. */

import { useEffect, useMemo, useState } from "preact/hooks";
import type { SampleFire } from "../../generated/wire/training.ts";
import { api } from "../../store/index.ts";
import { alerts as alertsOf } from "../../sync/alerts/ranked.ts";
import type { Event } from "../../sync/events/event.ts";
import { readEvent } from "../../sync/replica/codec.ts";
import { Incident } from "../../sync/replica/incident.ts";
import { Button, Notice } from "../../ui/controls.tsx";
import { duration } from "../../ui/format.ts";
import { Sheet } from "../../ui/sheet.tsx";
import { Chart } from "../board/chart.tsx";
import { BoardView } from "../shared/board-view.ts";

const TICK_MS = 500;
const SPEED = 20;
const FIRST_ARRIVAL_MS = 4 * 60_000;

export function Sample() {
  const [events, setEvents] = useState<Event[]>([]);
  const [failure, setFailure] = useState("");
  useEffect(() => {
    api<SampleFire>("GET", "/sample-fire").then(
      (fire) => setEvents(fire.events.map(readEvent)),
      (error: Error) => setFailure(error.message),
    );
  }, []);
  return (
    <Sheet title="Drill: a sample two-alarm fire" wide>
      {failure && <Notice tone="warning">{failure}</Notice>}
      {events.length > 0 && <Playback events={events} />}
      <p class="muted">
        To work this fire yourself, join and open Training. To see a tablet and a phone lose and
        regain signal, run <code>fireground demo</code>.
      </p>
    </Sheet>
  );
}

function Playback({ events }: { events: Event[] }) {
  const times = events.map((event) => event.envelope.at);
  const [start, end] = [Math.min(...times), Math.max(...times)];
  const [now, setNow] = useState(start + FIRST_ARRIVAL_MS);
  const [paused, setPaused] = useState(false);
  const over = now >= end;
  useEffect(() => {
    if (paused || over) return;
    const timer = setInterval(() => setNow((at) => Math.min(at + TICK_MS * SPEED, end)), TICK_MS);
    return () => clearInterval(timer);
  }, [paused, over, end]);
  const past = events.filter((event) => event.envelope.at <= now);
  const incident = useMemo(() => new Incident(past), [past.length]);
  const { board } = incident;
  return (
    <>
      <div class="inline">
        <p class="grow">
          <strong>{duration(now - start)}</strong> {incident.lines().at(-1)?.sentence}
        </p>
        <Button onClick={() => (over ? setNow(start + FIRST_ARRIVAL_MS) : setPaused(!paused))}>
          {over ? "Play again" : paused ? "Play" : "Pause"}
        </Button>
      </div>
      <BoardView.Provider value={{ board, now, alerts: alertsOf(board, now), readOnly: true }}>
        <Chart />
      </BoardView.Provider>
    </>
  );
}
