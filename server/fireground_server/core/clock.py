"""Time. Services are given a clock, so that tests and drills can set it."""

import time
from collections.abc import Callable
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from fireground_sync.errors import Refused

Clock = Callable[[], int]  # milliseconds since 1970, UTC


def wall_clock() -> int:
    return time.time_ns() // 1_000_000


def check_zone(name: str) -> None:
    try:
        ZoneInfo(name)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise Refused(422, "`zone` is not a time zone, such as America/Denver.") from None
