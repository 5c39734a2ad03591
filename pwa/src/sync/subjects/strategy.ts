/** How the fire is fought: the strategy, the alarm level, evacuation, and the end. */

import type * as Do from "../../generated/actions.ts";
import type { AlarmStruck, Evacuated, StrategySet } from "../../generated/board.ts";
import type { Draft, Performers } from "../board/draft.ts";
import type { Reader } from "../board/reader.ts";
import { preferring, topic } from "../board/reader.ts";
import { crewsInside } from "../board/readings.ts";
import { alarmName, strategyName } from "../board/words.ts";
import type { Sentences } from "../events/body.ts";
import { last } from "../lists.ts";
import { clearlyLater, standing } from "../merge/dangers.ts";
import type { Entry } from "../merge/entry.ts";
import { latest } from "../merge/entry.ts";
import { sayPlace } from "./units.ts";

export const sentences = {
  strategy_set: (body, profile) =>
    `${profile.words.strategy}: ${strategyName(profile, body.value)}`,
  alarm_struck: (body) => alarmName(body.level),
  evacuated: () => "Evacuation ordered",
  rescue_excepted: (body) =>
    `Rescue exception to two in, two out ${body.active ? "declared" : "ended"}`,
  terminated: (body) => (body.ended ? "Command terminated" : "Incident reopened"),
} satisfies Partial<Sentences>;

export const actions = {
  strategy: setStrategy,
  alarm: (draft, { level }) => draft.say({ kind: "alarm_struck", level }),
  evacuate: (draft) => draft.say({ kind: "evacuated" }),
  rescue_exception: (draft, { active }) => draft.say({ kind: "rescue_excepted", active }),
  terminate,
  reopen: (draft) => draft.say({ kind: "terminated", ended: false }),
} satisfies Partial<Performers>;

function setStrategy(draft: Draft, { value }: Do.SetStrategy): void {
  const [{ board }, defensive] = [draft, value === "defensive"];
  const committed =
    board.strategy === "offensive" || (board.strategy === null && crewsInside(board).length > 0);
  const lifts = !defensive && board.evacuated_at !== null;
  draft.say({ kind: "strategy_set", value, withdraws: defensive && committed, lifts });
}

function terminate(draft: Draft, action: Do.Terminate): void {
  for (const unit of action.release_all ? draft.board.units : []) {
    if (unit.status !== "released") sayPlace(draft, { kind: "released", unit: unit.ref });
  }
  draft.say({ kind: "terminated" });
}

/** The write that began the present strategy. */
export function readStrategy(reader: Reader): Entry<StrategySet> | undefined {
  const value = (body: StrategySet) => body.value;
  const isDefensive = ({ body }: Entry<StrategySet>) => body.value === "defensive";
  const register = reader.facts.get<StrategySet>("strategy");
  const heads = standing(reader.facts, register, value, isDefensive);
  reader.noteCauses("should_be_out", null, heads.filter(isDefensive));
  const safer = preferring(isDefensive);
  const about = topic("strategy", "What is the strategy?");
  reader.decide(heads, about, value, (body) => strategyName(reader.profile, body.value), safer);
  return register.runs(heads, value, safer).next().value?.[0];
}

export function readAlarm(reader: Reader): number {
  const alarms = reader.facts.get<AlarmStruck>("alarm");
  const about = topic("alarm", "Which alarm is this?");
  return reader.read(alarms, about, (body) => alarmName(body.level))?.body.level ?? 1;
}

/** Only an offensive strategy declared with the evacuation in view lifts it. */
export function readEvacuatedAt(reader: Reader): number | null {
  type Word = Evacuated | StrategySet;
  const label = (body: Word) => (body.kind === "evacuated" ? "Still on" : "Lifted");
  const evacuates = ({ body }: Entry<Word>) => body.kind === "evacuated";

  const register = reader.facts.get<Word>("evacuation");
  const heads = standing(reader.facts, register, label, evacuates);
  const orders = heads.filter(evacuates);
  if (!orders.length) return null;
  reader.noteCauses("should_be_out", null, orders);
  // An evacuation that was ordered well after the last was lifted is simply a new one.
  const rivals = heads.filter((head) => !clearlyLater(last(orders), head));
  const about = topic("evacuation", "Is the evacuation still on?");
  reader.decide(rivals, about, label, label, preferring(evacuates));
  const ordered = orders.filter((one) => !one.event.envelope.settles);
  const repeated = register.causes(orders).filter(evacuates);
  return latest([ordered, repeated].find((some) => some.length) ?? orders).time;
}
