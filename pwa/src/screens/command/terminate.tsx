/** Termination, with what is still open in view. It warns and never blocks. */

import { actAndClose, board } from "../../shell/current.ts";
import { crewsInside } from "../../sync/board/readings.ts";
import { Button, Notice, Section } from "../../ui/controls.tsx";
import { counted } from "../../ui/format.ts";
import { Sheet } from "../../ui/sheet.tsx";
import { openMaydays } from "../shared/maydays.ts";
import { Checklist } from "../work/checklist.tsx";

const listed = (what: string, items: string[]) =>
  items.length > 0 && `${what}: ${items.join(", ")}.`;

export function TerminateSheet() {
  const shown = board();
  const { words } = shown.profile;
  if (shown.ended_at !== null) {
    return (
      <Sheet title="Command is terminated">
        <Button tone="primary" onClick={() => actAndClose({ do: "reopen" })}>
          Reopen the incident
        </Button>
      </Sheet>
    );
  }
  const committed = shown.units.filter(({ status }) => status !== "released");
  const atRisk = [
    openMaydays().length > 0 && `A ${words.mayday} is open.`,
    listed(
      "Short",
      shown.units.filter(({ short_count }) => short_count !== null).map(({ name }) => name),
    ),
    listed(
      "Still inside",
      crewsInside(shown).map(({ name }) => name),
    ),
    listed(
      `No full ${words.par} from`,
      shown.units.filter(({ key }) => shown.par?.waiting.includes(key)).map(({ name }) => name),
    ),
  ].filter(Boolean);
  const open = [
    committed.length > 0 && `Not released: ${counted(committed.length, "unit")}.`,
    listed(
      "Objectives",
      shown.objectives
        .filter(({ outcome }) => ["open", "unable"].includes(outcome))
        .map(({ text }) => text),
    ),
    listed(
      "Requests",
      shown.requests.filter(({ outcome }) => outcome === "open").map(({ text }) => text),
    ),
    listed(
      "Unsettled",
      shown.conflicts.map(({ question }) => question),
    ),
  ].filter(Boolean);
  return (
    <Sheet title="Terminate command">
      <Section title="Still open">
        {atRisk.length > 0 && <Notice tone="life">{atRisk.join("\n")}</Notice>}
        <Notice>{open.join("\n") || "Nothing else."}</Notice>
      </Section>
      {committed.length > 0 && (
        <Button
          tone={!atRisk.length && "primary"}
          onClick={() => actAndClose({ do: "terminate", release_all: true })}
        >
          Release {counted(committed.length, "unit")} and terminate
        </Button>
      )}
      <Button onClick={() => actAndClose({ do: "terminate" })}>
        {committed.length ? "Terminate only" : "Terminate"}
      </Button>
      <Checklist id="termination" />
    </Sheet>
  );
}
