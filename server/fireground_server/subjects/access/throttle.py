"""Token buckets. They run on real time, whatever clock the server was given."""

import time

from fireground_server.core.errors import TooFast
from fireground_server.core.options import Rate

MOST_KEYS = 50_000


class Throttle:
    def __init__(self, rate: Rate | None, reason: str) -> None:
        self._rate = rate
        self._reason = reason
        self._full_at: dict[str, float] = {}  # least recently used first

    def spend(self, key: str = "") -> None:
        if not self._rate:
            return
        now, cost = time.monotonic(), 1 / self._rate.per_second
        debt = max(self._full_at.get(key, now) - now, 0)
        if (wait := debt - (self._rate.burst - 1) * cost) > 0:
            raise TooFast(self._reason, wait)
        self._full_at.pop(key, None)
        self._full_at[key] = now + debt + cost
        if len(self._full_at) > MOST_KEYS:
            del self._full_at[next(iter(self._full_at))]

    def refund(self, key: str = "") -> None:
        if self._rate and key in self._full_at:
            self._full_at[key] -= 1 / self._rate.per_second
