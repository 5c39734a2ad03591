// Generated from the msgspec structs by `make generate`. Do not edit.

export interface FeedKeyRequest {
  zone: string;
}

export interface FeedKey {
  key: string;
}

export interface FeedStatus {
  made_at: number | null;
  zone: string;
}
