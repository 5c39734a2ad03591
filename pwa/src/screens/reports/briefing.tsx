/** A briefing sheet made on the device, so that it prints or shares with no signal. */

import "./briefing.css";
import { render } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import type { Board, Unit } from "../../generated/board.ts";
import { alerts } from "../../shell/alerts.ts";
import { board, session } from "../../shell/current.ts";
import { identity, now } from "../../store/index.ts";
import { detail, title } from "../../sync/board/readings.ts";
import { typeName } from "../../sync/board/words.ts";
import { append } from "../../sync/lists.ts";
import { unitLabel } from "../../sync/text/names.ts";
import { Button, Choices } from "../../ui/controls.tsx";
import { clockTime, dayAndTime } from "../../ui/format.ts";
import { Sheet } from "../../ui/sheet.tsx";
import { showFailure } from "../../ui/toast.tsx";
import { briefing } from "../command/briefing.ts";
import { airInWords } from "../shared/picture-text.ts";
import { leaderTitle, whereIs } from "../shared/position-text.ts";
import { crewSize } from "../shared/unit-text.ts";

type Rows = Array<[string, string]>;

interface Paper {
  heading: string;
  byline: string;
  situation: Rows;
  places: Rows;
}

const joined = (parts: unknown[], by = ", "): string => parts.filter(Boolean).join(by);

function crewLine({ profile, positions }: Board, unit: Unit): string {
  const led = positions.find(({ supervisor }) => supervisor === unit.key);
  const notes = joined([
    crewSize(unit),
    led && leaderTitle(profile, led).toLowerCase(),
    unit.position && unit.status === "en_route" && "en route",
    unit.inside_since !== null && `INSIDE since ${clockTime(unit.inside_since)}`,
    unit.inside && airInWords(unit),
  ]);
  return joined([`${unit.name}: ${notes}`, unit.names.length && `(${unit.names.join(", ")})`], " ");
}

function places(shown: Board): Rows {
  const crews = new Map<string, Unit[]>();
  for (const unit of shown.units)
    if (unit.status !== "released") append(crews, whereIs(shown, unit), unit);
  return [...crews].map(([place, units]) => {
    const channel = shown.positions.find(({ name }) => name === place)?.channel;
    return [joined([place, channel]), units.map((unit) => crewLine(shown, unit)).join("\n")];
  });
}

function write(shown: Board): Paper {
  const { command, profile } = shown;
  const { state, syncedAt } = session().link.value;
  const synced = syncedAt ? `Last synced ${dayAndTime(syncedAt)}` : "Never synced";
  const maydays: Rows = shown.maydays
    .filter(({ state }) => state !== "cleared")
    .map(({ unit, name, location, air, needs, stamp, state }) => [
      `⚠ ${profile.words.mayday}`,
      joined([
        clockTime(stamp.at),
        unit ? unitLabel(unit) : "caller unknown",
        name,
        location,
        air && `air ${air}`,
        needs && `needs ${needs}`,
        state,
      ]),
    ]);
  const holders = command.holders.map(unitLabel).join(" and ");
  return {
    heading: `${shown.drill ? "DRILL, NOT A REAL INCIDENT. " : ""}Briefing: ${title(shown)}`,
    byline: joined(
      [
        `As ${identity.value?.device.name} had it, ${dayAndTime(now.peek())} (${Intl.DateTimeFormat().resolvedOptions().timeZone}).`,
        state === "offline" && `No signal. ${synced}, so others may know more.`,
      ],
      " ",
    ),
    situation: [
      ...maydays,
      [
        "Incident",
        joined([
          typeName(profile, shown.type),
          detail(shown, "number"),
          shown.started_at && `started ${dayAndTime(shown.started_at)}`,
        ]),
      ],
      [
        "Command",
        joined([
          holders || "Nobody",
          command.since && `since ${clockTime(command.since)}`,
          detail(shown, "post_location"),
        ]),
      ],
      ...briefing(shown, alerts.value).filter(([part]) => part !== "Deployment"),
    ],
    places: places(shown),
  };
}

const asText = ({ heading, byline, situation, places }: Paper): string =>
  [
    `${heading}\n${byline}`,
    situation.map((row) => row.join(": ")).join("\n"),
    ...places.map((row) => row.join("\n")),
  ].join("\n\n");

/** Where a browser cannot share, the text is saved as a file. */
async function share(paper: Paper): Promise<void> {
  const text = asText(paper);
  if (navigator.share) {
    await navigator
      .share({ title: paper.heading, text })
      .catch((error: Error) => error.name === "AbortError" || showFailure(error));
    return;
  }
  const link = document.createElement("a");
  link.download = `${board().drill ? "DRILL-" : ""}briefing.txt`;
  link.href = `data:text/plain;charset=utf-8,${encodeURIComponent(`\ufeff${text}`.toWellFormed())}`;
  link.click();
}

/** The sheet is a table, because a printer repeats a table's heading on every page. */
function Written({ paper }: { paper: Paper }) {
  return (
    <table class="briefing-paper">
      <thead>
        <tr>
          <th colSpan={2}>
            {paper.heading}
            <small>{paper.byline}</small>
          </th>
        </tr>
      </thead>
      {[paper.situation, paper.places].map((rows) => (
        <tbody key={rows === paper.places}>
          {rows.map(([name, text]) => (
            <tr key={name + text}>
              <th scope="row">{name}</th>
              <td>{text}</td>
            </tr>
          ))}
        </tbody>
      ))}
    </table>
  );
}

export function BriefingSheet() {
  const paper = write(board());
  // The app is a fixed frame that would print as one page, so a copy that flows is printed.
  const printed = useMemo(
    () => Object.assign(document.createElement("div"), { className: "briefing-print" }),
    [],
  );
  useLayoutEffect(() => {
    document.body.append(printed);
    return () => printed.remove();
  }, []);
  useLayoutEffect(() => render(<Written paper={paper} />, printed));
  return (
    <Sheet title="Briefing sheet">
      <Choices>
        <Button tone="primary" onClick={() => print()}>
          Print
        </Button>
        <Button onClick={() => share(paper)}>Share</Button>
      </Choices>
      <Written paper={paper} />
    </Sheet>
  );
}
