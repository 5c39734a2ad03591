// Generated from the msgspec structs by `make generate`. Do not edit.

export interface Inventory {
  writer: string;
  fingerprints: Array<string>;
}

export interface SyncRequest {
  v: 1;
  have: Record<string, Array<[number, number]>>;
  digest: string;
  events?: Array<string>;
  max_bytes?: number;
  inventory?: Inventory | null;
  station?: string;
  packing?: number;
}

export interface Refusal {
  index: number;
  reason: string;
}

export interface Presence {
  device: string;
  name: string;
  station: string;
  synced_at: number;
}

export interface SyncResponse {
  v: 1;
  now: number;
  digest: string;
  have?: Record<string, Array<[number, number]>> | null;
  events?: Array<string>;
  packed?: Pack | null;
  more?: boolean;
  refused?: Array<Refusal>;
  writers?: Record<string, string> | null;
  wanted?: Array<string>;
  devices?: Array<Presence>;
  joined?: Array<string>;
  relayed?: Record<string, Array<number>>;
}

export interface Pack {
  v: 1;
  columns: Record<string, string>;
  tables: Record<string, Array<string>>;
}

export interface Notice {
  v: 1;
  type: "changed" | "events" | "heartbeat" | "incidents" | "revoked" | "settings";
  incident?: string;
  events?: Array<string>;
  devices?: Array<Presence>;
  relayed?: Record<string, Array<number>>;
}
