/** The most pressing alert, in a strip that is always there so that the board never shifts. */

import { useComputed } from "@preact/signals";
import { useContext } from "preact/hooks";
import type { Alert, Board } from "../../generated/board.ts";
import { act, session } from "../../shell/current.ts";
import { noSignal, unsentAdvice } from "../../shell/link.tsx";
import { navigate, route } from "../../shell/route.ts";
import { canWrite, identity, now } from "../../store/index.ts";
import { Button, Notice } from "../../ui/controls.tsx";
import { clockTime } from "../../ui/format.ts";
import { openSheet, Sheet } from "../../ui/sheet.tsx";
import { isTablet } from "../../ui/viewport.ts";
import { mayFallAsleep } from "../alarm/awake.ts";
import { canSound } from "../alarm/sound.ts";
import { MaydayStatus } from "../mayday/status.tsx";
import { BoardView } from "../shared/board-view.ts";
import { myAlerts, parAwaitsMyCrews } from "../shared/responsibility.ts";
import { remedies } from "./remedies.tsx";

export function AlertStrip() {
  const { board, alerts } = useContext(BoardView);
  const mine = mergeStillInside(myAlerts(alerts));
  const awake = mine.filter((alert) => !alert.snoozed);
  const calling = board.maydays.find(({ state }) => state === "unacknowledged");
  const offline = useComputed(() => session().link.value.state === "offline").value;
  // An acknowledged Mayday has the header and its own panel, which leaves this for the rest.
  const top = awake.find(
    ({ code, level }) => code !== "mayday" && !(offline && level === "notice"),
  );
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
        <AlertLine key={`${top.code} ${top.about}`} alert={top} board={board}>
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
function mergeStillInside(alerts: Alert[]): Alert[] {
  const inside = alerts.filter(({ code, snoozed }) => code === "should_be_out" && !snoozed);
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
    mayFallAsleep.value && "The screen may go dark, and a dark phone is silent.",
  ];
  return <span class="muted">✓ No alerts. {cautions.filter(Boolean).join(" ")}</span>;
}

/** An alert's advice. For a conflict, it says who recorded what, and which the board shows. */
function adviceFor(alert: Alert, board: Board): string {
  const conflict = board.conflicts.find(
    ({ about, question }) => about === alert.about && question === alert.title,
  );
  if (!conflict) return alert.advice;
  const sides = conflict.choices.map(({ label, stamp }) => {
    const who = stamp.device === identity.value?.device.id ? "You" : stamp.by;
    return `${who} recorded ${label} at ${clockTime(stamp.at)}.`;
  });
  const inside =
    conflict.fact === "place" &&
    board.units.some((unit) => unit.key === alert.about && unit.inside);
  const meanwhile = conflict.choices.find(({ shown }) => shown)?.label;
  return [...sides, inside ? "Counted as inside." : meanwhile && `Showing ${meanwhile}.`].join(" ");
}

interface LineProps {
  alert: Alert;
  board: Board;
  children?: preact.ComponentChildren;
}

function AlertLine({ alert, board, children }: LineProps) {
  const { code, about, title, level, snoozed } = alert;
  const snoozable = !snoozed && code !== "mayday" && !(code === "should_be_out" && about === null);
  const snooze = () => act({ do: "snooze", code, about, title: [...title].slice(0, 200).join("") });
  return (
    <div class={`strip fresh ${snoozed ? "" : level === "notice" ? "notice-level" : level}`}>
      <p class="grow">
        <strong>
          {level !== "notice" && "⚠ "}
          {title}
        </strong>{" "}
        {adviceFor(alert, board)} {snoozed && <em>Snoozed.</em>}
      </p>
      {children}
      <div class={`inline remedies ${isTablet.value ? "" : "fill"}`}>
        {canWrite.value &&
          remedies(board, alert).map(([label, apply]) => (
            <Button key={label} onClick={apply}>
              {label}
            </Button>
          ))}
        {canWrite.value && snoozable && (
          <Button onClick={snooze}>{code === "timer" ? "OK" : "Snooze"}</Button>
        )}
      </div>
    </div>
  );
}

function AlertsSheet() {
  const { board, alerts } = useContext(BoardView);
  const mine = mergeStillInside(myAlerts(alerts)).toSorted(
    (one, other) => Number(one.snoozed) - Number(other.snoozed),
  );
  return (
    <Sheet title="Alerts">
      <div class="stack listed">
        {mine.map((alert) => (
          <AlertLine
            key={`${alert.code} ${alert.about} ${alert.title}`}
            alert={alert}
            board={board}
          />
        ))}
      </div>
      {!mine.length && <Notice>No alerts.</Notice>}
    </Sheet>
  );
}
