/** The most pressing alert, in a strip that is always there. Notices wait in `Reminders`. */

import { useComputed } from "@preact/signals";
import { useContext } from "preact/hooks";
import type { Alert, Board } from "../../generated/board.ts";
import { session } from "../../shell/current.ts";
import { noSignal, unsentAdvice } from "../../shell/link.tsx";
import { navigate, route } from "../../shell/route.ts";
import { now } from "../../store/index.ts";
import { Button, Notice } from "../../ui/controls.tsx";
import { clockTime } from "../../ui/format.ts";
import { openSheet, Sheet } from "../../ui/sheet.tsx";
import { isTablet } from "../../ui/viewport.ts";
import { mayFallAsleep } from "../alarm/awake.ts";
import { canSound } from "../alarm/sound.ts";
import { MaydayStatus } from "../mayday/status.tsx";
import { BoardView } from "../shared/board-view.ts";
import { isKeptOut } from "../shared/picture-text.ts";
import { myAlerts, parAwaitsMyCrews } from "../shared/responsibility.ts";
import { AlertLine, AlertLines } from "./line.tsx";

export function AlertStrip() {
  const { board, alerts } = useContext(BoardView);
  const mine = interrupting(board, alerts);
  const awake = mine.filter((alert) => !alert.snoozed);
  const calling = board.maydays.find(({ state }) => state === "unacknowledged");
  const offline = useComputed(() => session().link.value.state === "offline").value;
  // An acknowledged Mayday has the header and its own panel, which leaves this for the rest.
  const top = awake.find(({ code }) => code !== "mayday");
  const others = mine.filter(
    (alert) => alert.code !== "mayday" && (calling || alert !== top),
  ).length;
  // The roll is on a phone's first tab, so the others point to it.
  const awaited = !isTablet.value && route.value[2] !== undefined && parAwaitsMyCrews(board);
  const all = others > 0 && (
    <Button label={`${others} more alerts`} onClick={() => openSheet(<AlertsSheet />)}>
      +{others}
    </Button>
  );
  return (
    <section aria-label="Alerts" class="alerts">
      <p class="unseen" role="alert">
        {awake[0]?.title}
      </p>
      {calling ? (
        <MaydayStatus mayday={calling}>{all}</MaydayStatus>
      ) : awaited && top?.level !== "life" ? (
        <div class="strip warning">
          <strong class="grow">{board.profile.words.par} is called. Crews are waiting.</strong>
          <Button onClick={() => navigate("incident", session().id)}>Answer</Button>
        </div>
      ) : top ? (
        <AlertLine key={`${top.code} ${top.about}`} alert={top}>
          {all}
        </AlertLine>
      ) : (
        <div class={`strip ${offline ? "warning" : ""}`}>
          <p class="grow">{offline ? <NoSignal /> : <AllQuiet board={board} />}</p>
          {all}
        </div>
      )}
      {!board.terminated && !canSound.value && (top || calling || offline) && (
        <p class="sliver">{SILENT}</p>
      )}
    </section>
  );
}

/** One order to come out is one alert, however many crews are inside. The board lists them. */
function interrupting(board: Board, all: Alert[]): Alert[] {
  const alerts = myAlerts(all).filter(({ level }) => level !== "notice");
  const inside = alerts.filter(
    ({ code, snoozed, position }) =>
      code === "should_be_out" && !snoozed && !isKeptOut(board, position),
  );
  const title = `${inside.length} crews are still inside.`;
  return inside.length < 2
    ? alerts
    : alerts.flatMap((alert) =>
        alert === inside[0]
          ? { ...alert, about: null, title }
          : inside.includes(alert)
            ? []
            : alert,
      );
}

const SILENT = "This device cannot sound an alarm until you tap it.";

function NoSignal() {
  const status = session().link.value;
  return (
    <>
      <strong>{noSignal(status, now.value)}.</strong> {unsentAdvice(status)}
    </>
  );
}

function AllQuiet({ board }: { board: Board }) {
  if (board.terminated) return <strong>Terminated at {clockTime(board.ended_at ?? 0)}.</strong>;
  if (board.maydays.some(({ state }) => state !== "cleared")) {
    return <strong>A {board.profile.words.mayday} is open. Keep the channel clear.</strong>;
  }
  const cautions = [
    !canSound.value && SILENT,
    mayFallAsleep.value && "The screen may go dark, and the alarm stops with it.",
  ];
  return <span class="muted">✓ No alerts. {cautions.filter(Boolean).join(" ")}</span>;
}

function AlertsSheet() {
  const { board, alerts } = useContext(BoardView);
  const mine = interrupting(board, alerts);
  return (
    <Sheet title="Alerts">
      {mine.length ? <AlertLines alerts={mine} /> : <Notice>No alerts.</Notice>}
    </Sheet>
  );
}
