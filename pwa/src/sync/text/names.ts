/**
 * Names are identity: two officers who type one apart have made the same thing.
 *
 * Keys are ASCII, because Python and JavaScript sort other text differently.
 */

import {
  COMMAND,
  type PositionRef,
  type PositionRule,
  type PositionType,
  type Profile,
  type UnitRef,
} from "../../generated/board.ts";
import {
  LETTERS,
  NUMBERS,
  POSITION_WORDS,
  SORTS,
  UNIT_TYPES,
  UNIT_WORDS,
} from "../../generated/spelling.ts";
import { BadAction } from "../errors.ts";
import { favouring, first } from "../lists.ts";

const MARKS = /[\u0300-\u036f]/g;
const WORD = /([0-9]+)(?:(?:st|nd|rd|th)(?![a-z]))?|([a-z]+)|([^\0-\xbf\u2000-\u206f\ufeff])/gu;
const WITH_AGENCY = /^(.+?) ?\(([^()]+)\)$/s;
const FORMATIONS: Array<[PositionType, string[]]> = [
  ["branch", ["branch"]],
  ["task_force", ["task", "force"]],
  ["strike_team", ["strike", "team"]],
];
const TACTICAL = "branch division group sector task_force strike_team staging rit".split(" ");

export const COMMAND_REF: PositionRef = {
  key: COMMAND,
  name: "Command",
  type: "command",
  inside: false,
  reports_to: null,
};

const isNumber = (part: string): boolean => /^[0-9]+$/.test(part);
const isMark = (part: string): boolean => isNumber(part) || part.length === 1;

export const tidy = (text: string): string =>
  text.replace(/[\0-\x20\xa0]+/g, " ").replace(/^ | $/g, "");

export function words(text: string): string[] {
  const plain = text.normalize("NFKD").replace(MARKS, "").toLowerCase();
  return [...plain.matchAll(WORD)].map(([, number, word, other]) =>
    number ? number.replace(/^0+(?=.)/, "") : (word ?? `u${other?.codePointAt(0)?.toString(16)}`),
  );
}

export const slug = (text: string): string => spoken(text).join("-").slice(0, 200);

function spoken(text: string): string[] {
  const found = words(text);
  if (!found.length) throw new BadAction(`"${text}" needs a letter or a number in it.`);
  return found;
}

export function unitRef(typed: string, ofAgency = ""): UnitRef {
  const match = tidy(ofAgency) ? null : WITH_AGENCY.exec(tidy(typed));
  const [name, agency] = [match?.[1] ?? tidy(typed), match?.[2] ?? tidy(ofAgency)];
  const parts = spoken(name).map((word) => NUMBERS.get(word) ?? word);
  const digits = parts.some(isNumber) ? parts.findIndex(isNumber) : parts.length;
  const kind = parts.slice(0, digits).join("");
  const rest = parts.slice(digits).map((part) => LETTERS.get(part) ?? part);
  const key = (kind ? [UNIT_WORDS.get(kind) ?? kind, ...rest] : rest).join("-");
  return { key: agency ? `${key}@${slug(agency)}` : key, name, agency };
}

export const unitLabel = (unit: UnitRef): string =>
  unit.agency ? `${unit.name} (${unit.agency})` : unit.name;

export const unitType = (key: string): string => UNIT_TYPES.get(first(key.split(/[-@]/))) ?? "";

export function positionRef(profile: Profile, typed: string): PositionRef {
  const name = tidy(typed);
  const parts = positionWords(spoken(name));
  if ([COMMAND, "ic", words(profile.words.command).join("")].includes(parts.join(""))) {
    return COMMAND_REF;
  }
  const [key, type, inside, reportsTo] = classify(profile, parts);
  if (key === COMMAND) return COMMAND_REF;
  const fallback = TACTICAL.includes(type) ? "operations" : null;
  return { key, name, type, inside, reports_to: reportsTo ?? fallback };
}

function positionWords(found: string[]): string[] {
  const parts = found.flatMap((word) =>
    (NUMBERS.get(word) ?? LETTERS.get(word) ?? POSITION_WORDS.get(word) ?? word).split(" "),
  );
  const numbered = parts.some(isNumber); // "2nd Floor" is a division; "Fire Floor" is not
  return parts.map((part) => (numbered && part === "floor" ? "division" : part));
}

const coreOf = (parts: string[]): string[] => favouring(parts, (part) => !SORTS.has(part));

const spelt = new WeakMap<PositionRule, string[]>(); // a screen asks about many names at each tap

function spellings(rule: PositionRule): string[] {
  const spell = (text: string) => coreOf(positionWords(words(text))).join("");
  const known = spelt.get(rule) ?? [rule.id, rule.name, ...rule.aliases].map(spell);
  spelt.set(rule, known);
  return known;
}

/** A position's key, its type, whether it is inside, and whom it reports to. */
function classify(
  profile: Profile,
  parts: string[],
): [string, PositionType, boolean, string | null] {
  const core = coreOf(parts);
  const rule = profile.positions.find((known) => spellings(known).includes(core.join("")));
  if (rule) return [rule.id, rule.type, rule.inside, rule.reports_to];
  for (const [formation, marks] of FORMATIONS) {
    if (marks.every((mark) => parts.includes(mark))) {
      const rest = parts.filter((part) => !marks.includes(part));
      const inside = formation !== "branch" && rest.length > 0 && classify(profile, rest)[2];
      return [[...rest, ...marks].join("-"), formation, inside, null];
    }
  }
  if (core.length <= 2 && core.every(isMark)) {
    return [["division", ...core].join("-"), "division", isNumber(first(core)), null];
  }
  for (const place of ["side", "exposure", "sub", "quadrant"]) {
    const rest = core.filter((part) => part !== place);
    if (core.includes(place) && rest.length && rest.every(isMark)) {
      return [[place, ...rest].join("-"), "division", ["sub", "quadrant"].includes(place), null];
    }
  }
  // "Primary Search" and "RIT 2" take after the position that they mention.
  const outdoors = core.some((part) => ["exterior", "outside", "side", "exposure"].includes(part));
  const alike = profile.positions.filter((known) => spellings(known).some((s) => core.includes(s)));
  const onFloor = parts.includes("division") && core.some(isNumber);
  const inside = !outdoors && (onFloor || alike.some((known) => known.inside));
  const key = core.join("-");
  if (alike[0] && !inside && alike[0].type !== "command") {
    return [key, alike[0].type, false, alike[0].reports_to];
  }
  const sorts = parts.map((part) => SORTS.get(part));
  const type = sorts.includes("division")
    ? "division"
    : sorts.includes("sector")
      ? "sector"
      : "group";
  return [key, type, inside, null];
}
