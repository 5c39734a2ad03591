/** Every subject. The types below fail if a kind has no sentence, or an action does nothing. */

import type { Action } from "../../generated/actions.ts";
import type { Body, NewBody, Profile } from "../../generated/board.ts";
import type { Draft, Performers } from "../board/draft.ts";
import type { Sentences, StandIns } from "../events/body.ts";
import * as command from "./command.ts";
import * as corrections from "./corrections.ts";
import * as crews from "./crews.ts";
import * as fire from "./fire.ts";
import * as incident from "./incident.ts";
import * as maydays from "./maydays.ts";
import * as par from "./par.ts";
import * as positions from "./positions.ts";
import * as receipts from "./receipts.ts";
import * as snoozes from "./snoozes.ts";
import * as strategy from "./strategy.ts";
import * as tasks from "./tasks.ts";
import * as timers from "./timers.ts";
import * as units from "./units.ts";
import * as welfare from "./welfare.ts";
import * as work from "./work.ts";

const SENTENCES: Sentences = {
  ...command.sentences,
  ...corrections.sentences,
  ...crews.sentences,
  ...fire.sentences,
  ...incident.sentences,
  ...maydays.sentences,
  ...par.sentences,
  ...positions.sentences,
  ...receipts.sentences,
  ...snoozes.sentences,
  ...strategy.sentences,
  ...tasks.sentences,
  ...timers.sentences,
  ...units.sentences,
  ...welfare.sentences,
  ...work.sentences,
};

const ACTIONS: Performers = {
  ...command.actions,
  ...corrections.actions,
  ...crews.actions,
  ...fire.actions,
  ...incident.actions,
  ...maydays.actions,
  ...par.actions,
  ...positions.actions,
  ...receipts.actions,
  ...snoozes.actions,
  ...strategy.actions,
  ...tasks.actions,
  ...timers.actions,
  ...units.actions,
  ...welfare.actions,
  ...work.actions,
};

const STAND_INS: StandIns = { ...receipts.standIns };

export const standIn = (body: Body): NewBody | undefined =>
  (STAND_INS[body.kind] as ((body: Body) => NewBody) | undefined)?.(body);

export const describe = (body: Body, profile: Profile): string =>
  (SENTENCES[body.kind] as (body: Body, profile: Profile) => string)(body, profile);

export function perform(draft: Draft, action: Action): void {
  (ACTIONS[action.do] as (draft: Draft, action: Action) => void)(draft, action);
}
