"""The latest value that CAD gave for each field of a call, whatever order its messages came in.

The incident's log is not enough for this. A message that repeats a value adds no event, but it
must still win over an older message that arrives after it.
"""

from typing import Literal

import msgspec

from fireground_server.storage.documents import Documents


class LatestValues(msgspec.Struct, kw_only=True):
    v: Literal[1]
    details: dict[str, tuple[int, str]] = {}  # when it was said, and what
    crews: dict[str, tuple[int, int]] = {}  # by unit key

    def update(self, at: int, details: dict[str, str], crews: dict[str, int]) -> None:
        """A tie goes to the greater value, so that the order of delivery never decides."""
        for field, value in details.items():
            self.details[field] = max((at, value), self.details.get(field, (-1, "")))
        for unit, crew in crews.items():
            self.crews[unit] = max((at, crew), self.crews.get(unit, (-1, 0)))


async def load_latest(documents: Documents, department: str, incident: str) -> LatestValues:
    stored = await documents.get(department, _name(incident))
    return msgspec.convert(stored, LatestValues) if stored else LatestValues(v=1)


async def save_latest(
    documents: Documents, department: str, incident: str, latest: LatestValues
) -> None:
    await documents.put(department, _name(incident), latest, public=False)


def _name(incident: str) -> str:
    return f"dispatch.{incident}"
