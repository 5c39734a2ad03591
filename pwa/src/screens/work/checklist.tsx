import { act, board } from "../../shell/current.ts";
import { canWrite } from "../../store/index.ts";
import { Section } from "../../ui/controls.tsx";
import { clockTime } from "../../ui/format.ts";
import { appliesToIncident } from "../shared/position-text.ts";

/** One of the profile's lists. `copy` keeps the marks of one Mayday apart from another's. */
export function Checklist({ id, copy = id }: { id: string; copy?: string }) {
  const list = board().profile.checklists.find(
    (one) => one.id === id && appliesToIncident(one, board()),
  );
  if (!list) return null;
  return (
    <Section title={list.name}>
      {list.items.map((item) => {
        const mark = board().checks.find(
          (check) => check.checklist === copy && check.item === item,
        );
        return (
          <button
            key={item}
            type="button"
            class={`row check ${mark ? "good" : ""}`}
            aria-pressed={mark !== undefined}
            disabled={!canWrite.value}
            onClick={() => act({ do: "check", checklist: copy, item, done: !mark })}
          >
            <span class="grow">
              {mark ? "✓" : "○"} {item}
            </span>
            {mark && clockTime(mark.stamp.at)}
          </button>
        );
      })}
    </Section>
  );
}
