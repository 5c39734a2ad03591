/** Says when another board looks like this same incident. It needs no signal. */

import { board, session } from "../../shell/current.ts";
import { boardOf, incidents } from "../../store/index.ts";
import { title } from "../../sync/board/readings.ts";
import { Button } from "../../ui/controls.tsx";
import { openSheet } from "../../ui/sheet.tsx";
import { Compare, dismissed, pair } from "./compare.tsx";
import { FURTHEST_MS, likeness } from "./likeness.ts";

const MOST_COMPARED = 4;

export function SameIncidentNotice() {
  for (const { id } of candidates()) {
    const other = boardOf(id);
    const reasons = other ? likeness(board(), other) : [];
    if (!other || !reasons.length) continue;
    return (
      <section class="strip notice-level" aria-label="Another board">
        <p class="grow">
          <strong>Same incident as “{title(other)}”?</strong> {reasons.join(". ")}.
        </p>
        <Button onClick={() => openSheet(<Compare id={id} />)}>Compare</Button>
      </section>
    );
  }
  return null;
}

function candidates() {
  const { id: ours, logs, incident } = session();
  const apart = ({ started_at }: { started_at: number }) =>
    Math.abs(started_at - (board().started_at ?? 0));
  const separated = (id: string) =>
    incident.facts
      .get<{ joined: boolean }>("join", id)
      .heads()
      .some(({ body }) => !body.joined);
  return incidents.value
    .filter((one) => !one.terminated && !one.drill && apart(one) <= FURTHEST_MS)
    .filter(({ id }) => !logs.value.some((part) => part.id === id) && !separated(id))
    .filter(({ id }) => !dismissed.value.includes(pair(ours, id)))
    .sort((one, other) => apart(one) - apart(other))
    .slice(0, MOST_COMPARED);
}
