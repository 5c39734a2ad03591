"""The main server's side: which devices are paired laptops, and what they are told.

A laptop is an ordinary member, listed and revoked like any other, that joined by a code which an
administrator made for a laptop. It never learns a token that the main server would take.
"""

import hashlib

import msgspec
from sqlalchemy import select

from fireground_sync.api import Code, CodeRequest

from ..access.secrets import bare_code, hashed
from ..services import Services
from ..storage.tables import DEVICES, DOCUMENTS, INCIDENTS
from .wire import CheckIn, Copy, Laptop, Orders, PairingRequest, Pass

PAIRING = "laptop/"  # a private document, named for the code's hash
RECENT_MS = 3 * 86_400_000
MOST_RECENT = 100


class Pairing(msgspec.Struct, frozen=True, kw_only=True):
    app: str
    addresses: list[str] = []
    fingerprint: str = ""


def scene_token(token_hash: str) -> str:
    """What a device shows a laptop. The app works it out from its own token."""
    return hashed(f"on-scene:{token_hash}")


async def issue(services: Services, department: str, request: PairingRequest, by: str) -> Code:
    asked = CodeRequest(role="member", name=request.name or "On-scene server")
    code = await services.codes.issue(department, asked, by=by)
    name = PAIRING + hashed(bare_code(code.code))
    await services.documents.put(department, name, Pairing(app=request.app), public=False)
    return code


async def paired(services: Services, department: str) -> dict[str, tuple[str, Pairing]]:
    """Each laptop that is not revoked, by its device id, with the name of its document."""
    its_own = (DOCUMENTS.c.department == DEVICES.c.department) & (
        DOCUMENTS.c.name == PAIRING + DEVICES.c.code_hash
    )
    query = select(DEVICES.c.id, DOCUMENTS.c.name, DOCUMENTS.c.content).join(DOCUMENTS, its_own)
    query = query.where(DEVICES.c.department == department, DEVICES.c.revoked_at.is_(None))
    return {
        row.id: (row.name, msgspec.json.decode(row.content, type=Pairing))
        for row in await services.database.rows(query)
    }


async def listed(services: Services, department: str) -> list[Laptop]:
    pairings = await paired(services, department)
    return [
        Laptop(
            name=device.name,
            addresses=pairings[device.id][1].addresses,
            fingerprint=pairings[device.id][1].fingerprint,
            checked_in_at=device.last_seen_at,
        )
        for device in (await services.devices.of(department) if pairings else ())
        if device.id in pairings
    ]


async def settings(services: Services, department: str) -> dict[str, list[str]]:
    """Where the department's laptops are, as its devices get it among their settings."""
    pairings = (await paired(services, department)).values()
    addresses = sorted({address for _, pairing in pairings for address in pairing.addresses})
    return {"on-scene": addresses} if addresses else {}


async def check_in(services: Services, department: str, laptop: str, news: CheckIn) -> Orders:
    name, before = (await paired(services, department))[laptop]
    pairing = Pairing(app=before.app, addresses=news.addresses, fingerprint=news.fingerprint)
    if pairing != before:
        await services.documents.put(department, name, pairing, public=False)
        async with services.database.writing() as connection:
            await services.database.revise(connection, department, "settings")
        services.watcher.wake()
    copy = Copy(
        app=pairing.app,
        passes=await _passes(services, department),
        documents=await services.documents.public(department),
    )
    digest = hashlib.sha256(msgspec.json.encode(copy)).hexdigest()[:32]
    since = services.options.clock() - RECENT_MS
    return Orders(
        v=1,
        digest=digest,
        copy=None if digest == news.copy else copy,
        incidents=await digests(services, department, since, MOST_RECENT),
    )


async def digests(
    services: Services, department: str, since: int = 0, limit: int | None = None
) -> dict[str, str]:
    """Of each log, joined or not, the latest first."""
    columns = INCIDENTS.c
    query = select(columns.id, columns.digest).where(
        columns.department == department, columns.updated_at >= since
    )
    rows = await services.database.rows(query.order_by(columns.updated_at.desc()).limit(limit))
    return {row.id: row.digest for row in rows}


async def _passes(services: Services, department: str) -> list[Pass]:
    query = select(DEVICES.c.id, DEVICES.c.token_hash).where(DEVICES.c.department == department)
    devices = await services.devices.of(department)
    hashes = {row.id: row.token_hash for row in await services.database.rows(query)}
    return [
        Pass(
            device=msgspec.structs.replace(device, last_seen_at=None),
            token_hash=hashed(scene_token(hashes[device.id])),
        )
        for device in devices
        if not device.revoked
    ]
