/** What an officer can do about each alert on the fire. */

import type { Alert, Board, Unit } from "../../generated/board.ts";
import { actAndClose, board } from "../../shell/current.ts";
import { benchmarksMeaning } from "../../sync/board/phase.ts";
import { Sheet } from "../../ui/sheet.tsx";
import { SizeUpSheet } from "../command/size-up.tsx";
import { EvacuateSheet } from "../par/evacuation.tsx";
import { appliesToIncident } from "../shared/position-text.ts";
import { UnitPicker } from "../shared/unit-picker.tsx";
import { does, opens, type Remedy } from "./remedy.ts";

export function fireRemedies(board: Board, { code, about_name }: Alert): Remedy[] {
  const { words, benchmarks } = board.profile;
  const marks = (meaning: string, where?: string): Remedy[] => {
    const [id] = benchmarksMeaning(board, meaning);
    const name = benchmarks.find((rule) => rule.id === id)?.name;
    const label = where ? `${where}: ${name}` : name;
    return name && label ? [does(label, { do: "benchmark", name, where })] : [];
  };
  const evacuate = board.evacuated_at === null ? [opens(words.evacuate, <EvacuateSheet />)] : [];
  const withdraw =
    board.strategy === "defensive"
      ? []
      : [does(`Go ${words.defensive.toLowerCase()}`, { do: "strategy", value: "defensive" })];
  switch (code) {
    case "no_water":
      return [
        does("Water secured", { do: "water", value: "secured" }),
        ...(board.water?.value === "lost" ? evacuate : []),
      ];
    case "no_search":
      return [
        opens("Assign search", <AssignSearchSheet />),
        does("Occupants all out", { do: "occupants", value: "all_out" }),
      ];
    case "worsening":
      return [does("Dealt with", { do: "dealt_with", position: about_name ?? "" }), ...evacuate];
    case "burn_time":
      return [...marks("knocked_down"), ...withdraw];
    case "above_fire":
      return [...marks("knocked_down", "Basement"), ...evacuate];
    case "risky_strategy":
      return [...withdraw, opens("Correct the size-up", <SizeUpSheet />)];
    case "no_360":
      return marks("walk_around");
    default:
      return [];
  }
}

function AssignSearchSheet() {
  const { profile, positions, command } = board();
  const rule = profile.positions.find((one) => one.searches && appliesToIncident(one, board()));
  const to = rule?.name ?? "Search";
  const standsBy = ({ position }: Unit) =>
    positions.some(({ key, type }) => key === position && ["rit", "rehab"].includes(type));
  const busy = (unit: Unit) =>
    2 * Number(unit.inside || unit.status !== "on_scene") +
    Number(["Chief", "Medic"].includes(unit.type) || standsBy(unit));
  return (
    <Sheet title={`Who goes to ${to}?`}>
      <UnitPicker
        except={command.holders}
        rank={busy}
        onPick={(unit) => actAndClose({ do: "assign", unit, to })}
      />
    </Sheet>
  );
}
