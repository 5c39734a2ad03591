/** An incident: its bars, and between them the tablet's board or one of the phone's. */

import "./screen.css";
import { useEffect } from "preact/hooks";
import { alerts } from "../../shell/alerts.ts";
import { board, chartBoard, session } from "../../shell/current.ts";
import { Slot } from "../../shell/slots.tsx";
import { Troubles } from "../../shell/troubles.tsx";
import { canWrite } from "../../store/index.ts";
import { Boundary } from "../../ui/boundary.tsx";
import { sheet } from "../../ui/sheet.tsx";
import { Stage } from "../../ui/stage.tsx";
import { isTablet } from "../../ui/viewport.ts";
import { soundAlerts } from "../alarm/attention.ts";
import { AlertStrip } from "../alerts/strip.tsx";
import { Log } from "../log/log.tsx";
import { OrderStrip } from "../orders/strip.tsx";
import { BoardView } from "../shared/board-view.ts";
import { openMaydays } from "../shared/maydays.ts";
import { useFollowMyUnit } from "./follow.ts";
import { Header } from "./header.tsx";
import { PhoneBoard, PhoneChart } from "./phone.tsx";
import { deselect } from "./selection.ts";
import { TabletBoard } from "./tablet.tsx";
import { PhoneToolbar, TabletToolbar } from "./toolbar.tsx";

// Not with the screen, since an open incident still sounds while another page is shown.
soundAlerts();

export function IncidentScreen({ tab = "" }: { tab?: string }) {
  const tablet = isTablet.value;
  const covered = sheet.value !== null;
  useEffect(deselect, [covered, tablet]);
  useFollowMyUnit();
  // These appear at the top, which is no use to an officer who has scrolled down.
  const { maydays, par, par_owed } = board();
  const calling = maydays.filter(({ state }) => state !== "cleared").map(({ key }) => key);
  const withdrawal = par_owed.findLast(({ trigger }) =>
    ["defensive", "evacuation"].includes(trigger),
  );
  useEffect(() => {
    for (const part of document.querySelectorAll(".scroller, .rail")) part.scrollTo(0, 0);
  }, [`${calling}`, par?.stamp.event, withdrawal?.stamp.event, tab, session().station.value]);
  const view = {
    board: board(),
    alerts: alerts.value,
    ahead: chartBoard,
    readOnly: !canWrite.value,
  };
  return (
    <BoardView.Provider value={view}>
      <div
        class={`screen ${tablet ? "on-tablet" : "on-phone"} ${openMaydays().length ? "rescuing" : ""}`}
      >
        <Header />
        <Boundary>
          <OrderStrip />
          <AlertStrip />
          <Troubles />
          <Slot name="banner" />
        </Boundary>
        <Stage>
          {tablet ? (
            <TabletBoard />
          ) : tab ? (
            <div class="stack phone">{tab === "log" ? <Log /> : <PhoneChart />}</div>
          ) : (
            <PhoneBoard />
          )}
        </Stage>
        {tablet ? <TabletToolbar /> : <PhoneToolbar tab={tab} />}
      </div>
    </BoardView.Provider>
  );
}
