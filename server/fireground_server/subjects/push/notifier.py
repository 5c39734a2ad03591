"""Turns committed events into push messages, in the background.

A sync only leaves a note. The process that committed the events folds the board, claims each
message in the database, so that no other sends it too, and posts it. A retry is another note, and
so is dropped if the alarm has ended or the device was revoked meanwhile.
"""

import asyncio
import logging
import time
from collections import defaultdict
from dataclasses import dataclass, field, replace
from functools import partial

from fireground_server.core.clock import Clock
from fireground_server.core.errors import StorageError
from fireground_server.core.jobs import Job, Jobs, run_logged
from fireground_server.storage.tables import IncidentKey
from fireground_server.subjects.access.caller import Caller
from fireground_server.subjects.incidents.service import Incidents
from fireground_server.subjects.live.presence import PresenceTracker
from fireground_sync.errors import Refused
from fireground_sync.events.event import Event
from fireground_sync.protocol import Held
from fireground_sync.replica.incident import Incident
from fireground_sync.subjects.units import Dispatched

from .alarms import MAYDAY_KINDS, ORDER_KINDS, Alarm, alarms
from .audience import Officer, audience, officers
from .sender import KEPT_SECONDS, Notification, Sender
from .subscriptions import Claim, Subscriptions

logger = logging.getLogger("fireground")

LATE_MS = 5_000  # an order this old has waited somewhere, and its end may be right behind it
BACKLOG_SECONDS = 10  # how long to wait for the rest of a sender's events
BACKLOG_POLL_SECONDS = 0.25
RETRY_SECONDS = (1, 4, 15, 60)
TEST = Notification("Fireground test", "This device can be reached.", "test", "readiness")


@dataclass(frozen=True)
class Note:
    """Events that may raise an alarm."""

    events: list[Event]
    backlog: Held = field(default_factory=dict)  # all that their sender holds
    at_once: bool = True  # or only when the backlog is in
    made_at: float = field(default_factory=time.monotonic)
    retrying: Claim | None = None
    failures: int = 0


@dataclass(frozen=True)
class Message:
    alarm: Alarm
    to: Officer
    note: Note

    @property
    def claim(self) -> Claim:
        return self.to.subscriber.device.id, self.alarm.id


class Notifier:
    def __init__(
        self,
        subscriptions: Subscriptions,
        sender: Sender,
        incidents: Incidents,
        presence: PresenceTracker,
        jobs: Jobs,
        clock: Clock,
    ) -> None:
        self._subscriptions = subscriptions
        self._sender = sender
        self._incidents = incidents
        self._presence = presence
        self._jobs = jobs
        self._clock = clock
        self._notes: defaultdict[IncidentKey, list[Note]] = defaultdict(list)
        self._outcomes: list[Job] = []  # to store. A post can be cancelled, and a query must not.
        self._work = asyncio.Event()

    async def start(self) -> None:
        """Only a server calls this, so a command that imports an incident wakes nobody."""
        await run_logged(self._subscriptions.server_key)
        self._incidents.on_committed = self._notice
        self._jobs.repeat(self._work_through_notes, wait=self._work.wait)

    async def send_test(self, caller: Caller) -> None:
        subscribers = await self._subscriptions.of(caller.department.id)
        own = next((one for one in subscribers if one.device.id == caller.device.id), None)
        if not own:
            raise Refused(409, "Notifications are off, for this device or for the department.")
        outcome = await self._sender.send(own, TEST)
        await self._subscriptions.note_outcome(own, outcome.problem, gone=outcome.gone)

    def _notice(self, key: IncidentKey, events: list[Event], sender_holds: Held) -> None:
        """This runs in every sync that adds events."""
        if key[0] in self._subscriptions.idle:
            return
        # A Mayday never waits for a backlog: its all-clear is urgent too, and comes with it.
        if maydays := [event for event in events if type(event.body) in MAYDAY_KINDS]:
            self._add(key, Note(maydays, sender_holds))
        if orders := [event for event in events if type(event.body) in ORDER_KINDS]:
            late = self._clock() - min(event.envelope.at for event in orders) > LATE_MS
            self._add(key, Note(orders, sender_holds, at_once=not late))

    def _add(self, key: IncidentKey, note: Note) -> None:
        self._notes[key].append(note)
        self._work.set()

    async def _add_after(self, seconds: float, key: IncidentKey, note: Note) -> None:
        await asyncio.sleep(seconds)
        self._add(key, note)

    async def _work_through_notes(self) -> None:
        self._work.clear()
        notes, self._notes = self._notes, defaultdict(list)
        outcomes, self._outcomes = self._outcomes, []
        await asyncio.gather(*(run_logged(partial(self._try, *it)) for it in notes.items()))
        for store in outcomes:
            await run_logged(store)

    async def _try(self, key: IncidentKey, notes: list[Note]) -> None:
        try:
            await self._raise(key, notes)
        except StorageError:
            for note in notes:
                if time.monotonic() - note.made_at < KEPT_SECONDS:
                    self._jobs.start(partial(self._add_after, RETRY_SECONDS[0], key, note))
            raise

    async def _raise(self, key: IncidentKey, notes: list[Note]) -> None:
        candidates = await self._officers(key)
        units = {officer.unit for officer in candidates}
        notes = [note for note in notes if _may_concern(note, units)]
        if not (notes and (notes := await self._ready(key, notes))):
            return
        decide = partial(_messages, notes=notes, candidates=candidates, now=self._clock())
        messages = await self._incidents.read(*key, decide)
        new = {message.claim: message for message in messages if not message.note.retrying}
        due = [new[claim] for claim in await self._subscriptions.claim(new)]
        for message in due + [message for message in messages if message.note.retrying]:
            # Its writer needs no telling. The claim keeps a later detail from telling it either.
            if message.to.subscriber.device.id != message.alarm.recorded_by:
                self._jobs.start(partial(self._post, key, message))

    async def _officers(self, key: IncidentKey) -> list[Officer]:
        if not (subscribers := await self._subscriptions.of(key[0])):
            return []
        logs = await self._incidents.group(*key)
        stations = {
            seen.device: seen.station
            for log in logs
            for seen in await self._presence.of((key[0], log), fresh=True)
            if seen.station
        }
        return officers(subscribers, logs, stations)

    async def _ready(self, key: IncidentKey, notes: list[Note]) -> list[Note]:
        """Urgent events come ahead of their sender's backlog, so they are weighed when it is in.

        It may hold what ended them, or more units that need telling.
        """
        ready, held = [], (await self._incidents.log(*key)).holdings()
        for note in notes:
            patient = time.monotonic() - note.made_at < BACKLOG_SECONDS
            waiting = patient and not _covers(held, note.backlog)
            if waiting:
                later = replace(note, at_once=False)
                self._jobs.start(partial(self._add_after, BACKLOG_POLL_SECONDS, key, later))
            if note.at_once or not waiting:
                ready.append(note)
        return ready

    async def _post(self, key: IncidentKey, message: Message) -> None:
        alarm, subscriber, note = message.alarm, message.to.subscriber, message.note
        route = f"incident/{message.to.opened or key[1]}"
        outcome = await self._sender.send(
            subscriber, Notification(alarm.title, alarm.body, alarm.id, route)
        )
        store = self._subscriptions.note_outcome
        self._outcomes.append(partial(store, subscriber, outcome.problem, gone=outcome.gone))
        self._work.set()
        if outcome.problem:
            fields = {"device": subscriber.device.id, "cause": outcome.problem}
            logger.warning("push failed", extra=fields)
        if outcome.retry_after is not None and note.failures < len(RETRY_SECONDS):
            wait = max(outcome.retry_after, RETRY_SECONDS[note.failures])
            if wait < KEPT_SECONDS:
                again = Note(note.events, retrying=message.claim, failures=note.failures + 1)
                await self._add_after(wait, key, again)


def _may_concern(note: Note, units: set[str | None]) -> bool:
    """Saves a fold when there is nobody to tell, or only other units were dispatched."""
    return bool(units) and any(
        not isinstance(event.body, Dispatched) or event.body.unit.key in units
        for event in note.events
    )


def _messages(
    incident: Incident, notes: list[Note], candidates: list[Officer], now: int
) -> list[Message]:
    messages = (
        Message(alarm, officer, note)
        for note in notes
        for alarm in alarms(incident, note.events, now)
        for officer in audience(incident, alarm, candidates)
    )
    return [message for message in messages if message.note.retrying in (None, message.claim)]


def _covers(ours: Held, theirs: Held) -> bool:
    return all(
        any(first <= low and high <= last for first, last in ours.get(writer, ()))
        for writer, ranges in theirs.items()
        for low, high in ranges
    )
