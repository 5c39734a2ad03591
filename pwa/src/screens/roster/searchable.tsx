/** A list of the roster's units, with a search once it is long. */

import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Roster, RosterUnit } from "../../generated/wire/roster.ts";
import { Field } from "../../ui/controls.tsx";
import { search } from "./roster.ts";

const SEARCHED_OVER = 16;
const MOST_SHOWN = 120;

interface Props {
  roster: Roster;
  units?: RosterUnit[];
  children: (found: RosterUnit[]) => ComponentChildren;
}

export function Searchable({ roster, units = roster.units, children }: Props) {
  const [typed, setTyped] = useState("");
  const found = search(roster, units, typed);
  return (
    <>
      {roster.units.length > SEARCHED_OVER && (
        <Field label="Find a unit" type="search" value={typed} onInput={setTyped} />
      )}
      {children(found.slice(0, MOST_SHOWN))}
      {found.length > MOST_SHOWN && (
        <p class="muted">Search to find the other {found.length - MOST_SHOWN}.</p>
      )}
      {typed && !found.length && <p class="muted">No unit matches that.</p>}
    </>
  );
}
