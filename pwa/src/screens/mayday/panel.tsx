/** An open Mayday: the crew's last known place, the LUNAR report as it comes, and the rescue. */

import type { Mayday, Unit } from "../../generated/board.ts";
import { act, actAndClose, board, session } from "../../shell/current.ts";
import { canWrite } from "../../store/index.ts";
import { unitLabel } from "../../sync/text/names.ts";
import { Button, Notice, Pick, Row, Section, TextEntry } from "../../ui/controls.tsx";
import { clockTime } from "../../ui/format.ts";
import { openSheet, Sheet } from "../../ui/sheet.tsx";
import { isTablet } from "../../ui/viewport.ts";
import { isCommand, openMaydays } from "../shared/maydays.ts";
import { whereIs } from "../shared/position-text.ts";
import { Since } from "../shared/since.tsx";
import { UnitPicker } from "../shared/unit-picker.tsx";
import { crewSize } from "../shared/unit-text.ts";
import { Checklist } from "../work/checklist.tsx";
import { Rescue } from "./rescue.tsx";

const USUAL_FIELDS = ["location", "name", "air", "needs"] as const;
const AIR = ["Full", "Three quarters", "Half", "Quarter", "Low air alarm", "Out of air"];
const NEEDS = ["Lost", "Trapped", "Injured", "Air", "Ladder", "Hose line", "Tools"];

const nameOf = (mayday: Mayday): string =>
  `${board().profile.words.mayday} ${mayday.label}: ${mayday.unit ? unitLabel(mayday.unit) : "caller unknown"}`;

export function MaydayPanels() {
  const inOrderOfCall = board().maydays.filter((mayday) => openMaydays().includes(mayday));
  return (
    <>
      {inOrderOfCall.reverse().map((mayday) => (
        <Panel key={mayday.key} mayday={mayday} />
      ))}
    </>
  );
}

function Panel({ mayday }: { mayday: Mayday }) {
  const shown = board();
  const { key: label, stamp } = mayday;
  const unit = shown.units.find(({ key }) => key === mayday.unit?.key);
  const commands = canWrite.value && (isCommand() || isTablet.value);
  const report = (usualTitle: string, field: string, usualOptions: string[]) => {
    const own = shown.profile.mayday_fields.find(({ id }) => id === field);
    const [title, options] = [
      own?.name ?? usualTitle,
      own?.choices.length ? own.choices : usualOptions,
    ];
    const usual = USUAL_FIELDS.find((one) => one === field);
    const value = usual ? mayday[usual] : mayday.answers.find((one) => one.field === field)?.value;
    const record = (text: string) =>
      actAndClose({
        do: "update_mayday",
        label,
        ...(usual ? { [usual]: text } : { field, answer: text }),
      });
    const sheet = (
      <Sheet title={title}>
        <Pick options={options} onPick={record} />
        <TextEntry label={title} action="Record" onSubmit={record} />
      </Sheet>
    );
    // Until an officer settles where it is, rescuers need every place that was given.
    const disputed = shown.conflicts.find(
      ({ fact, about }) => fact === "mayday" && about === label,
    );
    const places = field === "location" && disputed?.choices.map((side) => side.label).join(" or ");
    return (
      <Detail
        key={field}
        title={title}
        value={places || (value ?? "")}
        onClick={() => openSheet(sheet)}
      />
    );
  };
  const clearing = (
    <Sheet title={`Clear ${nameOf(mayday)}?`}>
      <Notice>Command clears it. This stops the alarm on every device.</Notice>
      <Button onClick={() => actAndClose({ do: "clear_mayday", label })}>
        Command has cleared it by radio
      </Button>
    </Sheet>
  );
  const station = session().station.value;
  const whose = (
    <Sheet title="Whose is it?">
      <UnitPicker
        rank={({ inside, position }) => Number(position !== station) + Number(!inside)}
        onPick={(name) => actAndClose({ do: "update_mayday", label, unit: name })}
      />
    </Sheet>
  );
  return (
    <section class="stack call" aria-label={nameOf(mayday)}>
      <h2>{nameOf(mayday)}</h2>
      <p class="muted">
        Recorded by {stamp.by} at {clockTime(stamp.at)}, <Since at={stamp.at} /> ago.{" "}
        {mayday.state === "acknowledged" && <b class="good">✓ Command has acknowledged.</b>}
      </p>
      {unit && <LastKnown unit={unit} calledAt={stamp.at} />}
      {commands && <Rescue mayday={mayday} />}
      <Section title="Report">
        <div class="lunar">
          <Detail title="Unit" value={unit?.name ?? ""} onClick={() => openSheet(whose)} />
          {report(
            "Location",
            "location",
            shown.positions.filter(({ inside }) => inside).map(({ name }) => name),
          )}
          {report("Name", "name", unit?.names ?? [])}
          {report("Air", "air", AIR)}
          {report("Needs", "needs", NEEDS)}
          {shown.profile.mayday_fields
            .filter(({ id }) => !USUAL_FIELDS.some((one) => one === id))
            .map(({ id, name }) => report(name, id, []))}
        </div>
      </Section>
      {commands && <Checklist id="mayday" copy={label} />}
      {canWrite.value && (
        <Button
          onClick={() => (isCommand() ? act({ do: "clear_mayday", label }) : openSheet(clearing))}
        >
          Clear this {shown.profile.words.mayday}
        </Button>
      )}
    </section>
  );
}

/** Where the crew was when it called. The rest of it coming out does not move the one in trouble. */
function LastKnown({ unit, calledAt }: { unit: Unit; calledAt: number }) {
  const stay = session()
    .incident.stays(unit.key)
    .findLast(({ start, position }) => start <= calledAt && position);
  const then = board().positions.find(({ key }) => key === stay?.position);
  const now = whereIs(board(), unit);
  const moved = then && then.key !== unit.position;
  return (
    <Row
      title={`${moved ? then.name : now} · ${crewSize(unit)}`}
      note={["Last known", moved && `crew now: ${now}`, ...unit.names].filter(Boolean).join(" · ")}
    >
      {(unit.inside || then?.inside) && (
        <span class="muted">
          inside <Since at={unit.inside_since ?? stay?.start ?? calledAt} />
        </span>
      )}
    </Row>
  );
}

function Detail({ title, value, onClick }: { title: string; value: string; onClick: () => void }) {
  return (
    <Row title={title} onClick={canWrite.value ? onClick : undefined}>
      {value || <span class="muted">{canWrite.value ? "Tap to add" : "Not known"}</span>}
    </Row>
  );
}

export function PastMaydaysSheet() {
  return (
    <Sheet title={`Cleared ${board().profile.words.mayday}s`}>
      {board()
        .maydays.filter(({ state }) => state === "cleared")
        .map((mayday) => (
          <Row
            key={mayday.key}
            title={nameOf(mayday)}
            note={`Cleared by ${mayday.changed.by} at ${clockTime(mayday.changed.at)}`}
          >
            <Button
              tone="life"
              onClick={() => actAndClose({ do: "reopen_mayday", label: mayday.key })}
            >
              Reopen
            </Button>
          </Row>
        ))}
    </Sheet>
  );
}
