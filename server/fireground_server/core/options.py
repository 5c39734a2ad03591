"""Everything that whoever starts a server may choose."""

import os
from dataclasses import dataclass, field
from pathlib import Path

from .clock import Clock, wall_clock


@dataclass(frozen=True, kw_only=True)
class Rate:
    burst: int
    per_second: float


@dataclass(frozen=True, kw_only=True)
class Limits:
    """Each is counted by each server process. A rate of `None` is no limit."""

    requests: Rate | None = Rate(burst=300, per_second=50)  # from one device
    guesses: Rate | None = Rate(burst=10, per_second=0.1)  # wrong codes from one address
    all_guesses: Rate | None = Rate(burst=300, per_second=1)  # wrong short codes from anywhere
    streams: int = 8  # open for one device
    incident_bytes: int = 128_000_000
    cached_bytes: int = 150_000_000  # of logs in memory, by estimate


NO_RATE_LIMITS = Limits(requests=None, guesses=None, all_guesses=None)


def built_app() -> Path:
    return Path(os.environ.get("FIREGROUND_STATIC") or Path(__file__).parents[1] / "static")


@dataclass(frozen=True, kw_only=True)
class Options:
    data: Path
    database: str | None = None  # a PostgreSQL URL; otherwise SQLite, in the data folder
    clock: Clock = wall_clock
    limits: Limits = Limits()
    static: Path = field(default_factory=built_app)
    push_hosts: tuple[str, ...] = ()  # push services to allow, beside the browsers' own
    heartbeat_seconds: float = 15
    pulse_seconds: float = 4  # for a device that asks
    poll_seconds: float = 2  # how often to look for what other processes wrote
