"""The departments on a server."""

from collections.abc import Callable

from sqlalchemy import insert, select, update
from sqlalchemy.ext.asyncio import AsyncConnection

from fireground_sync.api import Department

from ..errors import SetupError
from ..storage.database import Database
from ..storage.tables import DEPARTMENTS
from .caller import tidy
from .secrets import new_id

FIRST_NAME = "Fire Department"
ALL = select(DEPARTMENTS.c.id, DEPARTMENTS.c.name).order_by(DEPARTMENTS.c.created_at)


class Departments:
    def __init__(self, database: Database, clock: Callable[[], int]) -> None:
        self._database = database
        self._clock = clock

    async def all(self) -> list[Department]:
        return [Department(id=id, name=name) for id, name in await self._database.rows(ALL)]

    async def add(self, name: str) -> Department:
        async with self._database.writing("departments") as connection:
            return await self._insert(connection, name)

    async def rename(self, department: str, name: str) -> None:
        async with self._database.writing("departments") as connection:
            name = await _free_name(connection, name, department)
            await connection.execute(
                update(DEPARTMENTS).where(DEPARTMENTS.c.id == department).values(name=name)
            )

    async def first(self, name: str = FIRST_NAME) -> Department:
        """The oldest department, which is made with this name if there is none."""
        async with self._database.writing("departments") as connection:
            if row := (await connection.execute(ALL)).first():
                return Department(id=row.id, name=row.name)
            return await self._insert(connection, name)

    async def named(self, name: str | None) -> Department:
        """For commands: by name or id, which may be left out when there is only one."""
        departments = await self.all()
        wanted = tidy(name or "").casefold()
        matches = [d for d in departments if not wanted or wanted in (d.id, d.name.casefold())]
        if len(matches) == 1:
            return matches[0]
        if not departments:
            raise SetupError("There is no department here yet. Check --data, or start the server.")
        names = ", ".join(f'"{department.name}"' for department in departments)
        raise SetupError(f"Name a department with --department: {names}.")

    async def _insert(self, connection: AsyncConnection, name: str) -> Department:
        name = await _free_name(connection, name)
        department = Department(id=new_id(), name=name)
        row = {"id": department.id, "name": name, "created_at": self._clock()}
        await connection.execute(insert(DEPARTMENTS).values(row))
        return department


async def _free_name(connection: AsyncConnection, name: str, renaming: str = "") -> str:
    name = tidy(name)
    if not 0 < len(name) <= 80:
        raise SetupError("A department needs a name of at most 80 characters.")
    others = [row.name.casefold() for row in await connection.execute(ALL) if row.id != renaming]
    if name.casefold() in others:
        raise SetupError(f'There is already a department named "{name}".')
    return name
