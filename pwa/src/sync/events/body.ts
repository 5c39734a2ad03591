/** What an event says. The kinds are generated, and each has its sentence in its subject. */

import type { Body, Kind, NewBody, Profile } from "../../generated/board.ts";
import { KINDS } from "../../generated/board.ts";

export const kindOf = (body: Pick<Body, "kind">): Kind => KINDS.get(body.kind) as Kind;

/** For each kind, its line in the log, in the department's own words where it has them. */
export type Sentences = {
  [K in Body["kind"]]: (body: Extract<Body, { kind: K }>, profile: Profile) => string;
};

/** For a kind that an older build can do without, what it is to read in its place. */
export type StandIns = { [K in Body["kind"]]?: (body: Extract<Body, { kind: K }>) => NewBody };

/** `inside: false` is an answer. Any other flag that is false was simply not raised. */
export function isGiven(body: Body, field: string): boolean {
  const value = (body as unknown as Record<string, unknown>)[field];
  return value !== null && (value !== false || field === "inside");
}
