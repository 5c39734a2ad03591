import type { ParTrigger } from "../../generated/board.ts";
import { Field, Pick, Section, toggled } from "../../ui/controls.tsx";
import { showFailure } from "../../ui/toast.tsx";
import { type Change, changed, edit, shown } from "./saving.ts";
import "./profile.css";

const TRIGGERS: Record<ParTrigger, string> = {
  defensive: "Going defensive",
  evacuation: "An evacuation",
  hazard: "A sudden hazard",
  mayday: "A Mayday",
  mayday_cleared: "A Mayday cleared",
};
const STARTS = { arrival: "From first arrival", dispatch: "From dispatch" } as const;
const DAY_MINUTES = 1440;

type Table = "par" | "crews" | "fast_attack" | "par_answer" | "air" | "water" | "burn_time";

const set =
  (table: Table, key: string) =>
  (value: unknown): Change =>
  (profile) => ({ [table]: { ...profile[table], [key]: value } });

export function Intervals() {
  const { par, crews, fast_attack, timers, words, par_answer, air, water, burn_time } = shown.value;
  const crew = (key: keyof typeof crews & `${string}_minutes`, label: string) => (
    <Interval label={label} value={crews[key]} change={set("crews", key)} />
  );
  const toggle = (trigger: ParTrigger) =>
    edit(`Saved when a ${words.par} is due`, (profile) => ({
      par: { ...profile.par, triggers: toggled(profile.par.triggers, trigger) },
    }));
  return (
    <>
      <p class="muted">Times are in minutes. Zero turns a reminder off.</p>
      <Section title={`${words.par} by the clock`}>
        <div class="profile-fields">
          <Interval
            label={`${words.par} every`}
            value={par.every_minutes}
            change={set("par", "every_minutes")}
          />
          <Interval
            label="The first, if sooner"
            value={par.first_after_minutes}
            change={set("par", "first_after_minutes")}
          />
          <Interval
            label="Crews inside every"
            value={par.inside_minutes}
            change={set("par", "inside_minutes")}
          />
          <Interval
            label="Time to answer"
            value={par_answer.minutes}
            change={set("par_answer", "minutes")}
          />
        </div>
        <Pick
          options={["arrival", "dispatch"] as const}
          name={(start) => STARTS[start]}
          picked={(start) => start === par.starts}
          onPick={(start) => edit(`${words.par}: ${STARTS[start]}`, set("par", "starts")(start))}
        />
      </Section>
      <Section title={`${words.par} after`}>
        <Pick
          options={Object.keys(TRIGGERS) as ParTrigger[]}
          name={(trigger) => TRIGGERS[trigger]}
          picked={(trigger) => par.triggers.includes(trigger)}
          onPick={toggle}
        />
      </Section>
      <Section title="Crews">
        <div class="profile-fields">
          {crew("contact_minutes", "Silence from a crew inside")}
          {crew("check_in_minutes", "Dispatch to check-in")}
          {crew("work_minutes", "Work before rehab")}
          <Interval
            label="Work cycles before rehab"
            value={crews.work_cycles}
            most={20}
            change={set("crews", "work_cycles")}
          />
          {crew("rest_minutes", "Rest in rehab")}
          <Interval
            label="Command in fast attack"
            value={fast_attack.minutes}
            change={set("fast_attack", "minutes")}
          />
        </div>
      </Section>
      <Section title="The fire">
        <div class="profile-fields">
          <Interval label="Time on air" value={air.minutes} change={set("air", "minutes")} />
          <Interval
            label="On tank water"
            value={water.tank_minutes}
            change={set("water", "tank_minutes")}
          />
          <Interval
            label="Burn time"
            value={burn_time.minutes}
            change={set("burn_time", "minutes")}
          />
          <Interval
            label="Burn time, lightweight"
            value={burn_time.lightweight_minutes}
            change={set("burn_time", "lightweight_minutes")}
          />
        </div>
      </Section>
      <Section title="A notice every">
        <div class="profile-fields">
          {timers.map(({ id, name, every_minutes }) => (
            <Interval
              key={id}
              label={name}
              value={every_minutes}
              change={(every_minutes) => (profile) => ({
                timers: changed(profile.timers, id, { every_minutes }),
              })}
            />
          ))}
        </div>
      </Section>
    </>
  );
}

interface Props {
  label: string;
  value: number;
  most?: number;
  change: (value: number) => Change;
}

function Interval({ label, value, most = DAY_MINUTES, change }: Props) {
  // An empty field is not zero: that would turn a safety reminder off by a slip.
  const save = (typed: string) =>
    /^\d+$/.test(typed) && Number(typed) <= most
      ? edit(`${label}: ${Number(typed) || "off"}`, change(Number(typed)))
      : showFailure(`Not saved. “${label}” takes a whole number from 0 to ${most}.`);
  return <Field label={label} type="number" value={String(value)} onChange={save} />;
}
