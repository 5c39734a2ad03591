/** The top bar: what and how long, the head count, and how old the board is. */

import { useComputed } from "@preact/signals";
import { COMMAND } from "../../generated/board.ts";
import { board, session } from "../../shell/current.ts";
import { LinkState } from "../../shell/link.tsx";
import { canWrite, now } from "../../store/index.ts";
import { detail, headCount, radioName, title } from "../../sync/board/readings.ts";
import { alarmName, strategyName, typeName } from "../../sync/board/words.ts";
import { unitLabel } from "../../sync/text/names.ts";
import { Button } from "../../ui/controls.tsx";
import { duration } from "../../ui/format.ts";
import { openSheet } from "../../ui/sheet.tsx";
import { isTablet } from "../../ui/viewport.ts";
import { isEvacuating } from "../alarm/emergencies.ts";
import { DetailsSheet } from "../command/details.tsx";
import { StrategySheet } from "../command/strategy.tsx";
import { MaydayButton } from "../mayday/declare.tsx";
import { ParButton } from "../par/button.tsx";
import { openMaydays } from "../shared/maydays.ts";
import { Since } from "../shared/since.tsx";
import { people } from "../shared/unit-text.ts";
import { StationSheet } from "./station.tsx";

export function Header() {
  const shown = board();
  const { profile, strategy } = shown;
  const [mayday] = openMaydays();
  const station = shown.positions.find(({ key }) => key === session().station.value);
  const name = detail(shown, "radio_name") ? radioName(shown) : title(shown);
  const tablet = isTablet.value;
  const evacuating = useComputed(() => isEvacuating(board())).value && !mayday;
  const facts = tablet
    ? [
        typeName(profile, shown.type),
        detail(shown, "fire_status"),
        shown.alarm > 1 && alarmName(shown.alarm),
        title(shown),
        detail(shown, "address"),
      ]
    : [
        station && (detail(shown, "radio_name") || name),
        shown.command.holders.map(unitLabel).join(", "),
        strategy && strategyName(profile, strategy),
        detail(shown, "fire_status"),
      ];
  const heading = mayday
    ? `${profile.words.mayday.toUpperCase()} · ${mayday.unit ? unitLabel(mayday.unit) : "caller unknown"}`
    : tablet || !station
      ? name
      : station.name;
  const edit = () =>
    openSheet(tablet || session().station.value === COMMAND ? <DetailsSheet /> : <StationSheet />);
  const { inside, inside_unknown, on_scene, on_scene_unknown } = headCount(shown);
  return (
    <header class={`bar incident ${mayday || evacuating ? "emergency" : ""}`}>
      <h1>
        <button type="button" disabled={!canWrite.value} onClick={edit}>
          {shown.drill && <mark>Drill</mark>}{" "}
          {evacuating ? (
            <>
              {profile.words.evacuate.toUpperCase()} · <Since at={shown.evacuated_at ?? 0} />
            </>
          ) : (
            heading
          )}
          <small>
            {[
              shown.terminated && "Terminated",
              evacuating && heading,
              ...new Set(facts.filter((fact) => fact !== heading)),
            ]
              .filter(Boolean)
              .join(" · ")}
          </small>
        </button>
      </h1>
      <Elapsed
        from={mayday?.stamp.at ?? shown.started_at}
        to={shown.terminated ? shown.ended_at : null}
      />
      {tablet && (
        <>
          <Button disabled={!canWrite.value} onClick={() => openSheet(<StrategySheet />)}>
            {strategy ? strategyName(profile, strategy) : profile.words.strategy}
          </Button>
          <ParButton />
        </>
      )}
      <p class="standing">
        <b>
          {people(inside, inside_unknown)} inside · {people(on_scene, on_scene_unknown)} on scene
        </b>
        <LinkState status={session().link.value} />
      </p>
      {tablet && <MaydayButton />}
    </header>
  );
}

function Elapsed({ from, to }: { from: number | null; to: number | null }) {
  const end = to ?? now.value;
  return (
    <p class="elapsed" role="timer" aria-label="Elapsed time">
      {duration(end - (from ?? end))}
    </p>
  );
}
