"""When each device last synced an incident. It is written down later, so a sync need not wait."""

from collections.abc import Iterable

from msgspec.structs import asdict
from sqlalchemy import select

from fireground_sync.protocol import Notice, Presence

from ..live.hub import Address, Hub
from ..storage.database import Database
from ..storage.tables import PRESENCE

MOST_INCIDENTS = 2_000
RETELL_MS = 10_000


class Attendance:
    def __init__(self, database: Database, hub: Hub) -> None:
        self._database = database
        self._hub = hub
        self._known: dict[Address, dict[str, Presence]] = {}
        self._unwritten: dict[tuple[Address, str], Presence] = {}
        self._used: set[Address] = set()  # since the last flush

    def known(self, address: Address) -> Iterable[Presence]:
        return self._known.get(address, {}).values()

    async def of(self, address: Address, *, fresh: bool = False) -> list[Presence]:
        if address not in self._known or (fresh and self._database.shared):
            await self._read({address})
        self._used.add(address)
        return list(self.known(address))

    async def note(self, address: Address, seen: Presence, *, sending: bool) -> list[Presence]:
        """Returns everyone's, but only now and then to a device in a run of sending."""
        if address not in self._known:
            await self._read({address})
        old = self._known[address].get(seen.device)
        self._unwritten[address, seen.device] = seen
        self._learn(address, seen)
        if sending and old and old.synced_at // RETELL_MS == seen.synced_at // RETELL_MS:
            return []
        devices = await self.of(address)
        self._hub.was_told(seen.device, address[1], devices)
        return devices

    async def flush(self) -> None:
        if notes := dict(self._unwritten):
            rows = [
                {"department": department, "incident": incident, **asdict(seen)}
                for ((department, incident), _), seen in notes.items()
            ]
            change = self._database.upsert(PRESENCE, ["name", "station", "synced_at"], "synced_at")
            async with self._database.writing("presence") as connection:
                await connection.execute(change, rows)
            self._unwritten = {k: v for k, v in self._unwritten.items() if notes.get(k) is not v}
        busy, self._used = self._used | self._hub.announced.keys(), set()
        if self._database.shared or len(self._known) > MOST_INCIDENTS:
            self._known = {
                address: seen for address, seen in self._known.items() if address in busy
            }
        if self._database.shared and busy:
            await self._read(busy)

    async def _read(self, addresses: set[Address]) -> None:
        query = select(PRESENCE).where(
            PRESENCE.c.department.in_({department for department, _ in addresses}),
            PRESENCE.c.incident.in_({incident for _, incident in addresses}),
        )
        rows = await self._database.rows(query)
        new = addresses - self._known.keys()
        self._known.update({address: {} for address in new})
        for row in rows:
            if (address := (row.department, row.incident)) in addresses:
                seen = Presence(
                    device=row.device, name=row.name, station=row.station, synced_at=row.synced_at
                )
                self._learn(address, seen, quietly=address in new)

    def _learn(self, address: Address, seen: Presence, *, quietly: bool = False) -> None:
        """A new device, name or station is told at once. A new time waits for a heartbeat."""
        devices = self._known[address]
        old = devices.get(seen.device)
        if old and old.synced_at > seen.synced_at:
            return
        devices[seen.device] = seen
        if not quietly and (not old or (old.name, old.station) != (seen.name, seen.station)):
            notice = Notice(v=1, type="heartbeat", incident=address[1], devices=[seen])
            self._hub.tell_watchers(address, notice)
