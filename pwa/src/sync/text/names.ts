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
import { hasHazardZone } from "../events/profile.ts";
import { favouring, first } from "../lists.ts";
import { mayBeInside } from "./older-profiles.ts";
import { isNumber, readZone, type Zone, zone } from "./zones.ts";

const MARKS = /[\u0300-\u036f]/g;
const WORD = /([0-9]+)(?:(?:st|nd|rd|th)(?![a-z]))?|([a-z]+)|([^\0-\xbf\u2000-\u206f\ufeff])/gu;
const WITH_AGENCY = /^(.+?) ?\(([^()]+)\)$/s;
const FORMATIONS: Array<[PositionType, string[]]> = [
  ["branch", ["branch"]],
  ["task_force", ["task", "force"]],
  ["strike_team", ["strike", "team"]],
];
const TACTICAL = "branch division group sector task_force strike_team staging rit".split(" ");
const BEHIND_THE_LINES = ["staff", "section", "staging", "rehab", "support"];

export const COMMAND_REF: PositionRef = {
  key: COMMAND,
  name: "Command",
  type: "command",
  inside: false,
  reports_to: null,
};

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

/** Without a `hazardZone`, only a position that the profile keeps for such types is inside. */
export function positionRef(profile: Profile, typed: string, hazardZone = true): PositionRef {
  const name = tidy(typed);
  const spelled = spell(spoken(name));
  const parts = positionWords(spelled);
  if ([COMMAND, "ic", words(profile.words.command).join("")].includes(parts.join(""))) {
    return COMMAND_REF;
  }
  const [rule, named] = [ruleNamed(profile, parts), zoneOf(profile, spelled)];
  const [key, type, reportsTo] = rule
    ? [rule.id, rule.type, rule.reports_to]
    : classify(profile, spelled, named);
  if (key === COMMAND) return COMMAND_REF;
  const types = rule?.types ?? [];
  const anyway = types.length > 0 && !types.some((one) => hasHazardZone(profile, one));
  const fallback = TACTICAL.includes(type) ? "operations" : null;
  const inside = named.inside && (hazardZone || anyway);
  return { key, name, type, inside, reports_to: reportsTo ?? fallback };
}

/** What a position's name says at an incident with a hazard zone. */
export function positionZone(profile: Profile, ref: PositionRef): Zone {
  const named = zoneOf(profile, spell(words(ref.name)));
  // An officer who opens "Walmart" as staging has said what it is.
  const overruled = named.inside && named.guessed && BEHIND_THE_LINES.includes(ref.type);
  return overruled || ref.type === "command" ? zone(false) : named;
}

const spell = (found: string[]): string[] =>
  found.flatMap((word) =>
    (NUMBERS.get(word) ?? LETTERS.get(word) ?? POSITION_WORDS.get(word) ?? word).split(" "),
  );

function positionWords(spelled: string[]): string[] {
  const numbered = spelled.some(isNumber); // "2nd Floor" is a division; "Fire Floor" is not
  return spelled.map((part) => (numbered && part === "floor" ? "division" : part));
}

const coreOf = (parts: string[]): string[] => favouring(parts, (part) => !SORTS.has(part));

const spelling = (text: string): string => coreOf(positionWords(spell(words(text)))).join("");

const spelt = new WeakMap<PositionRule, string[]>(); // a screen asks about many names at each tap

function spellings(rule: PositionRule): string[] {
  const known = spelt.get(rule) ?? [rule.id, rule.name, ...rule.aliases].map(spelling);
  spelt.set(rule, known);
  return known;
}

function ruleNamed(profile: Profile, parts: string[]): PositionRule | undefined {
  const wanted = coreOf(parts).join("");
  return profile.positions.find((rule) => spellings(rule).includes(wanted));
}

/** A post that is held several times, and the words after its name that say which this is. */
function copyOf(profile: Profile, spelled: string[]): [PositionRule, string[]] | null {
  for (const rule of profile.positions) {
    for (let length = rule.several ? spelled.length - 1 : 0; length > 0; length--) {
      const name = coreOf(spelled.slice(0, length)).join("");
      if (spellings(rule).includes(name)) return [rule, spelled.slice(length)];
    }
  }
  return null;
}

function zoneOf(profile: Profile, spelled: string[]): Zone {
  const named = ruleNamed(profile, positionWords(spelled));
  if (named) return mayBeInside(profile, named) ? zone(true, true) : zone(named.inside);
  const copy = copyOf(profile, spelled);
  if (copy) {
    // A place that is plainly inside still counts: "Door Control Basement".
    const where = readZone(copy[1], new Map(), false);
    return zone(copy[0].inside || (where.inside && !where.guessed));
  }
  const own = new Map<string, string>();
  for (const rule of profile.positions) {
    for (const one of spellings(rule)) if (one.length > 1) own.set(one, clueOf(rule));
  }
  own.set(spelling(profile.words.rit), "standby");
  return readZone(spelled, own, profile.divisions.lettered_inside);
}

function clueOf({ inside, type }: PositionRule): string {
  if (inside) return type === "division" ? "room" : "task";
  return type === "rit" ? "standby" : ["staging", "rehab"].includes(type) ? "waiting" : "support";
}

/** The key of a position that the profile does not list, its type, and whom it reports to. */
function classify(
  profile: Profile,
  spelled: string[],
  named: Zone,
): [string, PositionType, string | null] {
  const parts = positionWords(spelled);
  const core = coreOf(parts);
  const copy = copyOf(profile, spelled);
  if (copy) {
    const [post, which] = copy;
    return [[post.id, ...coreOf(which)].join("-").slice(0, 200), post.type, post.reports_to];
  }
  for (const [formation, marks] of FORMATIONS) {
    if (marks.every((mark) => parts.includes(mark))) {
      const rest = parts.filter((part) => !marks.includes(part));
      return [[...rest, ...marks].join("-"), formation, null];
    }
  }
  if (core.length <= 2 && core.every(isMark)) {
    // Team 2 is not the second floor.
    if (["team", "group"].includes(first(parts)))
      return [[first(parts), ...core].join("-"), "group", null];
    return [["division", ...core].join("-"), "division", null];
  }
  for (const place of ["side", "exposure", "sub", "quadrant"]) {
    const rest = core.filter((part) => part !== place);
    if (core.includes(place) && rest.length && rest.every(isMark)) {
      // The second floor of an exposure is not Exposure 2.
      const floor =
        place === "exposure" && named.inside && parts.length > core.length ? ["floor"] : [];
      return [[place, ...floor, ...rest].join("-"), "division", null];
    }
  }
  // "Rehab 2" and "RIT Side C" take after the position that they mention.
  const key = core.join("-");
  const alike = profile.positions.filter((known) => spellings(known).some((s) => core.includes(s)));
  if (named.standsBy)
    return [key, "rit", alike.find(({ type }) => type === "rit")?.reports_to ?? null];
  if (alike[0] && !named.inside && !alike[0].inside && alike[0].type !== "command") {
    return [key, alike[0].type, alike[0].reports_to];
  }
  const sorts = parts.map((part) => SORTS.get(part));
  const type = sorts.includes("division")
    ? "division"
    : sorts.includes("sector")
      ? "sector"
      : "group";
  return [key, type, null];
}
