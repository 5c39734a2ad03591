// Generated from the msgspec structs by `make generate`. Do not edit.

import type { Pass } from "../board.ts";

export interface PairingRequest {
  name?: string;
  app: string;
}

export interface Laptop {
  name: string;
  addresses: Array<string>;
  fingerprint: string;
  checked_in_at: number | null;
}

export interface CheckIn {
  v: 1;
  addresses: Array<string>;
  fingerprint: string;
  copy?: string;
}

export interface Copy {
  app: string;
  passes: Array<Pass>;
  documents: Record<string, unknown>;
}

export interface Orders {
  v: 1;
  digest: string;
  copy: Copy | null;
  incidents: Record<string, string>;
}
