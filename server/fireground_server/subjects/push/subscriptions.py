"""What is stored for Web Push: the server's key, who has subscribed, and what each was sent."""

from collections.abc import Collection
from dataclasses import dataclass

import msgspec
from sqlmodel import col, delete, or_, select

from fireground_server.core.clock import Clock
from fireground_server.storage.audit import Change
from fireground_server.storage.database import Database
from fireground_server.storage.documents import Documents
from fireground_server.storage.tables import (
    DeviceRow,
    PushClaimRow,
    PushKeyRow,
    PushSubscriptionRow,
)
from fireground_server.subjects.access.caller import Caller
from fireground_server.subjects.access.devices import ACTIVE
from fireground_sync.errors import Refused

from .encryption import encrypt, new_key_pair
from .wire import PushPolicy, PushStatus, PushSubscription

DOCUMENT = "push"
CLAIM_MS = 24 * 3_600_000  # longer than any alarm is worth sending
OLDEST_KEY = select(PushKeyRow.public).order_by(col(PushKeyRow.created_at), PushKeyRow.public)

Claim = tuple[str, str]  # a device, and an alarm's id


@dataclass(frozen=True)
class Subscriber:
    device: DeviceRow
    subscription: PushSubscription
    private_key: str
    problem: str


class Subscriptions:
    def __init__(self, database: Database, documents: Documents, clock: Clock) -> None:
        self._database = database
        self._documents = documents
        self._clock = clock
        self.idle: set[str] = set()  # a cache of the departments that have nobody to send to

    async def server_key(self) -> str:
        """The public key to subscribe with. The first call makes it."""
        if keys := await self._database.rows(OLDEST_KEY):
            return keys[0]
        async with self._database.writing("push") as session:
            if keys := await self._database.rows(OLDEST_KEY, session):
                return keys[0]
            public, private = new_key_pair()
            session.add(PushKeyRow(public=public, private=private, created_at=self._clock()))
        return public

    async def allowed(self, department: str) -> bool:
        stored = await self._documents.get(department, DOCUMENT)
        return stored is None or msgspec.convert(stored, PushPolicy).allowed

    async def set_policy(self, department: str, policy: PushPolicy, by: str | None = None) -> None:
        text = "Turned push on" if policy.allowed else "Turned push off"
        change = Change("settings", text, by, self._clock())
        await self._documents.put(department, DOCUMENT, policy, change=change)
        self.idle = set()

    async def status(self, caller: Caller) -> PushStatus:
        own = select(PushSubscriptionRow).where(PushSubscriptionRow.device == caller.device.id)
        rows = await self._database.rows(own)
        return PushStatus(
            server_key=await self.server_key(),
            allowed=await self.allowed(caller.department.id),
            subscribed=bool(rows),
            problem=rows[0].problem if rows else "",
        )

    async def save(self, device: str, subscription: PushSubscription) -> None:
        try:
            encrypt(b"", subscription.p256dh, subscription.auth)
        except ValueError:
            raise Refused(422, "`p256dh` and `auth` are not a browser's keys.") from None
        endpoint, key = subscription.endpoint, subscription.server_key
        # A browser that has joined again is a new device with the old one's endpoint.
        earlier = select(PushSubscriptionRow).where(
            or_(PushSubscriptionRow.device == device, PushSubscriptionRow.endpoint == endpoint)
        )
        async with self._database.writing("push") as session:
            if not await session.get(PushKeyRow, key):
                raise Refused(409, "The subscription is for another server's key. Make a new one.")
            problem = ""
            for row in await self._database.rows(earlier, session):
                problem = row.problem if row.endpoint == endpoint else problem
                await session.delete(row)
            await session.flush()
            content = msgspec.json.encode(subscription).decode()
            session.add(
                PushSubscriptionRow(
                    device=device, endpoint=endpoint, key=key, content=content, problem=problem
                )
            )
        self.idle = set()

    async def remove(self, device: str) -> None:
        async with self._database.writing("push") as session:
            if row := await session.get(PushSubscriptionRow, device):
                await session.delete(row)

    async def of(self, department: str) -> list[Subscriber]:
        """Those that may be sent to: never a revoked device, and nobody while push is off."""
        idle = self.idle  # if the cache is dropped meanwhile, the answer goes into the dropped one
        rows = await self._database.rows(
            select(DeviceRow, PushSubscriptionRow, PushKeyRow.private).where(
                DeviceRow.department == department,
                ACTIVE,
                PushSubscriptionRow.device == DeviceRow.id,
                PushSubscriptionRow.key == PushKeyRow.public,
            )
        )
        if not rows or not await self.allowed(department):
            if not self._database.shared:
                idle.add(department)
            return []
        decode = msgspec.json.Decoder(PushSubscription).decode
        return [Subscriber(device, decode(it.content), key, it.problem) for device, it, key in rows]

    async def claim(self, wanted: Collection[Claim]) -> set[Claim]:
        """Returns those that no process had claimed. They are now the caller's to send."""
        if not wanted:
            return set()
        now = self._clock()
        taken = select(PushClaimRow.device, PushClaimRow.alarm).where(
            col(PushClaimRow.alarm).in_({alarm for _, alarm in wanted})
        )
        async with self._database.writing("push") as session:
            await session.exec(delete(PushClaimRow).where(col(PushClaimRow.at) < now - CLAIM_MS))
            rows = await self._database.rows(taken, session)
            won = set(wanted) - {(row.device, row.alarm) for row in rows}
            session.add_all(PushClaimRow(device=id, alarm=alarm, at=now) for id, alarm in won)
        return won

    async def note_outcome(self, of: Subscriber, problem: str, *, gone: bool) -> None:
        if problem == of.problem and not gone:
            return
        async with self._database.writing("push") as session:
            row = await session.get(PushSubscriptionRow, of.device.id)
            if row and row.endpoint == of.subscription.endpoint:  # or it has subscribed anew
                row.problem = problem
                if gone:
                    await session.delete(row)
