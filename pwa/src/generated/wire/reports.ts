// Generated from the msgspec structs by `make generate`. Do not edit.

export interface NerisDepartment {
  v?: 1;
  neris_id: string;
}

export interface NerisGap {
  field: string;
  name: string;
  detail: string | null;
}

export interface NerisDraft {
  v: number;
  drill: boolean;
  ready: boolean;
  missing: Array<NerisGap>;
  payload: Record<string, unknown>;
}
