/** When a PAR falls due by the clock: of everyone, or of the hazard zone only. */

import type { Board } from "../../generated/board.ts";
import { MINUTE } from "../events/fields.ts";
import { least } from "../lists.ts";
import { phase } from "./phase.ts";
import { crewsInside, moment } from "./readings.ts";

interface TimedPar {
  at: number;
  insideOnly: boolean;
  why: string;
}

export function nextPar(board: Board): TimedPar | null {
  const present = board.units.some((unit) => unit.status === "on_scene" || unit.inside);
  if (!present || board.terminated || phase(board) === "out") return null;
  const [everyone, inside] = [ofEveryone(board), ofHazardZone(board)];
  return inside && (!everyone || inside.at < everyone.at) ? inside : everyone;
}

/** Whether a PAR of the hazard zone is all that is due. */
export function onlyInsideDue(board: Board, now: number): boolean {
  const [due, everyone] = [nextPar(board), ofEveryone(board)];
  const more = board.par_owed.length > 0 || (everyone !== null && everyone.at <= now);
  return Boolean(due?.insideOnly && due.at <= now && !more);
}

function ofEveryone(board: Board): TimedPar | null {
  const { par: rule, incident_types } = board.profile;
  const minutes =
    incident_types.find(({ id }) => id === board.type)?.par_minutes ?? rule.every_minutes;
  if (!minutes) return null;
  // Where the hazard zone has an interval of its own, a PAR of it does not stand for everyone's.
  const last = rule.inside_minutes ? board.par_of_everyone_at : (board.par?.stamp.at ?? null);
  const start = last ?? moment(board, rule.starts);
  if (start === null) return null;
  if (last === null && 0 < rule.first_after_minutes && rule.first_after_minutes < minutes) {
    const why = `The first is called after ${rule.first_after_minutes} minutes.`;
    return { at: start + rule.first_after_minutes * MINUTE, insideOnly: false, why };
  }
  const why = `One is called every ${minutes} minutes.`;
  return { at: start + minutes * MINUTE, insideOnly: false, why };
}

function ofHazardZone(board: Board): TimedPar | null {
  const minutes = board.profile.par.inside_minutes;
  const entered = least(crewsInside(board).flatMap((unit) => unit.inside_since ?? []));
  if (!minutes || entered === null) return null;
  const start = Math.max(entered, board.par?.stamp.at ?? 0);
  const why = `Crews inside are counted every ${minutes} minutes.`;
  return { at: start + minutes * MINUTE, insideOnly: true, why };
}
