"""The size of everything. The app reads the same figures, through the generated types."""

EVENT_BYTES = 65_536
EVENT_NESTING = 12
EVENT_CAUSES = 256
SEEN_RANGES = 500
MOST_DOUBTS = 1_000  # events whose times one event can put in doubt
INCIDENT_EVENTS = 100_000
INCIDENT_UNITS = 1_000
REQUEST_BYTES = 4_194_304  # after decompression
BATCH_BYTES = 262_144
SMALLEST_BATCH_BYTES = 8_192
LATEST_TIME = 32_503_680_000_000  # the year 3000: wrong clocks fit, and so does every date type

ECHO_MS = 120_000
MOST_RIVALS = 16  # writes that are weighed against each other; past it, the safer reading stands
