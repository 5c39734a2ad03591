/**
 * An event is one immutable line of JSON.
 *
 * The line is stored, relayed and fingerprinted exactly as its writer made it, so no two programs
 * have to agree on a canonical form, and a field that this build does not know is never dropped.
 */

import type { Body, Envelope } from "../../generated/board.ts";

export const VERSION = 1;

export interface Event {
  readonly line: string;
  readonly id: string;
  readonly fingerprint: bigint;
  readonly envelope: Envelope;
  /** Null when this build cannot read it. */
  readonly body: Body | null;
  /** Why not, if it claims to be of a kind that this build knows. */
  readonly fault: string | null;
}
