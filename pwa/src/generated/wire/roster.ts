// Generated from the msgspec structs by `make generate`. Do not edit.

export interface RosterUnit {
  unit: string;
  type: string;
  station: string;
  agency: string;
  crew: number | null;
}

export interface CardUnit {
  unit: string;
  agency: string;
}

export interface RunCard {
  name: string;
  alarm: number | null;
  units: Array<CardUnit>;
}

export interface Roster {
  v: 1;
  home: string;
  units: Array<RosterUnit>;
  cards: Array<RunCard>;
}

export interface RosterPreview {
  roster: Roster;
  notes: Array<string>;
}
