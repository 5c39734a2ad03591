"""Enrolled devices. A token lasts until its device is revoked."""

from collections.abc import Collection

from sqlalchemy import bindparam, delete, or_, select, update

from fireground_sync.api import Department, Device
from fireground_sync.errors import Refused

from ..live.hub import Hub
from ..options import Options
from ..storage.database import AnyRow, Database
from ..storage.tables import CODES, DEPARTMENTS, DEVICES
from .caller import Caller, tidy
from .secrets import hashed
from .throttle import Throttle

WITH_DEPARTMENT = select(DEVICES, DEPARTMENTS.c.name.label("department_name")).join(
    DEPARTMENTS, DEPARTMENTS.c.id == DEVICES.c.department
)
ACTIVE = DEVICES.c.revoked_at.is_(None)
NO_SUCH_DEVICE = "There is no such device."


class Devices:
    def __init__(self, database: Database, hub: Hub, options: Options) -> None:
        self._database = database
        self._hub = hub
        self._clock = options.clock
        self._requests = Throttle(options.limits.requests, "This device is asking too often.")
        self._callers: dict[str, Caller] = {}  # by the token's hash
        self._seen: dict[str, int] = {}  # not yet written down

    async def identify(self, token: str) -> Caller:
        mark, callers = hashed(token), self._callers
        caller = callers.get(mark)
        if not caller:
            rows = await self._database.rows(WITH_DEPARTMENT.where(DEVICES.c.token_hash == mark))
            if not rows:
                raise Refused(401, "This server does not know this device. Join with a code.")
            row = rows[0]
            if row.revoked_at is not None:
                raise Refused(401, "This device's access was revoked.")
            department = Department(id=row.department, name=row.department_name)
            caller = Caller(self._device(row), department)
            if not self._database.shared:
                callers[mark] = caller  # if `forget` ran meanwhile, this goes with the old ones
        self._requests.spend(caller.device.id)
        self._seen[caller.device.id] = self._clock()
        return caller

    async def of(self, department: str) -> list[Device]:
        query = select(DEVICES).where(DEVICES.c.department == department)
        rows = await self._database.rows(query.order_by(DEVICES.c.enrolled_at, DEVICES.c.id))
        return [self._device(row) for row in rows]

    async def rename(self, department: str, device: str, name: str) -> Device:
        change = update(DEVICES).where(
            DEVICES.c.department == department, DEVICES.c.id == device, ACTIVE
        )
        async with self._database.writing() as connection:
            named = change.values(name=tidy(name) or DEVICES.c.name).returning(DEVICES)
            if not (row := (await connection.execute(named)).first()):
                raise Refused(404, NO_SUCH_DEVICE)
            await self._database.revise(connection, department, "devices")
        self.forget()
        return self._device(row)

    async def revoke(self, department: str, device: str, *, even_the_last: bool = False) -> None:
        """Also ends its streams, and cancels the codes that it made or could join again by."""
        ours = (DEVICES.c.department == department) & ACTIVE
        async with self._database.writing("codes") as connection:
            change = update(DEVICES).where(ours, DEVICES.c.id == device).returning(DEVICES)
            row = (await connection.execute(change.values(revoked_at=self._clock()))).first()
            if not row:
                raise Refused(404, NO_SUCH_DEVICE)
            admins = select(DEVICES.c.id).where(ours, DEVICES.c.role == "admin")
            if row.role == "admin" and not even_the_last and not await connection.scalar(admins):
                raise Refused(409, "This is the only administrator. Enrol another first.")
            tainted = or_(CODES.c.issued_by == device, CODES.c.hash == row.code_hash)
            await connection.execute(delete(CODES).where(tainted))
            if row.role == "member":  # it may be a laptop, whose addresses are among the settings
                await self._database.revise(connection, department, "settings")
            await self._database.revise(connection, department, "devices")
        self.forget()
        self._hub.expel([device])

    async def revoked(self, departments: Collection[str]) -> list[str]:
        query = select(DEVICES.c.id).where(DEVICES.c.department.in_(departments), ~ACTIVE)
        return [row.id for row in await self._database.rows(query)]

    def forget(self) -> None:
        self._callers = {}

    async def flush(self) -> None:
        if not (seen := dict(self._seen)):
            return
        change = update(DEVICES).where(DEVICES.c.id == bindparam("device"))
        async with self._database.writing("seen") as connection:
            await connection.execute(
                change, [{"device": device, "last_seen_at": at} for device, at in seen.items()]
            )
        self._seen = {device: at for device, at in self._seen.items() if seen.get(device) != at}

    def _device(self, row: AnyRow) -> Device:
        return Device(
            id=row.id,
            name=row.name,
            role=row.role,
            agency=row.agency,
            incident=row.incident,
            enrolled_at=row.enrolled_at,
            last_seen_at=self._seen.get(row.id, row.last_seen_at),
            revoked=row.revoked_at is not None,
        )
