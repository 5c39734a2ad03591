// Generated from the msgspec structs by `make generate`. Do not edit.

export interface PushSubscription {
  v: 1;
  endpoint: string;
  p256dh: string;
  auth: string;
  server_key: string;
  origin: string;
  unit?: string;
  opened?: Array<string>;
}

export interface PushStatus {
  server_key: string;
  allowed: boolean;
  subscribed: boolean;
  problem: string;
}

export interface PushPolicy {
  v: 1;
  allowed: boolean;
}
