/** Area Command: every working incident on one screen, each live and each offline-capable. */

import { alerts as alertsOf } from "../../sync/alerts/ranked.ts";
import "./area.css";
import { useEffect, useState } from "preact/hooks";
import { LinkState } from "../../shell/link.tsx";
import { Page } from "../../shell/page.tsx";
import { navigate } from "../../shell/route.ts";
import { incidents, link, now, openIncident, type Session } from "../../store/index.ts";
import { detail, headCount, radioName, title } from "../../sync/board/readings.ts";
import { alarmName, strategyName } from "../../sync/board/words.ts";
import { unitLabel } from "../../sync/text/names.ts";
import { Notice } from "../../ui/controls.tsx";
import { duration } from "../../ui/format.ts";
import { people } from "../shared/unit-text.ts";

const MOST_ALERTS = 3;

export function AreaCommand() {
  const working = incidents.value.filter(({ terminated }) => !terminated).reverse();
  return (
    <Page title="Area Command" wide aside={<LinkState status={link.value} />}>
      {!working.length && <Notice>No incident is working. Each appears here as it starts.</Notice>}
      <div class="area">
        {working.map(({ id }) => (
          <Summary key={id} id={id} />
        ))}
      </div>
    </Page>
  );
}

function Summary({ id }: { id: string }) {
  const [session, setSession] = useState<Session | Error | null>(null);
  useEffect(() => {
    const opening = openIncident(id);
    opening.then(setSession, setSession);
    return () =>
      void opening.then(
        (opened) => opened.close(),
        () => {},
      );
  }, [id]);
  if (session instanceof Error) return <Notice tone="warning">{session.message}</Notice>;
  if (!session) return null;
  const board = session.board.value;
  const alerts = alertsOf(board, now.value).filter(
    ({ level, snoozed }) => !snoozed && level !== "notice",
  );
  const count = headCount(board);
  const posture = [
    board.command.holders.map(unitLabel).join(" and ") || "Nobody has command",
    board.strategy && strategyName(board.profile, board.strategy),
    board.alarm > 1 && alarmName(board.alarm),
  ];
  return (
    <button
      type="button"
      class={`summary ${alerts[0]?.level ?? ""}`}
      onClick={() => navigate("incident", id)}
    >
      <span class="inline">
        <b class="grow">
          {board.drill && "Drill: "}
          {detail(board, "radio_name") ? radioName(board) : title(board)}
        </b>
        <b>{duration(now.value - (board.started_at ?? now.value))}</b>
      </span>
      <span>{posture.filter(Boolean).join(" · ")}</span>
      <strong>
        {people(count.inside, count.inside_unknown)} inside ·{" "}
        {people(count.on_scene, count.on_scene_unknown)} on scene
      </strong>
      {alerts.slice(0, MOST_ALERTS).map(({ title, level }) => (
        <span key={title} class={`notice ${level}`}>
          ⚠ {title}
        </span>
      ))}
      <span class="muted">
        {alerts.length > MOST_ALERTS
          ? `${alerts.length - MOST_ALERTS} more alerts`
          : !alerts.length && "✓ No alerts"}
      </span>
    </button>
  );
}
