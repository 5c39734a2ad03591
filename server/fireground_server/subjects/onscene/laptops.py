"""The main server's side: which devices are paired laptops, and what they are told.

A laptop is an ordinary member, listed and revoked like any other, that joined by a code which an
administrator made for a laptop. It never learns a token that the main server would take.
"""

import hashlib

import msgspec
from sqlmodel import col, select

from fireground_server.core.clock import Clock
from fireground_server.storage.database import Database
from fireground_server.storage.documents import Documents
from fireground_server.storage.tables import DeviceRow, DocumentRow, IncidentRow
from fireground_server.subjects.access.codes import Codes
from fireground_server.subjects.access.devices import ACTIVE, Devices
from fireground_server.subjects.access.secrets import bare_code, hashed
from fireground_sync.api import Code, CodeRequest

from .wire import CheckIn, Copy, Laptop, Orders, PairingRequest, Pass

PAIRING = "laptop/"  # a private document, named for the code's hash
RECENT_MS = 3 * 86_400_000
MOST_RECENT_INCIDENTS = 100


class Pairing(msgspec.Struct, frozen=True, kw_only=True):
    app: str
    addresses: list[str] = []
    fingerprint: str = ""


def scene_token(token_hash: str) -> str:
    """What a device shows a laptop. The app works it out from its own token."""
    return hashed(f"on-scene:{token_hash}")


class Laptops:
    def __init__(
        self, database: Database, codes: Codes, devices: Devices, documents: Documents, clock: Clock
    ) -> None:
        self._database = database
        self._codes = codes
        self._devices = devices
        self._documents = documents
        self._clock = clock

    async def issue_code(self, department: str, request: PairingRequest, by: str) -> Code:
        asked = CodeRequest(role="member", name=request.name or "On-scene server")
        code = await self._codes.issue(department, asked, by=by)
        name = PAIRING + hashed(bare_code(code.code))
        await self._documents.put(department, name, Pairing(app=request.app), public=False)
        return code

    async def paired(self, department: str) -> dict[str, tuple[str, Pairing]]:
        """Each laptop that is not revoked, by its device id, with the name of its document."""
        query = select(DeviceRow.id, DocumentRow.name, DocumentRow.content).where(
            DeviceRow.department == department,
            DocumentRow.department == department,
            DocumentRow.name == PAIRING + DeviceRow.code_hash,
            ACTIVE,
        )
        return {
            row.id: (row.name, msgspec.json.decode(row.content, type=Pairing))
            for row in await self._database.rows(query)
        }

    async def of(self, department: str) -> list[Laptop]:
        pairings = await self.paired(department)
        return [
            Laptop(
                name=device.name,
                addresses=pairings[device.id][1].addresses,
                fingerprint=pairings[device.id][1].fingerprint,
                checked_in_at=device.last_seen_at,
            )
            for device in (await self._devices.of(department) if pairings else ())
            if device.id in pairings
        ]

    async def settings(self, department: str) -> dict[str, list[str]]:
        """The laptops' addresses, as the document that devices get among their settings."""
        pairings = (await self.paired(department)).values()
        addresses = sorted({address for _, pairing in pairings for address in pairing.addresses})
        return {"on-scene": addresses} if addresses else {}

    async def check_in(self, department: str, laptop: str, sent: CheckIn) -> Orders:
        name, before = (await self.paired(department))[laptop]
        pairing = Pairing(app=before.app, addresses=sent.addresses, fingerprint=sent.fingerprint)
        if pairing != before:
            await self._documents.put(department, name, pairing, public=False)
            async with self._database.writing() as session:
                await self._database.revise(session, department, "settings")
        copy = Copy(
            app=pairing.app,
            passes=await self._passes(department),
            documents=await self._documents.public(department),
        )
        digest = hashlib.sha256(msgspec.json.encode(copy)).hexdigest()[:32]
        since = self._clock() - RECENT_MS
        return Orders(
            v=1,
            digest=digest,
            copy=None if digest == sent.copy else copy,
            incidents=await log_digests(self._database, department, since, MOST_RECENT_INCIDENTS),
        )

    async def _passes(self, department: str) -> list[Pass]:
        query = select(DeviceRow).where(DeviceRow.department == department)
        devices = await self._devices.of(department)
        hashes = {row.id: row.token_hash for row in await self._database.rows(query)}
        return [
            Pass(
                device=msgspec.structs.replace(device, last_seen_at=None),
                token_hash=hashed(scene_token(hashes[device.id])),
            )
            for device in devices
            if not device.revoked
        ]


async def log_digests(
    database: Database, department: str, since: int = 0, limit: int | None = None
) -> dict[str, str]:
    """The digest of each log by its id, the most recently updated first."""
    query = select(IncidentRow.id, IncidentRow.digest).where(
        IncidentRow.department == department, IncidentRow.updated_at >= since
    )
    rows = await database.rows(query.order_by(col(IncidentRow.updated_at).desc()).limit(limit))
    return {row.id: row.digest for row in rows}
