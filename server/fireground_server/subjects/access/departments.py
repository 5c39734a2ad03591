"""The departments on a server."""

from sqlmodel import col, select
from sqlmodel.ext.asyncio.session import AsyncSession

from fireground_server.core.clock import Clock
from fireground_server.core.errors import SetupError
from fireground_server.core.text import one_line
from fireground_server.storage.audit import Change, record
from fireground_server.storage.database import Database
from fireground_server.storage.tables import DepartmentRow
from fireground_sync.api import Department

from .secrets import new_id

FIRST_NAME = "Fire Department"
ALL = select(DepartmentRow).order_by(col(DepartmentRow.created_at))


class Departments:
    def __init__(self, database: Database, clock: Clock) -> None:
        self._database = database
        self._clock = clock

    async def all(self) -> list[Department]:
        return [Department(id=row.id, name=row.name) for row in await self._database.rows(ALL)]

    async def add(self, name: str) -> Department:
        async with self._database.writing("departments") as session:
            return await self._insert(session, name)

    async def rename(self, department: str, name: str) -> None:
        async with self._database.writing("departments") as session:
            row = await session.get_one(DepartmentRow, department)
            row.name = await _free_name(session, name, department)
            text = f'Renamed the department to "{row.name}"'
            await record(session, department, Change("settings", text, None, self._clock()))

    async def first(self, name: str = FIRST_NAME) -> Department:
        """The oldest department, which is made with this name if there is none."""
        async with self._database.writing("departments") as session:
            if row := (await session.exec(ALL)).first():
                return Department(id=row.id, name=row.name)
            return await self._insert(session, name)

    async def named(self, name: str | None) -> Department:
        """For commands: by name or id, which may be left out when there is only one."""
        departments = await self.all()
        wanted = one_line(name or "").casefold()
        matches = [d for d in departments if not wanted or wanted in (d.id, d.name.casefold())]
        if len(matches) == 1:
            return matches[0]
        if not departments:
            raise SetupError("There is no department here yet. Check --data, or start the server.")
        names = ", ".join(f'"{department.name}"' for department in departments)
        raise SetupError(f"Name a department with --department: {names}.")

    async def _insert(self, session: AsyncSession, name: str) -> Department:
        name = await _free_name(session, name)
        department = Department(id=new_id(), name=name)
        session.add(DepartmentRow(id=department.id, name=name, created_at=self._clock()))
        return department


async def _free_name(session: AsyncSession, name: str, renaming: str = "") -> str:
    name = one_line(name)
    if not 0 < len(name) <= 80:
        raise SetupError("A department needs a name of at most 80 characters.")
    others = [row.name.casefold() for row in await session.exec(ALL) if row.id != renaming]
    if name.casefold() in others:
        raise SetupError(f'There is already a department named "{name}".')
    return name
