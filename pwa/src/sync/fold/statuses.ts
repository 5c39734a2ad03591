/** Whether a unit is en route, on scene or released. */

import type { Arrived, Dispatched, Released, SplitOff, Status } from "../../generated/board.ts";
import { byHand, preferring, withoutLateNews } from "../board/reader.ts";
import { favouring } from "../lists.ts";
import { standing } from "../merge/dangers.ts";
import { type Entry, latest } from "../merge/entry.ts";
import type { Facts } from "../merge/facts.ts";
import type { Register } from "../merge/register.ts";
import { ownPlaces, type Place, sendsInside } from "./places.ts";

export type Report = Dispatched | Arrived | SplitOff | Released;

export const STATUS_LABELS = { en_route: "En route", on_scene: "On scene", released: "Released" };

/** What all of a unit's reports come to. */
interface Response {
  firstDispatch: number | null;
  firstArrival: number | null;
  lastArrival: number;
  type: string;
}

export function statusOf(body: Report): Status {
  if (body.kind === "released") return "released";
  const travelling = body.kind === "dispatched" || (body.kind === "split_off" && body.en_route);
  return travelling ? "en_route" : "on_scene";
}

const arrives = ({ body }: Entry<Report>): boolean => statusOf(body) === "on_scene";

const typeOf = ({ body }: Entry<Report>): string => ("type" in body ? body.type : "");

export const responseOf = (reports: Register<Report>): Response =>
  reports.remember("response", "", () => {
    const { writes } = reports;
    const typed = writes.findLast(typeOf);
    return {
      firstDispatch: writes.find(({ body }) => body.kind === "dispatched")?.time ?? null,
      firstArrival: writes.find(arrives)?.time ?? null,
      lastArrival: writes.findLast(arrives)?.time ?? -1,
      type: typed ? typeOf(typed) : "",
    };
  });

export function standingReports(facts: Facts, key: string): Entry<Report>[] {
  const reports = facts.get<Report>("status", key);
  const heads = standing(facts, reports, statusOf);
  if (heads.length < 2) return heads;
  // An arrival follows a dispatch; it does not dispute it.
  const [arrived, { lastArrival }] = [heads.some(arrives), responseOf(reports)];
  const current = favouring(
    heads,
    (head) => statusOf(head.body) !== "en_route" || !(arrived || head.time <= lastArrival),
  );
  return withoutLateNews(reports, current, (body) => statusOf(body) === "on_scene");
}

/** Whether a part is back with its crew: it rejoined, and no rival order has it elsewhere. */
export function hasRejoined(facts: Facts, key: string): boolean {
  const [reports, places] = [byHand(standingReports(facts, key)), ownPlaces(facts, key)];
  if (!reports.length || !places.length) return false;
  const [report, place] = [
    latest(reports),
    preferring<Place>((one) => sendsInside(facts, one))(places),
  ];
  return report.body.kind === "released" && report.body.rejoined && place.body.kind === "released";
}
