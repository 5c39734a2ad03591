/** What an event says. The kinds are generated, and each has its sentence in its subject. */

import type { Body, Kind, Profile } from "../../generated/board.ts";
import { KINDS } from "../../generated/board.ts";

export const kindOf = (body: Pick<Body, "kind">): Kind => KINDS.get(body.kind) as Kind;

/** For each kind, its line in the log, in the department's own words where it has them. */
export type Sentences = {
  [K in Body["kind"]]: (body: Extract<Body, { kind: K }>, profile: Profile) => string;
};

/** `inside: false` is an answer. Any other flag that is false was simply not raised. */
export function isGiven(body: Body, field: string): boolean {
  const value = (body as unknown as Record<string, unknown>)[field];
  return value !== null && (value !== false || field === "inside");
}
