// Generated from the msgspec structs by `make generate`. Do not edit.

export interface SampleDrill {
  name: string;
  title: string;
  about: string;
  minutes: number;
}

export interface Playing {
  v: 1;
  incident: string;
  title: string;
  speed: number;
  ends_at: number;
}

export interface SampleFire {
  events: Array<string>;
}
