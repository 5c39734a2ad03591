import type { Action } from "../../generated/actions.ts";
import type { FireStatus } from "../../generated/board.ts";
import { act, board } from "../../shell/current.ts";
import { detail } from "../../sync/board/readings.ts";
import { Pick, Section } from "../../ui/controls.tsx";
import { appliesToIncident } from "../shared/position-text.ts";
import { setDetail } from "./details.tsx";

/** The department's own words for how the fire stands. One may mark a benchmark as well. */
export function FireStatusPicker() {
  const shown = board();
  const statuses = shown.profile.fire_statuses.filter((one) => appliesToIncident(one, shown));
  if (!statuses.length) return null;
  const declare = ({ name, benchmark }: FireStatus) => {
    const met = shown.benchmarks.some(({ key, where }) => key === benchmark && where === null);
    const rule = shown.profile.benchmarks.find(({ id }) => id === benchmark);
    const also: Action[] = rule && !met ? [{ do: "benchmark", name: rule.name }] : [];
    return act(...also, setDetail("fire_status", name));
  };
  return (
    <Section title="Status of the fire">
      <Pick
        options={statuses}
        name={({ name }) => name}
        picked={({ name }) => name === detail(shown, "fire_status")}
        onPick={declare}
      />
    </Section>
  );
}
