/** The list of incidents, and starting one. */

import { useState } from "preact/hooks";
import type { IncidentSummary } from "../../generated/api.ts";
import { LinkState } from "../../shell/link.tsx";
import { Page } from "../../shell/page.tsx";
import { navigate } from "../../shell/route.ts";
import { Menu, Slot } from "../../shell/slots.tsx";
import { ThemePicker } from "../../shell/theme.tsx";
import {
  boardOf,
  departmentProfile,
  identity,
  incidents,
  link,
  startIncident,
} from "../../store/index.ts";
import { typeName } from "../../sync/board/words.ts";
import { unitLabel } from "../../sync/text/names.ts";
import { Button, Notice, Pick, Row, Section } from "../../ui/controls.tsx";
import { dayAndTime } from "../../ui/format.ts";
import { openSheet, Sheet } from "../../ui/sheet.tsx";
import { showFailure } from "../../ui/toast.tsx";

const FEW = 5;

export function Home() {
  const [showAll, setShowAll] = useState(false);
  const { device, department } = identity.value ?? {};
  const mayStart = device?.role === "admin" || device?.role === "member";
  const real = incidents.value.filter((incident) => !incident.drill);
  const ended = real.filter((incident) => incident.terminated);
  const working = real.filter((incident) => !incident.terminated);
  return (
    <Page
      title={department?.name ?? "Fireground"}
      back={false}
      aside={<LinkState status={link.value} />}
    >
      {mayStart && (
        <div class="stack start">
          <Button tone="primary" onClick={() => openSheet(<NewIncident />)}>
            Start an incident
          </Button>
        </div>
      )}
      <Slot name="home" />
      <Incidents title="Working" list={working} />
      {!incidents.value.length && (
        <Notice>
          No incidents yet.{" "}
          {mayStart ? "Start one, even with no signal." : "They appear here with signal."}
        </Notice>
      )}
      <Incidents
        title="Drills"
        list={incidents.value.filter((incident) => incident.drill).slice(0, FEW)}
      />
      <Incidents title="Ended" list={showAll ? ended : ended.slice(0, FEW)} />
      {!showAll && ended.length > FEW && (
        <Button onClick={() => setShowAll(true)}>Older incidents</Button>
      )}
      <Menu name="home" />
      <ThemePicker />
      <p class="muted">
        This device is {device?.name}. The board supports the radio and does not replace it.
      </p>
    </Page>
  );
}

function Incidents({ title, list }: { title: string; list: IncidentSummary[] }) {
  if (!list.length) return null;
  return (
    <Section title={title}>
      {list.map(({ id, name, address, type, started_at }) => {
        const [heading, ...rest] = new Set(
          [name, address, typeName(departmentProfile(), type)].filter(Boolean),
        );
        // Until it has a name, who has command is what tells one fire from another.
        const holders = name || address ? [] : (boardOf(id)?.command.holders ?? []);
        const note = [...holders.map(unitLabel), ...rest, dayAndTime(started_at)].join(" · ");
        return (
          <Row key={id} title={heading} note={note} onClick={() => navigate("incident", id)} />
        );
      })}
    </Section>
  );
}

function NewIncident() {
  const [starting, setStarting] = useState(false);
  const start = (type: string) => {
    if (starting) return; // a double tap is one incident
    setStarting(true);
    startIncident({ type }).then(
      (id) => navigate("incident", id),
      (error) => {
        setStarting(false);
        showFailure(error);
      },
    );
  };
  return (
    <Sheet title="What is it?">
      <Pick
        options={departmentProfile().incident_types}
        name={({ name }) => name}
        onPick={({ id }) => start(id)}
      />
      <p class="muted">Add its name and address when there is time.</p>
    </Sheet>
  );
}
