"""The laptop's side of being paired: its token, and its copy of who may use it."""

import asyncio
from urllib.parse import urlsplit

import msgspec
from sqlmodel import col, delete, select

from fireground_server.core.clock import Clock
from fireground_server.core.errors import SetupError
from fireground_server.storage.database import Database
from fireground_server.storage.documents import Documents
from fireground_server.storage.tables import DepartmentRow, DeviceRow
from fireground_server.subjects.access.departments import ALL
from fireground_server.subjects.access.devices import Devices
from fireground_sync.client import Client
from fireground_sync.errors import FiregroundError

from .addresses import as_address
from .wire import CheckIn, Copy, Orders

DOCUMENT = "upstream"
COPIED = "upstream"  # in place of the code that a device joined by
TIMEOUT_SECONDS = 10


class Upstream(msgspec.Struct, frozen=True, kw_only=True):
    v: int = 1
    department: str
    url: str
    token: str
    app: str = ""
    copy: str = ""


def connect(upstream: Upstream) -> Client:
    return Client(upstream.url, upstream.token, timeout=TIMEOUT_SECONDS)


def check_in(client: Client, sent: CheckIn) -> Orders:
    return client.request("POST", "/on-scene/check-in", Orders, sent)


class UpstreamLink:
    def __init__(self, database: Database, documents: Documents, devices: Devices, clock: Clock):
        self._database = database
        self._documents = documents
        self._devices = devices
        self._clock = clock

    async def pair(self, url: str | None, code: str | None) -> Upstream | None:
        """Needs the main server only the first time. Later, either argument may be left out."""
        departments = await self._database.rows(ALL)
        stored = await self._documents.get(departments[0].id, DOCUMENT) if departments else None
        saved = msgspec.convert(stored, Upstream) if stored else None
        if not url and not saved:
            if code:
                raise SetupError("--pair needs --upstream, the department's server.")
            return None
        url = _checked(url) if url else saved.url if saved else ""
        if saved and not code:
            return await self._save(msgspec.structs.replace(saved, url=url))
        if departments and not saved:
            raise SetupError("This folder has a department of its own. Pair with another --data.")
        if not code:
            raise SetupError(
                "This laptop is not paired yet. An administrator makes a code in the app, under "
                "On-scene server. Give it once, with --pair CODE."
            )
        try:
            upstream, name, orders = await asyncio.to_thread(_enrol, url, code)
        except FiregroundError as error:
            if saved and saved.url == url:
                return saved  # the same command was run again, with a code that is now used
            raise SetupError(f"Cannot pair with {url}. {error}") from None
        if saved and saved.department != upstream.department:
            raise SetupError("This folder is paired with another department. Use another --data.")
        if not saved:
            async with self._database.writing("departments") as session:
                session.add(
                    DepartmentRow(id=upstream.department, name=name, created_at=self._clock())
                )
        return await self.apply(await self._save(upstream), orders)

    async def apply(self, upstream: Upstream, orders: Orders) -> Upstream:
        """Takes the main server's devices and settings, if it has sent a new copy."""
        if not orders.copy:
            return upstream
        await self._copy_devices(upstream.department, orders.copy)
        documents, saved = orders.copy.documents, await self._documents.public(upstream.department)
        for name in saved.keys() - documents.keys():
            await self._documents.delete(upstream.department, name)
        for name, value in documents.items():
            if value != saved.get(name) and name != DOCUMENT:
                await self._documents.put(upstream.department, name, value)
        current = msgspec.structs.replace(upstream, app=orders.copy.app, copy=orders.digest)
        return await self._save(current)

    async def _save(self, upstream: Upstream) -> Upstream:
        await self._documents.put(upstream.department, DOCUMENT, upstream, public=False)
        return upstream

    async def _copy_devices(self, department: str, copy: Copy) -> None:
        """A device revoked here stays revoked, and one that joined here is left alone."""
        rows = [
            {
                "id": device.id,
                "department": department,
                "token_hash": token_hash,
                "code_hash": COPIED,
                "name": device.name,
                "role": device.role,
                "agency": device.agency,
                "incident": device.incident,
                "enrolled_at": device.enrolled_at,
            }
            for device, token_hash in ((one.device, one.token_hash) for one in copy.passes)
        ]
        copied = select(DeviceRow.id).where(DeviceRow.code_hash == COPIED)
        async with self._database.writing() as session:
            gone = set(await session.exec(copied)) - {one.device.id for one in copy.passes}
            await session.exec(delete(DeviceRow).where(col(DeviceRow.id).in_(gone)))
            if rows:
                await session.exec(self._database.upsert(DeviceRow, ["name", "role"]), params=rows)
            await self._database.revise(session, department, "devices")
        self._devices.drop_cache(revoked=gone)


def _checked(url: str) -> str:
    try:
        parts = urlsplit(url)
    except ValueError:
        parts = urlsplit("")
    address = as_address(parts.hostname or "")
    here = parts.hostname == "localhost" or (address is not None and address.is_loopback)
    if not parts.hostname or not (parts.scheme == "https" or (parts.scheme == "http" and here)):
        raise SetupError(f"--upstream must be an https:// address, and {url} is not.")
    return url.rstrip("/")


def _enrol(url: str, code: str) -> tuple[Upstream, str, Orders]:
    with Client.join(url, code, timeout=TIMEOUT_SECONDS) as client:
        department = client.me().department
        orders = check_in(client, CheckIn(v=1, addresses=[], fingerprint=""))
    return Upstream(department=department.id, url=url, token=client.token), department.name, orders
