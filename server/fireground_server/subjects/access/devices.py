"""Enrolled devices. A token lasts until its device is revoked."""

from collections.abc import Callable, Iterable
from typing import cast

from sqlmodel import bindparam, col, delete, or_, select, update
from sqlmodel.ext.asyncio.session import AsyncSession

from fireground_server.core.options import Options
from fireground_server.core.text import one_line
from fireground_server.storage.audit import Change, record
from fireground_server.storage.database import Database
from fireground_server.storage.tables import CodeRow, DepartmentRow, DeviceRow, LostDeviceRow
from fireground_sync.api import Department, Device, Role
from fireground_sync.errors import Refused

from .caller import Caller
from .secrets import hashed
from .throttle import Throttle

ACTIVE = col(DeviceRow.revoked_at).is_(None)
LOST = col(DeviceRow.id).in_(select(LostDeviceRow.device))


class Devices:
    def __init__(
        self, database: Database, options: Options, on_revoked: Callable[[Iterable[str]], None]
    ) -> None:
        self._database = database
        self._clock = options.clock
        self._on_revoked = on_revoked
        self._requests = Throttle(options.limits.requests, "This device is asking too often.")
        self._callers: dict[str, Caller] = {}  # a cache, by the token's hash
        self._last_seen: dict[str, int] = {}  # by device, until `flush` saves it

    async def identify(self, token: str) -> Caller:
        # If the cache is dropped during the query, the answer goes into the dropped one.
        token_hash, cache = hashed(token), self._callers
        caller = cache.get(token_hash) or await self._look_up(token_hash)
        if not self._database.shared:
            cache[token_hash] = caller
        self._requests.spend(caller.device.id)
        self._last_seen[caller.device.id] = self._clock()
        return caller

    async def identify_lost(self, token: str) -> Caller:
        """The one thing that a lost device's token is still good for is learning what to erase."""
        query = select(DeviceRow, DepartmentRow.name).where(
            DeviceRow.token_hash == hashed(token), DeviceRow.department == DepartmentRow.id, LOST
        )
        if not (found := await self._database.rows(query)):
            raise Refused(401, "This is only for a device that was reported lost.")
        row, department_name = found[0]
        self._requests.spend(row.id)
        self._last_seen[row.id] = self._clock()
        department = Department(id=row.department, name=department_name)
        return Caller(self._device(row, lost=True), department)

    async def of(self, department: str) -> list[Device]:
        query = select(DeviceRow, LOST).where(DeviceRow.department == department)
        rows = await self._database.rows(query.order_by(col(DeviceRow.enrolled_at), DeviceRow.id))
        return [self._device(row, lost=lost) for row, lost in rows]

    async def rename(
        self, department: str, device: str, name: str, *, by: str | None = None
    ) -> Device:
        async with self._database.writing("codes") as session:
            row = await _find(session, department, device)
            if (name := one_line(name)) and name != row.name:
                text = f'Renamed "{row.name}" ({device}) to "{name}"'
                await record(session, department, Change("rename", text, by, self._clock()))
                row.name = name
            await self._database.revise(session, department, "devices")
        self.drop_cache()
        return self._device(row)

    async def revoke(
        self,
        department: str,
        device: str,
        *,
        by: str | None = None,
        lost: bool = False,
        even_the_last: bool = False,
    ) -> None:
        """Also ends its streams, and cancels the codes that it made or could join again by.

        A device that is already revoked can still be reported `lost`.
        """
        admins = select(DeviceRow.id).where(
            DeviceRow.department == department, DeviceRow.role == "admin", ACTIVE
        )
        async with self._database.writing("codes") as session:
            row = await _find(session, department, device, even_revoked=lost)
            if await session.get(LostDeviceRow, device):
                return
            if row.revoked_at is None:
                row.revoked_at = self._clock()
                if row.role == "admin" and not even_the_last and not await session.scalar(admins):
                    raise Refused(409, "This is the only administrator. Enrol another first.")
            if lost:
                session.add(LostDeviceRow(device=device))
            text = f'Revoked "{row.name}" ({device})' + (" as lost" if lost else "")
            await record(session, department, Change("revocation", text, by, self._clock()))
            its_codes = or_(CodeRow.issued_by == device, CodeRow.hash == row.code_hash)
            await session.exec(delete(CodeRow).where(its_codes))
            if row.role == "member":  # it may be a laptop, whose addresses are among the settings
                await self._database.revise(session, department, "settings")
            await self._database.revise(session, department, "devices")
        self.drop_cache(revoked=[device])

    async def reload(self, department: str) -> None:
        """Applies the changes that another process made to a department's devices."""
        self.drop_cache()
        query = select(DeviceRow.id).where(DeviceRow.department == department, ~ACTIVE)
        self._on_revoked(await self._database.rows(query))

    def drop_cache(self, revoked: Iterable[str] = ()) -> None:
        self._callers = {}
        self._on_revoked(revoked)

    async def flush(self) -> None:
        """Saves when each device was last seen."""
        if not (saving := dict(self._last_seen)):
            return
        change = update(DeviceRow).where(col(DeviceRow.id) == bindparam("device"))
        async with self._database.writing("seen") as session:
            await (await session.connection()).execute(
                change, [{"device": device, "last_seen_at": at} for device, at in saving.items()]
            )
        self._last_seen = {id: at for id, at in self._last_seen.items() if saving.get(id) != at}

    async def _look_up(self, token_hash: str) -> Caller:
        query = select(DeviceRow, DepartmentRow.name).where(
            DeviceRow.token_hash == token_hash, DeviceRow.department == DepartmentRow.id
        )
        if not (found := await self._database.rows(query)):
            raise Refused(401, "This server does not know this device. Join with a code.")
        row, department_name = found[0]
        if row.revoked_at is not None:
            raise Refused(401, "This device's access was revoked.")
        return Caller(self._device(row), Department(id=row.department, name=department_name))

    def _device(self, row: DeviceRow, *, lost: bool = False) -> Device:
        return Device(
            id=row.id,
            name=row.name,
            role=cast(Role, row.role),
            agency=row.agency,
            incident=row.incident,
            enrolled_at=row.enrolled_at,
            last_seen_at=self._last_seen.get(row.id, row.last_seen_at),
            revoked=row.revoked_at is not None,
            lost=lost,
        )


async def _find(
    session: AsyncSession, department: str, device: str, *, even_revoked: bool = False
) -> DeviceRow:
    row = await session.get(DeviceRow, device)
    if not row or row.department != department or (row.revoked_at is not None and not even_revoked):
        raise Refused(404, "There is no such device.")
    return row
