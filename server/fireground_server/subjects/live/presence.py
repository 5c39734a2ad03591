"""When each device last synced an incident. It is saved later, so a sync need not wait."""

from collections.abc import Iterable

from msgspec.structs import asdict
from sqlmodel import col, select

from fireground_server.storage.database import Database
from fireground_server.storage.tables import IncidentKey, PresenceRow
from fireground_sync.protocol import Notice, Presence

from .hub import StreamHub

MOST_CACHED_INCIDENTS = 2_000
RESEND_MS = 10_000


class PresenceTracker:
    def __init__(self, database: Database, hub: StreamHub) -> None:
        self._database = database
        self._hub = hub
        self._cache: dict[IncidentKey, dict[str, Presence]] = {}
        self._unsaved: dict[tuple[IncidentKey, str], Presence] = {}
        self._used: set[IncidentKey] = set()  # since the last flush

    def cached(self, key: IncidentKey) -> Iterable[Presence]:
        return self._cache.get(key, {}).values()

    async def of(self, key: IncidentKey, *, fresh: bool = False) -> list[Presence]:
        if key not in self._cache or (fresh and self._database.shared):
            await self._read({key})
        self._used.add(key)
        return list(self.cached(key))

    async def note(self, key: IncidentKey, seen: Presence, *, sending: bool) -> list[Presence]:
        """Records a sync, and returns the presence of every device on the incident.

        A device that keeps sending events gets that list only once every ten seconds.
        """
        if key not in self._cache:
            await self._read({key})
        old = self._cache[key].get(seen.device)
        self._unsaved[key, seen.device] = seen
        self._update(key, seen)
        if sending and old and old.synced_at // RESEND_MS == seen.synced_at // RESEND_MS:
            return []
        devices = await self.of(key)
        self._hub.note_presence_sent(seen.device, key[1], devices)
        return devices

    async def flush(self) -> None:
        """Saves the recent syncs, drops idle incidents and reads what other servers saved."""
        if notes := dict(self._unsaved):
            rows = [
                {"department": department, "incident": incident, **asdict(seen)}
                for ((department, incident), _), seen in notes.items()
            ]
            change = self._database.upsert(
                PresenceRow, ["name", "station", "synced_at"], "synced_at"
            )
            async with self._database.writing("presence") as session:
                await session.exec(change, params=rows)
            self._unsaved = {k: v for k, v in self._unsaved.items() if notes.get(k) is not v}
        busy, self._used = self._used | self._hub.announced.keys(), set()
        if self._database.shared or len(self._cache) > MOST_CACHED_INCIDENTS:
            self._cache = {key: seen for key, seen in self._cache.items() if key in busy}
        if self._database.shared and busy:
            await self._read(busy)

    async def _read(self, keys: set[IncidentKey]) -> None:
        query = select(PresenceRow).where(
            col(PresenceRow.department).in_({department for department, _ in keys}),
            col(PresenceRow.incident).in_({incident for _, incident in keys}),
        )
        rows = await self._database.rows(query)
        new = keys - self._cache.keys()
        self._cache.update({key: {} for key in new})
        for row in rows:
            if (key := (row.department, row.incident)) in keys:
                seen = Presence(
                    device=row.device, name=row.name, station=row.station, synced_at=row.synced_at
                )
                self._update(key, seen, quietly=key in new)

    def _update(self, key: IncidentKey, seen: Presence, *, quietly: bool = False) -> None:
        """A new device, name or station is told at once. A new time waits for a heartbeat."""
        devices = self._cache[key]
        old = devices.get(seen.device)
        if old and old.synced_at > seen.synced_at:
            return
        devices[seen.device] = seen
        if not quietly and (not old or (old.name, old.station) != (seen.name, seen.station)):
            notice = Notice(v=1, type="heartbeat", incident=key[1], devices=[seen])
            self._hub.tell_watchers(key, notice)
