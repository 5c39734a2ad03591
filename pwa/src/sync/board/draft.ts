/** The events of one tap, as they are put together against the board in view. */

import type { Action } from "../../generated/actions.ts";
import type { Board, Body, NewBody, PositionRef, Unit, UnitRef } from "../../generated/board.ts";
import { BadAction } from "../errors.ts";
import { kindOf } from "../events/body.ts";
import { favouring } from "../lists.ts";
import type { Facts } from "../merge/facts.ts";
import { COMMAND_REF, positionRef, tidy, unitRef } from "../text/names.ts";

export class Draft {
  readonly board: Board;
  readonly facts: Facts;
  readonly now: number;
  readonly newKey: () => string;
  readonly bodies: Body[] = [];
  /** The facts that the last body settles, if it does. */
  settles: string[] = [];

  constructor(board: Board, facts: Facts, now: number, newKey: () => string) {
    this.board = board;
    this.facts = facts;
    this.now = now;
    this.newKey = newKey;
  }

  say(given: NewBody): void {
    const body = kindOf(given).read(given);
    const text = JSON.stringify(body);
    if (!this.bodies.some((said) => JSON.stringify(said) === text)) this.bodies.push(body);
  }

  disputed(fact: string, key: string): boolean {
    return this.board.conflicts.some((one) => one.fact === fact && one.about === key);
  }

  find(ref: UnitRef): Unit | undefined {
    return this.board.units.find((unit) => unit.key === ref.key);
  }

  /** The board's own spelling is kept, so a name stays as it was first typed. */
  unit(name: string, agency = ""): UnitRef {
    const shown = this.board.units.find((unit) => unit.name === name && !agency);
    const ref = shown?.ref ?? unitRef(name, agency);
    return this.find(ref)?.ref ?? ref;
  }

  /** The crew that a position's report is word from: its supervisor, or its only crew. */
  speaker(position: PositionRef | null): UnitRef | null {
    const here = this.board.units.filter(
      (u) => position && u.position === position.key && !u.empty,
    );
    const supervisor = this.board.positions.find(({ key }) => key === position?.key)?.supervisor;
    const [crew, another] = favouring(here, ({ key }) => key === supervisor);
    return crew?.status === "on_scene" && !another ? crew.ref : null;
  }

  position(name: string): PositionRef {
    const shown = this.board.positions.find((position) => position.name === name);
    if (shown) return this.positionAt(shown.key);
    const ref = positionRef(this.board.profile, name, this.board.hazard_zone);
    return this.positionAt(ref.key, ref);
  }

  positionAt(key: string, unknown = COMMAND_REF): PositionRef {
    const known = this.board.positions.find((position) => position.key === key);
    if (!known) return unknown;
    const { name, type, inside, reports_to } = known;
    return { key, name: [...name].slice(0, 80).join(""), type, inside, reports_to };
  }
}

/** For each action, how it says the events that record it. It throws `BadAction` if it cannot. */
export type Performers = {
  [Name in Action["do"]]: (draft: Draft, action: Extract<Action, { do: Name }>) => void;
};

export function required(text: string): string {
  if (!tidy(text)) throw new BadAction("There is nothing written.");
  return text;
}
