// Generated from the msgspec structs by `make generate`. Do not edit.

export interface ShippedProfile {
  name: string;
  title: string;
  source: string;
  unofficial: boolean;
}

export interface ProfileChoice {
  name: string;
}
