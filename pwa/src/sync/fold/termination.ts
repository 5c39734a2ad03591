/** Whether the incident is over. That it is open is a danger like any other. */

import type { Body, Terminated, Unit } from "../../generated/board.ts";
import { preferring, type Reader, topic } from "../board/reader.ts";
import { ends, sameLog, standing } from "../merge/dangers.ts";
import { byDispatch, type Entry, order } from "../merge/entry.ts";
import type { Orders } from "./orders.ts";
import { standingReports } from "./statuses.ts";

// These tidy up, or fill in the record. Any other entry shows that an officer was still at work.
const NOT_WORK = new Set<Body["kind"]>([
  "terminated",
  "released",
  "closed",
  "joined",
  "detail",
  "noted",
  "checked",
  "delivered",
  "acknowledged",
  "pass_explained",
  "snoozed",
  "undone",
  "retimed",
]);

const label = (body: Terminated): string => (body.ended ? "Terminated" : "Still open");

const reopens = (entry: Entry<Terminated>): boolean => !entry.body.ended;

/** The terminations that stand, oldest first. There are none while anyone has it open. */
export function readEndings(reader: Reader): Entry<Terminated>[] {
  const register = reader.facts.get<Terminated>("termination");
  const heads = standing(reader.facts, register, label, reopens);
  const about = topic("termination", "Is the incident over?");
  const shown = reader.decide(heads, about, label, label, preferring(reopens));
  return shown?.body.ended ? heads : [];
}

/**
 * The entries that keep a terminated incident open, because whoever ended it had not seen them.
 *
 * Work counts if it is timed after the termination, or may have been. Earlier work counts only if
 * it still stands: as a danger, or as work for a unit that is still on scene.
 */
export function unseenWork(
  reader: Reader,
  endings: Entry<Terminated>[],
  units: Unit[],
  orders: Orders,
): Entry[] {
  const { facts } = reader;
  const unseen = (entry: Entry): boolean =>
    !byDispatch(entry) &&
    !endings.some((ending) => ends(facts, ending, entry) || facts.sight.saw(entry, ending));

  const mayBeLater = (entry: Entry): boolean =>
    endings.every(
      (ending) =>
        order(entry, ending) > 0 ||
        (statesSight(ending) && (entry.doubted || ending.doubted)) ||
        (statesSight(ending) && !sameLog(facts, entry, ending)),
    );

  const work: Entry[] = facts.entries.filter(
    (entry) =>
      !(entry.undone || NOT_WORK.has(entry.body.kind)) && mayBeLater(entry) && unseen(entry),
  );
  if (!endings.every(statesSight)) return work;
  const groups = [reader.causes("no_search", null), reader.causes("par_overdue", null)];
  for (const { key, missed_inside } of units) {
    if (missed_inside) groups.push(reader.causes("no_contact", key));
  }
  const present = units.filter(({ status }) => status === "on_scene");
  for (const { key } of present) groups.push(orders.get(key) ?? [], standingReports(facts, key));
  if (present.length) {
    groups.push(...["command", "strategy", "alarm"].map((fact) => facts.get(fact).heads()));
  }
  return work.concat(groups.filter((group) => group.every(unseen)).flat());
}

const statesSight = (entry: Entry): boolean => entry.event.envelope.seen !== null;
