import type { Unit, UnitRef } from "../../generated/board.ts";
import { myAgency } from "../../shell/current.ts";
import { unitRef, words } from "../../sync/text/names.ts";

export const crewSize = ({ crew }: Unit): string =>
  crew === null ? "crew unknown" : `${crew} crew`;

/** Formats a head count as "16", or as "16+?" if a crew's size is unknown. */
export const people = (known: number, unknownCrews: number): string =>
  unknownCrews ? `${known ? `${known}+` : ""}?` : `${known}`;

/** The key of the unit that a name typed on this device means. */
export const typedKey = (typed: string): string | null =>
  words(typed).length ? unitRef(typed, typed.includes("(") ? "" : myAgency()).key : null;

export const isUnit = (unit: UnitRef, typed: string): boolean => typedKey(typed) === unit.key;

export function findUnit(units: Unit[], typed: string): Unit | undefined {
  const key = typedKey(typed);
  return units.find((unit) => unit.key === key);
}

/** On a guest's device, a unit typed with no agency is the guest's own. */
export const withMyAgency = (typed: string): string =>
  myAgency() && !typed.includes("(") ? `${typed} (${myAgency()})` : typed;
