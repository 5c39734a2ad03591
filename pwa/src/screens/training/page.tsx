/** Drills to play, and an empty incident to practise on. */

import { useEffect, useState } from "preact/hooks";
import type { Playing, SampleDrill } from "../../generated/wire/training.ts";
import { Page } from "../../shell/page.tsx";
import { navigate } from "../../shell/route.ts";
import {
  api,
  departmentProfile,
  link,
  now,
  preference,
  settings,
  startIncident,
} from "../../store/index.ts";
import { Button, Notice, Pick, Row, Section } from "../../ui/controls.tsx";
import { FileButton } from "../../ui/file-button.tsx";
import { roughly } from "../../ui/format.ts";
import { closeSheet, openSheet, Sheet } from "../../ui/sheet.tsx";
import { showFailure } from "../../ui/toast.tsx";
import { play, stop } from "./playing.ts";

const SPEEDS = [1, 2, 5, 10, 30];
const speed = preference("drill-speed", 1);

export function TrainingPage() {
  const online = link.value.offlineSince === null;
  return (
    <Page title="Training">
      <p>A drill is marked as one on every screen, and stays out of your real records.</p>
      <NowPlaying />
      {online ? <Drills /> : <Notice>Playing a drill needs signal.</Notice>}
      <Section title="On your own">
        <Row
          title="Start an empty practice incident"
          note="With your own SOP and roster. It needs no signal."
          onClick={() => openSheet(<Practice />)}
        />
      </Section>
    </Page>
  );
}

function NowPlaying() {
  const list = Object.entries(settings.value)
    .flatMap(([name, value]) => (name.startsWith("playing.") ? [value as Playing] : []))
    .filter(({ v, ends_at }) => v === 1 && ends_at > now.value);
  return list.length ? (
    <Section title="Playing now">
      {list.map((playing) => (
        <Row
          key={playing.incident}
          title={playing.title}
          note={`At ${playing.speed}×, ${roughly(playing.ends_at - now.value)} left`}
        >
          <Button onClick={() => navigate("incident", playing.incident)}>Open</Button>
          <Button onClick={() => stop(playing.incident)}>Stop</Button>
        </Row>
      ))}
    </Section>
  ) : null;
}

function Drills() {
  const [drills, setDrills] = useState<SampleDrill[]>([]);
  useEffect(() => void api<SampleDrill[]>("GET", "/drills").then(setDrills, showFailure), []);
  return (
    <>
      <Section title="Speed">
        <Pick
          narrow
          options={SPEEDS}
          name={(times) => `${times}×`}
          picked={(times) => times === speed.value}
          onPick={(times) => {
            speed.value = times;
          }}
        />
        <p class="muted">The board's own timers always run at true speed.</p>
      </Section>
      <Section title="Play a drill">
        {drills.map(({ name, title, about, minutes }) => (
          <Row
            key={name}
            title={title}
            note={about}
            onClick={() => play(name, speed.value).catch(showFailure)}
          >
            <span class="muted">{roughly((minutes * 60_000) / speed.value)}</span>
          </Row>
        ))}
        <FileButton label="Play a drill file" onFile={(file) => play(file, speed.value)} />
      </Section>
    </>
  );
}

function Practice() {
  const start = (type: string) => {
    closeSheet();
    startIncident({ type, drill: true }).then((id) => navigate("incident", id), showFailure);
  };
  return (
    <Sheet title="Practise what?">
      <Pick
        options={departmentProfile().incident_types}
        name={({ name }) => name}
        onPick={({ id }) => start(id)}
      />
    </Sheet>
  );
}
