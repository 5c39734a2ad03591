"""A department's JSON documents, by name. Its devices are given the public ones."""

from typing import Any

import msgspec
from sqlmodel import select

from .audit import Change, record
from .database import Database
from .tables import DocumentRow


class Documents:
    def __init__(self, database: Database) -> None:
        self._database = database

    async def get(self, department: str, name: str) -> Any:
        """Plain JSON values, for `msgspec.convert`, or None if there is no such document."""
        query = select(DocumentRow.content).where(DocumentRow.department == department)
        found = await self._database.rows(query.where(DocumentRow.name == name))
        return msgspec.json.decode(found[0]) if found else None

    async def public(self, department: str) -> dict[str, Any]:
        query = select(DocumentRow).where(DocumentRow.department == department, DocumentRow.public)
        rows = await self._database.rows(query.order_by(DocumentRow.name))
        return {row.name: msgspec.json.decode(row.content) for row in rows}

    async def put(
        self,
        department: str,
        name: str,
        value: Any,
        *,
        public: bool = True,
        change: Change | None = None,
    ) -> None:
        """Takes whatever msgspec can encode. Keep secrets private, and hashed."""
        content = msgspec.json.encode(value).decode()
        row = DocumentRow(department=department, name=name, public=public, content=content)
        async with self._database.writing(f"{department} {name}") as session:
            old = await session.get(DocumentRow, (department, name))
            if public or (old and old.public):
                await self._database.revise(session, department, "settings")
            await session.merge(row)
            if change:
                await record(session, department, change)

    async def delete(self, department: str, name: str, *, change: Change | None = None) -> None:
        async with self._database.writing(f"{department} {name}") as session:
            if row := await session.get(DocumentRow, (department, name)):
                if row.public:
                    await self._database.revise(session, department, "settings")
                await session.delete(row)
                if change:
                    await record(session, department, change)
