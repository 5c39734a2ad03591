/**
 * Dangers follow people from crew to crew.
 *
 * An entry about a crew is about the people that its writer had on that crew. So when people leave,
 * they take with them every danger whose writer did not know that they had left:
 *
 *     phone, no signal    2 moved from M1 to E1, which is in Staging
 *     tablet              M1 to Division 2
 *
 * The tablet sent those two in. The order goes with them to E1, and stands there until someone gives
 * E1 an order in sight of both it and the move. Nobody knows which members went, so it stands on M1
 * too. A missed call, a short count and a count that is owed travel in the same way.
 */

import { ECHO_MS, MOST_RIVALS } from "../../generated/limits.ts";
import { within } from "../lists.ts";
import { ends } from "../merge/dangers.ts";
import type { Entry } from "../merge/entry.ts";
import type { Facts } from "../merge/facts.ts";
import type { Test } from "../merge/register.ts";
import { MOST_DEPTH, type Transfer } from "./transfers.ts";

/** How one kind of danger is recorded for a crew, and ended. A view limits the entries read. */
export interface CrewDanger<B> {
  /** Those standing on a unit's own record. */
  recorded(key: string, view: Test): Entry<B>[];
  /** The unit's latest entries that could end one. */
  enders(key: string, view: Test): Entry[];
  /** Whether that entry ends that danger. */
  ends(ender: Entry, danger: Entry<B>): boolean;
  /** Whether a transfer made in sight of it ends it. */
  endedBy(transfer: Transfer): boolean;
  /** People who join a crew take on this danger of the crew's. */
  isShared?: boolean;
}

interface Carried<B> {
  entry: Entry<B>;
  /** Null if it was recorded for this unit. */
  via: Transfer | null;
  /** The entry that put them on a crew that had this danger. */
  joinedBy?: Entry;
}

export const everything = (): boolean => true;

/** One kind of danger, followed through every transfer. */
export class Following<B> {
  private readonly facts: Facts;
  private readonly danger: CrewDanger<B>;
  private readonly carried = new Map<string, Carried<B>[]>();
  private readonly taken = new Map<Transfer, Map<Entry | undefined, Set<Entry<B>>>>();
  /** What left a part when it rejoined: by the part or the transfer that brought it there. */
  private readonly gone = new Map<string | Transfer, Map<Entry<B>, Transfer>>();
  private count = 0;

  constructor(facts: Facts, transfers: Transfer[], danger: CrewDanger<B>) {
    this.facts = facts;
    this.danger = danger;
    // One pass is enough unless transfers that were made apart lead into each other.
    for (let pass = 0; pass < MOST_DEPTH; pass++) {
      const before = this.count;
      for (const transfer of transfers) this.carry(transfer);
      if (this.count === before) break;
    }
  }

  /** The dangers of the people who are on this unit now. */
  standing(key: string): Carried<B>[] {
    return this.standingWithin(key, everything).filter(
      ({ entry, via }) => !this.gone.get(via ?? key)?.has(entry) && !via?.reversedBy,
    );
  }

  private standingWithin(key: string, view: Test): Carried<B>[] {
    const own = this.danger.recorded(key, view).map((entry): Carried<B> => ({ entry, via: null }));
    return this.carried.has(key) ? own.concat(this.unended(key, view)) : own;
  }

  private unended(key: string, view: Test): Carried<B>[] {
    const enders = this.danger.enders(key, view);
    const knewOfThem = (ender: Entry, { via, joinedBy }: Carried<B>) => {
      if (via && joinedBy) {
        const echoed = via.entries.filter(({ time }) => Math.abs(time - joinedBy.time) <= ECHO_MS);
        return ends(this.facts, ender, joinedBy, echoed);
      }
      return via?.knownTo(this.facts, ender);
    };
    return (this.carried.get(key) ?? []).filter(
      (one) => !enders.some((e) => knewOfThem(e, one) && this.danger.ends(e, one.entry)),
    );
  }

  private carry(transfer: Transfer): void {
    const { facts, danger } = this;
    const inSight = (via: Transfer | null) => via === null || transfer.cameAfter(facts, via);

    for (const one of this.standingWithin(transfer.source, (e) => !transfer.knownTo(facts, e))) {
      if (!this.mayTake(transfer, one) || this.hadLeft(transfer, one)) continue;
      if (transfer.kind === "rejoin") {
        const gone = within(this.gone, one.via ?? transfer.source, () => new Map());
        within(gone, one.entry, () => transfer);
      }
      const ended = inSight(one.via) && transfer.entries.some((e) => danger.ends(e, one.entry));
      if (!(ended && danger.endedBy(transfer))) {
        this.bring(one.entry, transfer, inSight(one.via) ? undefined : one.joinedBy);
      }
    }
    const isJoining = danger.isShared && (transfer.kind === "move" || transfer.kind === "rejoin");
    for (const entry of isJoining ? transfer.entries.slice(-MOST_RIVALS) : []) {
      for (const one of this.standingWithin(transfer.to, (e) => facts.sight.saw(entry, e))) {
        if (inSight(one.via) && this.mayTake(transfer, one)) this.bring(one.entry, transfer, entry);
      }
    }
  }

  /** Whether the people who have this danger could be among those who left. */
  private mayTake(transfer: Transfer, { via }: Carried<B>): boolean {
    const { facts } = this;
    if (via === null || via === transfer.follows) return true;
    if (via === transfer || (via.reversedBy && transfer.cameAfter(facts, via.reversedBy))) {
      return false;
    }
    if (transfer.kind === "rejoin") {
      return !(transfer.reversedBy && via.cameAfter(facts, transfer.reversedBy));
    }
    if (via.kind === "rejoin" && via.follows && !transfer.cameAfter(facts, via.follows)) {
      return !via.cameAfter(facts, transfer); // it never knew that they had been away
    }
    return transfer.cameAfter(facts, via);
  }

  private hadLeft(transfer: Transfer, { entry, via }: Carried<B>): boolean {
    const rejoin = this.gone.get(via ?? transfer.source)?.get(entry);
    if (!rejoin || rejoin === transfer) return false;
    return transfer.cameAfter(this.facts, rejoin);
  }

  private bring(entry: Entry<B>, via: Transfer, joinedBy?: Entry): void {
    const byJoining = within(this.taken, via, () => new Map());
    const taken = within(byJoining, joinedBy, () => new Set());
    if (taken.has(entry)) return;
    taken.add(entry);
    this.count++;
    if (within(this.carried, via.to, () => []).push({ entry, via, joinedBy }) > 2 * MOST_RIVALS) {
      // No real crew has so many. Those that still stand are the ones to keep.
      this.carried.set(via.to, this.unended(via.to, everything).slice(-MOST_RIVALS));
    }
  }
}
