"""The laptop's side of being paired: its token, and its copy of who may use it."""

import asyncio
from urllib.parse import urlsplit

import msgspec
from sqlalchemy import delete, insert, select

from fireground_sync.client import Client
from fireground_sync.errors import FiregroundError

from ..errors import SetupError
from ..services import Services
from ..storage.tables import DEPARTMENTS, DEVICES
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


def ask(client: Client, news: CheckIn) -> Orders:
    return client.request("POST", "/on-scene/check-in", Orders, news)


async def pair(services: Services, url: str | None, code: str | None) -> Upstream | None:
    """Needs the main server only the first time. Later starts may leave out either argument."""
    departments = await services.departments.all()
    stored = await services.documents.get(departments[0].id, DOCUMENT) if departments else None
    held = msgspec.convert(stored, Upstream) if stored else None
    if not url and not held:
        if code:
            raise SetupError("--pair needs --upstream, the department's server.")
        return None
    url = _checked(url) if url else held.url if held else ""
    if held and not code:
        return await _keep(services, msgspec.structs.replace(held, url=url))
    if departments and not held:
        raise SetupError("This folder has a department of its own. Pair with another --data.")
    if not code:
        raise SetupError(
            "This laptop is not paired yet. An administrator makes a code in the app, under "
            "On-scene server. Give it once, with --pair CODE."
        )
    try:
        upstream, name, orders = await asyncio.to_thread(_enrol, url, code)
    except FiregroundError as error:
        if held and held.url == url:
            return held  # the same command again, perhaps at a fire: its code is used up
        raise SetupError(f"Cannot pair with {url}. {error}") from None
    if held and held.department != upstream.department:
        raise SetupError("This folder is paired with another department. Use another --data.")
    if not held:
        async with services.database.writing("departments") as connection:
            row = {"id": upstream.department, "name": name, "created_at": services.options.clock()}
            await connection.execute(insert(DEPARTMENTS).values(row))
    return await obey(services, await _keep(services, upstream), orders)


async def obey(services: Services, upstream: Upstream, orders: Orders) -> Upstream:
    if not orders.copy:
        return upstream
    await _copy_devices(services, upstream.department, orders.copy)
    documents, held = orders.copy.documents, await services.documents.public(upstream.department)
    for name in held.keys() - documents.keys():
        await services.documents.delete(upstream.department, name)
    for name, value in documents.items():
        if value != held.get(name) and name != DOCUMENT:
            await services.documents.put(upstream.department, name, value)
    current = msgspec.structs.replace(upstream, app=orders.copy.app, copy=orders.digest)
    return await _keep(services, current)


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
        orders = ask(client, CheckIn(v=1, addresses=[], fingerprint=""))
    return Upstream(department=department.id, url=url, token=client.token), department.name, orders


async def _keep(services: Services, upstream: Upstream) -> Upstream:
    await services.documents.put(upstream.department, DOCUMENT, upstream, public=False)
    return upstream


async def _copy_devices(services: Services, department: str, copy: Copy) -> None:
    """One that was revoked here stays revoked, and one that joined here is left alone."""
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
    database, columns = services.database, DEVICES.c
    async with database.writing() as connection:
        copied = select(columns.id).where(columns.code_hash == COPIED)
        gone = set(await connection.scalars(copied)) - {one.device.id for one in copy.passes}
        await connection.execute(delete(DEVICES).where(columns.id.in_(gone)))
        if rows:
            await connection.execute(database.upsert(DEVICES, ["name", "role"]), rows)
        await database.revise(connection, department, "devices")
    services.devices.forget()
    services.hub.expel(gone)
