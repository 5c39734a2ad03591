/** Each event in plain words, the department's own where it has them. */

import {
  type Body,
  type CommandTaken,
  DETAILS,
  type Mode,
  type PositionRef,
  type Profile,
  type StrategySet,
} from "../../generated/board.ts";
import { unitLabel } from "../names.ts";

export const OUTCOMES = {
  open: "Open",
  done: "Done",
  unable: "Unable",
  filled: "Filled",
  declined: "Declined",
};
const MODES = { investigating: "Investigating", fast_attack: "Fast attack", command: "Command" };
const ORDINALS = ["th", "st", "nd", "rd"];

export const modeName = (profile: Profile, mode: Mode): string =>
  profile.modes.find((rule) => rule.id === mode)?.name ?? MODES[mode];

export const strategyName = (profile: Profile, value: StrategySet["value"]): string =>
  profile.words[value];

export const alarmName = (level: number): string => `${level}${ORDINALS[level] ?? "th"} alarm`;

export const detailName = (field: string): string =>
  Object.hasOwn(DETAILS, field) ? (DETAILS[field] as string) : field;

export const sizeUpName = (profile: Profile, field: string): string =>
  profile.size_up.find((rule) => rule.id === field)?.name ?? field;

export const typeName = (profile: Profile, type: string): string =>
  profile.incident_types.find((rule) => rule.id === type)?.name ?? type;

const listed = (...parts: string[]): string => parts.filter(Boolean).join("; ");

const from = (position: PositionRef | null): string => (position ? `${position.name}: ` : "");

const withCrew = (crew: number | null): string => (crew === null ? "" : `, crew of ${crew}`);

export function describe(body: Body, profile: Profile): string {
  const { words } = profile;
  switch (body.kind) {
    case "started":
      return `${body.drill ? "Drill" : "Incident"} started under ${body.profile.title}`;
    case "detail": {
      const value = body.field === "type" ? typeName(profile, body.value) : body.value;
      return `${detailName(body.field)}: ${value || "none"}`;
    }
    case "joined":
      return body.joined ? "Joined with another board" : "Separated from another board";
    case "dispatched":
      return `${unitLabel(body.unit)} dispatched${withCrew(body.crew)}`;
    case "arrived":
      return `${unitLabel(body.unit)} on scene${withCrew(body.crew)}`;
    case "assigned":
      if (!body.to) return `${unitLabel(body.unit)} ${body.out ? "is out" : "unassigned"}`;
      return `${unitLabel(body.unit)} ${body.lead ? "in charge of" : "to"} ${body.to.name}`;
    case "released":
      return `${unitLabel(body.unit)} ${body.rejoined ? "rejoined its crew" : "released"}`;
    case "counted":
      return `${unitLabel(body.unit)} has a crew of ${body.crew}`;
    case "listed":
      return `On ${unitLabel(body.unit)}: ${body.names.join(", ") || "no names"}`;
    case "split_off":
      return `${unitLabel(body.unit)} split from ${unitLabel(body.source)}${withCrew(body.count)}`;
    case "member_moved": {
      const who = body.member?.name ?? body.count;
      return `${who} moved from ${unitLabel(body.source)} to ${unitLabel(body.unit)}`;
    }
    case "called":
      return `${body.answered ? "Heard from" : "No answer from"} ${unitLabel(body.unit)}`;
    case "opened": {
      const under = body.under ? ` under ${body.under.name}` : "";
      const zone = body.inside === null ? "" : body.inside ? ", inside" : ", outside";
      return `${body.position.name} opened${under}${zone}`;
    }
    case "moved":
      return `${body.position.name} reports to ${body.under.name}`;
    case "closed":
      return `${body.position.name} closed`;
    case "position_detail":
      return `${body.position.name} ${body.field}: ${body.value || "none"}`;
    case "command_taken":
      return command(body);
    case "command_offered":
      return body.to ? `Command offered to ${unitLabel(body.to)}` : "Offer of command ended";
    case "command_passed": {
      const passer = body.unit ? unitLabel(body.unit) : "First arrival";
      return `${passer} passed command to ${body.to ? unitLabel(body.to) : "the next unit"}`;
    }
    case "pass_explained":
      return `Why ${unitLabel(body.unit)} passed command: ${body.text}`;
    case "mode_set":
      return `Mode: ${modeName(profile, body.value)}`;
    case "strategy_set":
      return `${words.strategy}: ${strategyName(profile, body.value)}`;
    case "alarm_struck":
      return alarmName(body.level);
    case "terminated":
      return body.ended ? "Command terminated" : "Incident reopened";
    case "sized_up":
      return `Size-up, ${sizeUpName(profile, body.field)}: ${body.value || "none"}`;
    case "benchmark_met": {
      const told = body.repeated ? `, given to ${words.dispatch}` : "";
      return `${from(body.where)}${body.benchmark.name}${told}`;
    }
    case "tasked": {
      const outcome = body.outcome === "open" ? "" : ` (${OUTCOMES[body.outcome]})`;
      return `${from(body.position)}${body.request ? "Needs" : "Objective,"} ${body.text}${outcome}`;
    }
    case "reported": {
      const needs = body.needs && `needs ${body.needs}`;
      return `${body.position.name} reports: ${listed(body.conditions, body.actions, needs)}`;
    }
    case "hazard_seen":
      return `${from(body.where)}Hazard, ${body.text}`;
    case "patients_counted":
      return `Patients, ${body.category}: ${body.count}`;
    case "checked":
      return `${body.done ? "Done" : "Not done"}: ${body.item.name}`;
    case "noted":
      return body.text;
    case "par_called":
      return `${words.par} called${body.inside_only ? " for crews inside" : ""}`;
    case "par_answered":
      return `${unitLabel(body.unit)} counts ${body.count} for ${words.par}`;
    case "evacuated":
      return "Evacuation ordered";
    case "rescue_excepted":
      return `Rescue exception to two in, two out ${body.active ? "declared" : "ended"}`;
    case "mayday_reported": {
      const who = body.unit ? unitLabel(body.unit) : "";
      const [air, needs] = [body.air && `air ${body.air}`, body.needs && `needs ${body.needs}`];
      const known = listed(who, body.location, body.name, air, needs);
      return `${words.mayday}${body.declares ? "" : " update"}: ${known || "caller unknown"}`;
    }
    case "mayday_marked":
      return `${words.mayday} ${body.state === "unacknowledged" ? "reopened" : body.state}`;
    case "snoozed":
      return `Snoozed: ${body.title || body.code}`;
    case "undone":
      return "Undid an entry";
    case "retimed":
      if (body.doubts.length) return "A clock was wrong, so times are in doubt from this entry on";
      return body.by_clock ? "Corrected a time for a wrong clock" : "Corrected a time";
  }
}

function command({ units, how, relieved }: CommandTaken): string {
  const names = units.map(unitLabel).join(" and ");
  if (how === "unified") return `Unified command: ${names}`;
  if (how === "transfer") {
    return `Command transferred${relieved ? ` from ${unitLabel(relieved)}` : ""} to ${names}`;
  }
  const reasons = {
    assume: "",
    unreachable: ", as Command could not be reached",
    jurisdiction: ", by jurisdiction",
  };
  return `${names} has command${reasons[how]}`;
}
