import type { Board, Position, PositionRule, Profile, Unit } from "../../generated/board.ts";
import { STATUS_LABELS } from "../../sync/fold/statuses.ts";
import { counted } from "../../ui/format.ts";

const MISSIONS: Partial<Record<Position["type"], string>> = {
  division: "Runs all the work in its area, and accounts for the crews there.",
  sector: "Runs all the work in its area or task, and accounts for its crews.",
  group: "Does one task wherever it is needed, and accounts for its crews.",
  branch: "Directs several divisions and groups, on its own radio channel.",
  task_force: "Up to five unlike companies, working as one.",
  strike_team: "Five companies of one kind, working as one.",
};

export const appliesToIncident = ({ types }: { types: string[] }, { type }: Board): boolean =>
  !types.length || types.includes(type);

export const missionOf = (
  profile: Profile,
  { key, type }: Pick<Position, "key" | "type">,
): string =>
  profile.positions.find(({ id }) => id === key || key.startsWith(`${id}-`))?.mission ||
  (MISSIONS[type] ?? "");

export function leaderTitle({ words }: Profile, { type }: Position): string {
  if (type === "branch") return words.branch_leader;
  if (type === "section") return "Chief";
  return ["staff", "staging", "rehab", "support"].includes(type) ? "Officer" : words.supervisor;
}

export function whereIs(board: Board, unit: Unit): string {
  const commands =
    unit.position === "command" || board.command.holders.some(({ key }) => key === unit.key);
  const position = board.positions.find(({ key }) => key === unit.position);
  return (
    position?.name ??
    (commands && unit.status === "on_scene" ? "Command" : STATUS_LABELS[unit.status])
  );
}

/** The functions that Command still does itself, because nobody has been appointed to them. */
export const heldByCommand = (board: Board): PositionRule[] =>
  board.profile.positions.filter(
    (rule) =>
      rule.command_function &&
      !board.positions.some(({ key, supervisor }) => key === rule.id && supervisor),
  );

/** Counts the units on scene by type, as in "2 Engines, 1 Medic". */
export function availableInWords(units: Unit[]): string {
  const types = units
    .filter(({ status }) => status === "on_scene")
    .map(({ type }) => type || "Other");
  return [...new Set(types)]
    .map((type) => counted(types.filter((one) => one === type).length, type))
    .join(", ");
}

/** How a task force or a strike team differs from its definition, if it does. */
export function formationFault({ type }: Position, companies: Unit[]): string {
  if (type !== "task_force" && type !== "strike_team") return "";
  if (companies.length > 5) return "That is more than five companies.";
  const kinds = new Set(companies.map((unit) => unit.type).filter(Boolean));
  if (type === "task_force") return "";
  if (kinds.size > 1) return "A strike team is of one kind. Unlike companies make a task force.";
  return companies.length < 5 ? `It has ${companies.length} of its five companies.` : "";
}
