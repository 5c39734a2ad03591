import type { Profile } from "../../generated/board.ts";
import { Field, Section } from "../../ui/controls.tsx";
import { type Change, changed, edit, shown } from "./saving.ts";
import "./profile.css";

export const NAME_LENGTH = 80;

const WORDS = {
  command: "End of the radio name",
  dispatch: "Dispatch",
  division: "Division",
  group: "Group",
  supervisor: "Supervisor",
  branch_leader: "Head of a branch",
  strategy: "Strategy",
  offensive: "Offensive",
  defensive: "Defensive",
  par: "Roll call",
  mayday: "Mayday",
  rit: "Rescue team",
  evacuate: "Evacuate",
} satisfies Record<Exclude<keyof Profile["words"], `${string}_announcement`>, string>;

export function Words() {
  const { title, words, radio_name, modes, positions } = shown.value;
  const word = (key: keyof Profile["words"], label: string, maxLength?: number) => (
    <Word
      key={key}
      label={label}
      value={words[key]}
      maxLength={maxLength}
      change={(text) => (profile) => ({ words: { ...profile.words, [key]: text } })}
    />
  );
  const names = (list: "modes" | "positions", entries: Array<{ id: string; name: string }>) => (
    <div class="profile-fields">
      {entries.map(({ id, name }) => (
        <Word
          key={id}
          label={id.replace(/[-_]/g, " ")}
          value={name}
          change={(name) => (profile) => ({
            [list]: changed<{ id: string; name: string }>(profile[list], id, { name }),
          })}
        />
      ))}
    </div>
  );
  return (
    <>
      <Word label="Name of this profile" value={title} change={(title) => () => ({ title })} />
      <Section title="On the radio">
        <div class="profile-fields">
          {Object.entries(WORDS).map(([key, label]) => word(key as keyof typeof WORDS, label))}
        </div>
        {word("transfer_announcement", "After a transfer of command", 200)}
        <p class="muted">{"The board fills in {unit}, {radio_name}, {dispatch} and {post}."}</p>
        <Word
          label="Pattern of the radio name"
          value={radio_name.pattern}
          change={(pattern) => (profile) => ({ radio_name: { ...profile.radio_name, pattern } })}
        />
        <p class="muted">{"The board fills in {place}, {command} and {unit}."}</p>
      </Section>
      <Section title="Modes">{names("modes", modes)}</Section>
      <Section title="Positions">
        {names(
          "positions",
          positions.filter(({ type }) => type !== "command"),
        )}
      </Section>
    </>
  );
}

interface Props {
  label: string;
  value: string;
  maxLength?: number;
  change: (text: string) => Change;
}

/** A field that is emptied goes back to what it was. */
export function Word({ change, maxLength = NAME_LENGTH, ...field }: Props) {
  const save = (text: string) => text && edit(`Saved “${text}”`, change(text));
  return <Field {...field} maxLength={maxLength} onChange={(typed) => save(typed.trim())} />;
}
