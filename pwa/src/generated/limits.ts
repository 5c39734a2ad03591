// Generated from the msgspec structs by `make generate`. Do not edit.

export const EVENT_BYTES = 65536;

export const EVENT_NESTING = 12;

export const EVENT_CAUSES = 256;

export const SEEN_RANGES = 500;

export const MOST_DOUBTS = 1000;

export const INCIDENT_EVENTS = 100000;

export const INCIDENT_UNITS = 1000;

export const REQUEST_BYTES = 4194304;

export const BATCH_BYTES = 262144;

export const SMALLEST_BATCH_BYTES = 8192;

export const LATEST_TIME = 32503680000000;

export const ECHO_MS = 120000;

export const MOST_RIVALS = 16;
