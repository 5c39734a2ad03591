/** The department's roster, and how its units are known on a board. */

import type { CardUnit, Roster, RosterUnit } from "../../generated/wire/roster.ts";
import { unitLabel, unitRef, words } from "../../sync/text/names.ts";
import { counted } from "../../ui/format.ts";

const NO_ROSTER: Roster = { v: 1, home: "", units: [], cards: [] };

/** A roster that this build cannot read must not stop a unit from being typed in. */
export function rosterIn(documents: Record<string, unknown>): Roster {
  const stored = documents.roster as Roster | undefined;
  return stored?.v === 1 ? stored : NO_ROSTER;
}

const spelled = (text: string): string => words(text).join(" ");

/** On a board, the department's own units have no agency. */
export function boardRef({ home }: Roster, { unit, agency }: CardUnit) {
  const ref = unitRef(unit, agency);
  return spelled(ref.agency) === spelled(home) ? unitRef(ref.name) : ref;
}

export const keyOf = (roster: Roster, unit: CardUnit): string => boardRef(roster, unit).key;
export const labelOf = (roster: Roster, unit: CardUnit): string =>
  unitLabel(boardRef(roster, unit));

export const agenciesOf = ({ units }: Roster): string[] => [
  ...new Map(units.filter((u) => u.agency).map((u) => [spelled(u.agency), u.agency])).values(),
];

export const isHome = ({ home }: Roster, agency: string): boolean =>
  spelled(agency) === spelled(home);

export const aboutUnit = ({ type, station, crew }: RosterUnit): string =>
  [type, station, crew === null ? "" : counted(crew, "crew", "crew")].filter(Boolean).join(" · ");

/** Finds units by "engine 3", "e3", a station or an agency. The department's own come first. */
export function search(roster: Roster, units: RosterUnit[], typed: string): RosterUnit[] {
  const wanted = words(typed);
  const key = wanted.length ? unitRef(wanted.join(" ")).key : "";
  const found = units.filter((unit) => {
    const known = words([unit.unit, unit.type, unit.station, unit.agency].join(" "));
    const described = wanted.every((word) => known.some((other) => other.startsWith(word)));
    return unitRef(unit.unit).key.startsWith(key) || (described && !isCallSign(wanted));
  });
  const own = new Set(found.filter((unit) => !boardRef(roster, unit).agency));
  return [...own, ...found.filter((unit) => !own.has(unit))];
}

/** "E3" must not find an engine at Station 3. */
const isCallSign = ([letters = "", number = "", ...rest]: string[]): boolean =>
  letters.length <= 2 && /^\d+$/.test(number) && !rest.length;
