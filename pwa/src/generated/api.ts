// Generated from the msgspec structs by `make generate`. Do not edit.

import type { Alert, Board, LogLine } from "./board.ts";

export interface Problem {
  status_code: number;
  detail: string;
}

export interface Department {
  id: string;
  name: string;
}

export interface Device {
  id: string;
  name: string;
  role: "admin" | "guest" | "member" | "observer";
  agency: string;
  incident: string | null;
  enrolled_at: number;
  last_seen_at: number | null;
  revoked: boolean;
  lost?: boolean;
}

export interface Identity {
  device: Device;
  department: Department;
  now: number;
}

export interface Credentials {
  device: Device;
  department: Department;
  now: number;
  token: string;
}

export interface JoinRequest {
  code: string;
  name?: string;
  agency?: string;
}

export interface Rename {
  name: string;
}

export interface ErasureRequest {
  v: 1;
  incident?: string | null;
  fingerprints?: Array<string>;
}

export interface Erasure {
  v: 1;
  device: string;
  held: Array<string>;
}

export interface CodeRequest {
  role: "admin" | "guest" | "member" | "observer";
  name?: string;
  incident?: string | null;
}

export interface Code {
  code: string;
  role: "admin" | "guest" | "member" | "observer";
  expires_at: number;
}

export interface AuditEntry {
  id: string;
  at: number;
  device: string | null;
  device_name: string;
  kind: string;
  text: string;
}

export interface Settings {
  documents: Record<string, unknown>;
}

export interface Retention {
  v: 1;
  days: number | null;
}

export interface IncidentSummary {
  id: string;
  name: string;
  address: string;
  type: string;
  started_at: number;
  updated_at: number;
  terminated: boolean;
  drill: boolean;
  digest: string;
  joined?: Array<string>;
}

export interface BoardView {
  at: number;
  board: Board;
  alerts: Array<Alert>;
}

export interface LoggedEvent {
  entry: LogLine;
  event: string;
  received_at: number;
  delivered_by: string;
  relayed: boolean;
}
