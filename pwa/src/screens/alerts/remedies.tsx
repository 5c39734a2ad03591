/** What an officer can do about each alert, in one tap. */

import type { Alert, Board, Conflict } from "../../generated/board.ts";
import { now } from "../../store/index.ts";
import { onlyInsideDue } from "../../sync/board/par-clock.ts";
import { crewsInside, detail } from "../../sync/board/readings.ts";
import { counted } from "../../ui/format.ts";
import { OfferSheet, PassReasonSheet, TransferSheet } from "../command/transfer.tsx";
import { LogSheet } from "../log/log.tsx";
import { AssignRitSheet } from "../mayday/rescue.tsx";
import { callPar } from "../par/call.ts";
import { CountSheet } from "../par/roll.tsx";
import { AirSheet } from "../picture/welfare.tsx";
import { formBranch } from "../positions/branch.ts";
import { AppointSheet, PositionSheet } from "../positions/sheet.tsx";
import { declareMayday } from "../shared/maydays.ts";
import { postToFill } from "../shared/position-names.ts";
import { conflictOf } from "../shared/responsibility.ts";
import { answerParActions, assignActions } from "../shared/unit-actions.ts";
import { UnitSheet } from "../units/sheet.tsx";
import { PlanSheet } from "../work/plan.tsx";
import { fireRemedies } from "./fire-remedies.tsx";
import { does, opens, type Remedy } from "./remedy.ts";

export const answerLabel = ({ fact }: Conflict, label: string): string =>
  fact === "injury" ? counted(Number(label), "person", "people") : label;

export function remedies(board: Board, alert: Alert): Remedy[] {
  const { words, span } = board.profile;
  const [key, name] = [alert.about ?? "", alert.about_name ?? ""];
  const unit = board.units.find((one) => one.key === key);
  const heard = does("Heard", { do: "contact", unit: name });
  const mayday: Remedy = [`Declare ${words.mayday}`, () => declareMayday(name)];
  const transfer = opens("Transfer", <TransferSheet />);
  const out = unit
    ? [does(unit.inside ? "They are out" : "They have moved", ...assignActions(unit, null))]
    : [];
  switch (alert.code) {
    case "conflict": {
      const conflict = conflictOf(board, alert);
      const sides = conflict?.choices.map(({ label, stamp }) =>
        does(answerLabel(conflict, label), {
          do: "settle",
          event: stamp.event,
          fact: conflict.fact,
          about: key,
        }),
      );
      return sides ?? [opens("Count again", <UnitSheet unitKey={key} />)];
    }
    case "par_short": {
      // Those on the crew now. Anyone transported is not, and a part split off counts for itself.
      const count = unit?.expected ?? 0;
      return [
        does(count ? `Found: all ${count}` : "Found", { do: "answer_par", unit: name, count }),
        mayday,
      ];
    }
    case "par_overdue": {
      if (!unit) return [];
      const { crew } = unit;
      return [
        ...(crew ? [does(`All ${crew}`, ...answerParActions(unit, crew))] : []),
        opens(crew ? "Short" : "Count", <CountSheet unit={unit} />),
        does("No answer", { do: "no_answer", unit: name }),
      ];
    }
    case "should_be_out":
      return out;
    case "low_air":
      return [...out, mayday];
    case "air_time":
      return [opens("Air", <AirSheet unitKey={key} />), ...out];
    case "check_on_crew":
      return [heard, mayday];
    case "no_contact":
      return [heard, does("No answer", { do: "no_answer", unit: name })];
    case "still_working": {
      const busy = crewsInside(board).length || board.maydays.some((m) => m.state !== "cleared");
      return busy
        ? [does("Reopen", { do: "reopen" })]
        : [does("Still open", { do: "reopen" }), does("It is over", { do: "terminate" })];
    }
    case "closed_but_occupied":
      return [does("Reopen", { do: "open", position: name })];
    case "move_skipped":
      return [opens("Move it", <PositionSheet positionKey={key} />)];
    case "par_due":
      return onlyInsideDue(board, now.peek())
        ? [[`${words.par} inside`, () => callPar(true)]]
        : [[`Call ${words.par}`, () => callPar()]];
    case "no_command":
      return [opens("Who has it?", <TransferSheet />)];
    case "command_offered":
      return [opens("See the briefing", <OfferSheet />)];
    case "command_off_scene":
      return [does("On scene", { do: "arrive", unit: name }), transfer];
    case "pass_not_allowed":
      return [
        does("Keep it", {
          do: "undo",
          events: board.command.passes.filter((p) => p.pending).map((p) => p.stamp.event),
        }),
        transfer,
      ];
    case "pass_needs_report":
      return [opens("Write it", <PassReasonSheet unit={name} />)];
    case "working_command":
      return [does("Command post set", { do: "mode", value: "command" }), transfer];
    case "two_in_two_out":
      return [does("Known rescue", { do: "rescue_exception" })];
    case "no_rit":
      return [opens(`Assign ${words.rit}`, <AssignRitSheet />)];
    case "request_open":
      return [
        does("Filled", { do: "update_task", task: key, outcome: "filled" }),
        does("Decline", { do: "update_task", task: key, outcome: "declined" }),
      ];
    case "objective_unable":
      return [opens("Plan", <PlanSheet />)];
    case "post_required":
      return [opens("Fill it", <AppointSheet position={postToFill(board, key, name)} />)];
    case "span_of_control": {
      const branch = formBranch(board, key);
      const mayRelax = span.slow_limit > span.limit && detail(board, "pace") !== "slow";
      return [
        ...(branch.length ? [does("Form a branch", ...branch)] : []),
        ...(mayRelax
          ? [does("Slow incident", { do: "detail", field: "pace", value: "slow" })]
          : []),
      ];
    }
    case "rehab_due":
      return unit ? [does("To Rehab", ...assignActions(unit, "Rehab"))] : [];
    case "not_checked_in":
      return [
        does("On scene", { do: "arrive", unit: name }),
        does("Release", { do: "release", unit: name }),
      ];
    case "repeat_to_dispatch": {
      const met = board.benchmarks.find(({ stamp }) => stamp.event === key);
      return [does("Given", { do: "benchmark", name, where: met?.where_name, repeated: true })];
    }
    case "timer":
      return [does("OK", { do: "snooze", code: "timer", about: key, title: alert.title })];
    case "clock_wrong":
      return [opens("Open the log", <LogSheet />)];
    default:
      return fireRemedies(board, alert);
  }
}
