import { useState } from "preact/hooks";
import type { BenchmarkRule, Profile } from "../../generated/board.ts";
import { words } from "../../sync/text/names.ts";
import { Button, Choices, Pick, Row, Section, TextEntry, toggled } from "../../ui/controls.tsx";
import { closeSheet, openSheet, Sheet } from "../../ui/sheet.tsx";
import { showFailure } from "../../ui/toast.tsx";
import { changed, edit, shown } from "./saving.ts";
import { NAME_LENGTH, Word } from "./words.tsx";

const appliesTo = (type: string) => (rule: { types: string[] }) =>
  !rule.types.length || rule.types.includes(type);

export function Benchmarks() {
  const profile = shown.value;
  const [picked, pick] = useState("");
  const type = profile.incident_types.find(({ id }) => id === picked) ?? profile.incident_types[0];
  if (!type) return null;
  return (
    <>
      <label class="field">
        <span class="heading">Type of incident</span>
        <select value={type.id} onChange={({ currentTarget }) => pick(currentTarget.value)}>
          {profile.incident_types.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
      </label>
      <Section title="Benchmarks, in order">
        {profile.benchmarks.filter(appliesTo(type.id)).map((rule) => (
          <Row
            key={rule.id}
            title={rule.name}
            note={summary(profile, rule)}
            onClick={() => openSheet(<Benchmark id={rule.id} type={type.id} />)}
          />
        ))}
      </Section>
      <TextEntry
        label="New benchmark"
        action="Add"
        maxLength={NAME_LENGTH}
        onSubmit={(name) => edit(`Added “${name}”`, (now) => added(now, name, type.id))}
      />
    </>
  );
}

function summary(profile: Profile, rule: BenchmarkRule): string {
  const givers = profile.positions.filter(({ id }) => rule.given_by.includes(id));
  return [
    givers.length && `From ${givers.map(({ name }) => name).join(", ")}`,
    rule.by_area && "For each area",
    rule.repeat_to_dispatch && `Repeated to ${profile.words.dispatch}`,
  ]
    .filter(Boolean)
    .join(" · ");
}

/** A benchmark that another type of incident already has is shared, and not made twice. */
function added({ benchmarks }: Profile, name: string, type: string): Partial<Profile> {
  const keyOf = (text: string) => words(text).join("-").slice(0, 200);
  const id = keyOf(name);
  if (!id) throw new Error("A benchmark needs a letter or a number in its name.");
  const known = benchmarks.find((rule) =>
    [rule.id, rule.name, ...rule.aliases].map(keyOf).includes(id),
  );
  if (known && appliesTo(type)(known)) throw new Error(`It is already here, as “${known.name}”.`);
  if (known)
    return { benchmarks: changed(benchmarks, known.id, { types: [...known.types, type] }) };
  const plain = { section: "", aliases: [], given_by: [], neris: "", means: "" };
  const rule = { ...plain, id, name, types: [type], by_area: false, repeat_to_dispatch: false };
  return { benchmarks: [...benchmarks, rule] };
}

/** Moves a benchmark up one place among those that this type of incident shows. */
function earlier({ benchmarks }: Profile, id: string, type: string): Partial<Profile> {
  const listed = benchmarks.filter(appliesTo(type));
  const at = listed.findIndex((rule) => rule.id === id);
  const [moved, next] = [listed[at], listed[at - 1]];
  if (!moved || !next) return {};
  const others = benchmarks.filter((rule) => rule !== moved);
  return { benchmarks: others.flatMap((rule) => (rule === next ? [moved, rule] : [rule])) };
}

function Benchmark({ id, type }: { id: string; type: string }) {
  const profile = shown.value;
  const rule = profile.benchmarks.find((rule) => rule.id === id);
  if (!rule) return <Sheet title="This benchmark was removed" />;
  const save = (change: (rule: BenchmarkRule) => Partial<BenchmarkRule>) =>
    edit(`Saved “${rule.name}”`, ({ benchmarks }) => ({
      benchmarks: benchmarks.map((now) => (now.id === id ? { ...now, ...change(now) } : now)),
    }));
  const flag = (key: "by_area" | "repeat_to_dispatch", label: string) => (
    <Button pressed={rule[key]} onClick={() => save(() => ({ [key]: !rule[key] }))}>
      {label}
    </Button>
  );
  const toggleType = (toggledType: string) =>
    save(({ types }) => {
      const all = profile.incident_types.map(({ id }) => id);
      const left = toggled(types.length ? types : all, toggledType);
      if (!left.length) throw new Error("A benchmark needs a type of incident. Remove it instead.");
      return { types: left };
    });
  const remove = async () => {
    const timer = profile.timers.find(({ starts, stops }) => starts === id || stops === id);
    if (timer) return showFailure(`The “${timer.name}” clock needs this benchmark. Rename it.`);
    const without = ({ benchmarks }: Profile) => ({
      benchmarks: benchmarks.filter((other) => other.id !== id),
    });
    if (await edit(`Removed “${rule.name}”`, without)) closeSheet();
  };
  return (
    <Sheet title={rule.name}>
      <Word
        label="Name"
        value={rule.name}
        change={(name) => (now) => ({ benchmarks: changed(now.benchmarks, id, { name }) })}
      />
      <Choices>
        {flag("by_area", "For each area")}
        {flag("repeat_to_dispatch", `Repeat to ${profile.words.dispatch}`)}
        <Button
          disabled={profile.benchmarks.find(appliesTo(type)) === rule}
          onClick={() => edit(`Moved “${rule.name}” up`, (now) => earlier(now, id, type))}
        >
          Move up
        </Button>
        <Button onClick={remove}>Remove</Button>
      </Choices>
      <Section title="Types of incident">
        <Pick
          options={profile.incident_types}
          name={({ name }) => name}
          picked={({ id }) => appliesTo(id)(rule)}
          onPick={({ id }) => toggleType(id)}
        />
      </Section>
      <Section title="Given by">
        <Pick
          options={profile.positions.filter(
            (position) => appliesTo(type)(position) || rule.given_by.includes(position.id),
          )}
          name={({ name }) => name}
          picked={({ id }) => rule.given_by.includes(id)}
          onPick={({ id }) => save(({ given_by }) => ({ given_by: toggled(given_by, id) }))}
        />
      </Section>
    </Sheet>
  );
}
