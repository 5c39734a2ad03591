/** Alerts about the fire: that what was recorded of it does not fit what crews are doing. */

import type { Alert, Board } from "../../generated/board.ts";
import { benchmarksMeaning, met, phase, sizedUpAs } from "../board/phase.ts";
import { crewsInside, lineOf, moment } from "../board/readings.ts";
import { MINUTE } from "../events/fields.ts";
import type { Positions } from "../fold/places.ts";
import { byKey } from "../lists.ts";
import { words } from "../text/names.ts";
import { alert, NOTHING } from "./alert.ts";

const SEARCH_WORDS = ["search", "rescue", "ves", "veis", "extrication"];
const BELOW_GRADE_WORDS = ["basement", "cellar", "sub", "crawlspace", "crawl"];
const ABOVE_GRADE_WORDS = ["division", "floor", "attic", "roof"];

export function* fireAlerts(board: Board, now: number): Generator<Alert> {
  const positions = byKey(board.positions);
  yield* occupants(board, positions);
  for (const { key, name, progress } of board.positions) {
    if (progress?.worsening) {
      const title = `${name}: ${progress.conditions || "getting worse"}.`;
      const advice = "Check the strategy, and whether they should stay.";
      yield alert("worsening", [key, name, null], title, advice);
    }
  }
  if (phase(board) !== "no_hazard" && crewsInside(board).length) {
    yield* water(board, now);
    if (phase(board) !== "out") yield* sizeUp(board);
    if (phase(board) === "working") yield* burning(board, positions, now);
  }
}

function* occupants(board: Board, positions: Positions): Generator<Alert> {
  if (board.occupants?.value !== "trapped") return;
  const { where } = board.occupants;
  const searches = board.profile.positions.filter((rule) => rule.searches).map(({ id }) => id);
  const searching = board.units
    .filter((unit) => unit.status === "on_scene" && !unit.empty)
    .flatMap((unit) => lineOf(positions, unit.position))
    .some(
      ({ key, name, type }) =>
        type !== "rit" &&
        (searches.includes(key) || words(name).some((word) => SEARCH_WORDS.includes(word))),
    );
  if (!searching) {
    const title = `Occupant trapped${where && `: ${where}`}.`;
    yield alert("no_search", NOTHING, title, "Nobody is searching. Assign a crew.");
  }
}

function* water(board: Board, now: number): Generator<Alert> {
  const [supply, minutes] = [board.water, board.profile.water.tank_minutes];
  if (supply?.value === "lost") {
    yield alert("no_water", NOTHING, "Water is lost.", "Restore it, or get the crews out.");
  } else if (supply?.value === "tank" && minutes && phase(board) !== "out") {
    const [due, title] = [
      supply.stamp.at + minutes * MINUTE,
      `On tank water for ${minutes} minutes.`,
    ];
    if (now >= due) yield alert("no_water", NOTHING, title, "Secure a supply.", due);
  }
}

function* sizeUp(board: Board): Generator<Alert> {
  if (board.strategy === "offensive" && sizedUpAs(board, "fully_involved")) {
    const title = "Crews are inside a fully involved building.";
    yield alert("risky_strategy", NOTHING, title, "Go defensive, or correct the size-up.");
  }
  if (benchmarksMeaning(board, "walk_around").length && !met(board, "walk_around").length) {
    yield alert("no_360", NOTHING, "No 360 yet.", "Have someone see every side.");
  }
}

/** The rules that hold until the fire is knocked down, at types that have a fire to fight. */
function* burning(board: Board, positions: Positions, now: number): Generator<Alert> {
  if (!benchmarksMeaning(board, "knocked_down").length) return;
  const [rule, knockdowns] = [board.profile.burn_time, met(board, "knocked_down")];
  const [lightweight, basement] = [
    sizedUpAs(board, "lightweight"),
    sizedUpAs(board, "basement_fire"),
  ];
  const minutes = lightweight ? rule.lightweight_minutes : rule.minutes;
  const [arrival, advice] = [
    moment(board, "arrival"),
    "The structure may fail. Check the strategy.",
  ];
  if (!knockdowns.length && minutes) {
    const due = (arrival ?? Infinity) + minutes * MINUTE;
    if (lightweight && (basement || sizedUpAs(board, "attic_fire"))) {
      const title = `Fire in the ${basement ? "basement" : "attic"} of a lightweight building.`;
      yield alert("burn_time", NOTHING, title, advice);
    } else if (now >= due) {
      yield alert("burn_time", NOTHING, `No knockdown in ${minutes} minutes.`, advice, due);
    }
  }
  const hasWord = (key: string | null, among: string[]) =>
    [key ?? "", ...lineOf(positions, key).map((above) => above.key)].some((one) =>
      one.split("-").some((word) => among.includes(word)),
    );

  // A knockdown on a floor above says nothing of the basement.
  const upstairs = knockdowns.every(
    ({ where }) => hasWord(where, ABOVE_GRADE_WORDS) && !hasWord(where, BELOW_GRADE_WORDS),
  );
  const above = crewsInside(board).filter((unit) => !hasWord(unit.position, BELOW_GRADE_WORDS));
  if (basement && upstairs && above.length) {
    const title = `${above.map(({ name }) => name).join(", ")} may be above a basement fire.`;
    yield alert("above_fire", NOTHING, title, "The floor may fail. Move them.");
  }
}
