"""CAD's newest word on each field of a call, whatever order its messages came in.

The log cannot say this: a message that repeats a value writes nothing there, yet it outranks an
older message that is still on its way.
"""

from typing import Literal

import msgspec

from ..settings.documents import Documents
from ..storage.database import Database
from ..storage.tables import DOCUMENTS


class Memory(msgspec.Struct, kw_only=True):
    v: Literal[1]
    details: dict[str, tuple[int, str]] = {}  # when it was said, and what
    crews: dict[str, tuple[int, int]] = {}  # by unit key

    def hear(self, at: int, details: dict[str, str], crews: dict[str, int]) -> None:
        """A tie goes to the greater value, so that the order of delivery never decides."""
        for field, value in details.items():
            self.details[field] = max((at, value), self.details.get(field, (-1, "")))
        for unit, crew in crews.items():
            self.crews[unit] = max((at, crew), self.crews.get(unit, (-1, 0)))


async def recall(documents: Documents, department: str, incident: str) -> Memory:
    stored = await documents.get(department, _name(incident))
    return msgspec.convert(stored, Memory) if stored else Memory(v=1)


async def remember(database: Database, department: str, incident: str, memory: Memory) -> None:
    """Not `Documents.put`, which would have every device fetch its settings at each message."""
    content = msgspec.json.encode(memory).decode()
    row = {"department": department, "name": _name(incident), "public": False, "content": content}
    async with database.writing() as connection:
        await connection.execute(database.upsert(DOCUMENTS, ["content"]).values(row))


def _name(incident: str) -> str:
    return f"dispatch.{incident}"
