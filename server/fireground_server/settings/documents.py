"""A department's JSON documents, by name. Its devices are given the public ones."""

from collections.abc import Callable
from typing import Any

import msgspec
from sqlalchemy import Executable, delete, select

from ..storage.database import Database
from ..storage.tables import DOCUMENTS

COLUMNS = DOCUMENTS.c


class Documents:
    def __init__(self, database: Database, revised: Callable[[], None]) -> None:
        self._database = database
        self._revised = revised

    async def get(self, department: str, name: str) -> Any:
        """Plain JSON values, for `msgspec.convert`. None if there is no such document."""
        query = select(COLUMNS.content).where(COLUMNS.department == department)
        rows = await self._database.rows(query.where(COLUMNS.name == name))
        return msgspec.json.decode(rows[0].content) if rows else None

    async def public(self, department: str) -> dict[str, Any]:
        query = select(DOCUMENTS).where(COLUMNS.department == department, COLUMNS.public)
        rows = await self._database.rows(query.order_by(COLUMNS.name))
        return {row.name: msgspec.json.decode(row.content) for row in rows}

    async def put(self, department: str, name: str, value: Any, *, public: bool = True) -> None:
        """Takes whatever msgspec can encode. Keep secrets private, and hashed."""
        content = msgspec.json.encode(value).decode()
        change = self._database.upsert(DOCUMENTS, ["public", "content"])
        row = {"department": department, "name": name, "public": public, "content": content}
        await self._change(department, name, change.values(row), public=public)

    async def delete(self, department: str, name: str) -> None:
        change = delete(DOCUMENTS).where(COLUMNS.department == department, COLUMNS.name == name)
        await self._change(department, name, change, public=False)

    async def _change(self, department: str, name: str, change: Executable, public: bool) -> None:
        """Devices are told only if it is, or was, one that they can see."""
        before = select(COLUMNS.public).where(
            COLUMNS.department == department, COLUMNS.name == name
        )
        async with self._database.writing(f"{department} {name}") as connection:
            visible = public or await connection.scalar(before)
            await connection.execute(change)
            if visible:
                await self._database.revise(connection, department, "settings")
        self._revised()
