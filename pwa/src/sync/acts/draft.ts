/** The events of one tap, as they are put together against the board in view. */

import {
  type Board,
  type Body,
  COMMAND,
  type PositionRef,
  type Saying,
  type Unit,
  type UnitRef,
} from "../../generated/board.ts";
import { kindOf } from "../event.ts";
import type { Facts } from "../facts.ts";
import { COMMAND_REF, positionRef, unitRef } from "../names.ts";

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

  say(saying: Saying): void {
    const body = kindOf(saying).read(saying);
    const text = JSON.stringify(body);
    if (!this.bodies.some((said) => JSON.stringify(said) === text)) this.bodies.push(body);
  }

  /** Says where a unit is, with what an older build needs in order to follow a split crew. */
  place(saying: Extract<Saying, { kind: "assigned" | "released" }>): void {
    const parts = this.board.units.filter((part) => part.part_of === saying.unit.key);
    for (const part of parts) {
      // The order that took the part along is about to be replaced, and must not lose it.
      if (part.follows && !this.places(part.ref) && !this.disputed("place", part.key)) {
        this.carry(part.ref, part);
      }
    }
    const saw = this.placesSeen(this.find(saying.unit)?.part_of);
    const without = parts.map((part) => part.key);
    this.say(saying.kind === "assigned" ? { ...saying, saw, without } : { ...saying, saw });
  }

  disputed(fact: string, key: string): boolean {
    return this.board.conflicts.some((one) => one.fact === fact && one.about === key);
  }

  carry(unit: UnitRef, { position, inside_since }: Unit): void {
    if (!position) return;
    this.say({
      kind: "assigned",
      unit,
      to: this.positionAt(position),
      ordered: false,
      inside_since,
    });
  }

  placesSeen(key?: string | null): string[] {
    return key
      ? this.facts
          .get("place", key)
          .heads()
          .map(({ id }) => id)
      : [];
  }

  private places({ key }: UnitRef): boolean {
    return this.bodies.some(
      (b) => (b.kind === "assigned" || b.kind === "released") && b.unit.key === key,
    );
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

  /** A unit that nobody had recorded is taken to be on scene. */
  knownUnit(name: string): UnitRef {
    const ref = this.unit(name);
    if (!this.find(ref)) this.say({ kind: "arrived", unit: ref });
    return ref;
  }

  /** A unit that is given work is here, even if someone has released it. */
  workingUnit(name: string): UnitRef {
    const ref = this.knownUnit(name);
    const unit = this.find(ref);
    if (unit && (unit.status === "released" || this.releaseStands(ref))) {
      this.say({ kind: "arrived", unit: ref });
    }
    return ref;
  }

  releaseStands(ref: UnitRef): boolean {
    const heads = this.facts.get("status", ref.key).heads();
    return heads.some((head) => head.body.kind === "released");
  }

  position(name: string): PositionRef {
    const shown = this.board.positions.find((position) => position.name === name);
    if (shown) return this.positionAt(shown.key);
    const ref = positionRef(this.board.profile, name);
    return this.positionAt(ref.key, ref);
  }

  positionAt(key: string, unknown = COMMAND_REF): PositionRef {
    const known = this.board.positions.find((position) => position.key === key);
    if (!known) return unknown;
    const { name, type, inside, reports_to } = known;
    return { key, name: [...name].slice(0, 80).join(""), type, inside, reports_to };
  }

  openPosition(name: string): PositionRef {
    const ref = this.position(name);
    const isOpen = this.board.positions.some((known) => known.key === ref.key && !known.closed);
    if (ref.key !== COMMAND && !isOpen) this.say({ kind: "opened", position: ref });
    return ref;
  }

  knownPosition(name: string): PositionRef {
    const ref = this.position(name);
    const known = this.board.positions.some((position) => position.key === ref.key);
    return known ? ref : this.openPosition(name);
  }
}
