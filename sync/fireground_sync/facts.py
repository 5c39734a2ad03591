"""Files each event under the facts that it writes, and applies undo and corrected times."""

from collections.abc import Iterable
from typing import Any

from .event import Event
from .register import Entry, Register, latest
from .vocabulary import NOT_WRITTEN_BY_SETTLING, Body, Retimed, Undone

Address = tuple[str, str]  # the kind of fact, and which one
_UNWRITTEN: Register[Any] = Register()


def written_by(body: Body, settles: bool) -> list[Address]:
    return [
        (writes.fact, "/".join(_key(getattr(body, field)) for field in writes.of))
        for writes in body.writes
        if not (settles and writes.fact in NOT_WRITTEN_BY_SETTLING)
        and not (writes.when and _absent(getattr(body, writes.when), writes.when))
    ]


def _absent(value: object, field: str) -> bool:
    # `inside: false` is an answer; any other flag that is false was simply not raised.
    return value is None or (value is False and field != "inside")


def _key(value: Any) -> str:
    return "" if value is None else value if isinstance(value, str) else value.key


class Facts:
    def __init__(self) -> None:
        self.entries: list[Entry[Body]] = []
        self.unreadable: list[Event] = []
        self.last_recorded = (0, 0)  # the greatest time and tick
        self._registers: dict[str, dict[str, Register[Any]]] = {}
        self._by_id: dict[str, list[Entry[Body]]] = {}
        self._undone: set[str] = set()

    def get(self, fact: str, key: str = "") -> Register[Any]:
        return self.all(fact).get(key, _UNWRITTEN)

    def all(self, fact: str) -> dict[str, Register[Any]]:
        return self._registers.get(fact, {})

    def find(self, event_id: str) -> list[Entry[Body]]:
        return self._by_id.get(event_id, [])

    def add(self, events: Iterable[Event]) -> None:
        """Takes each event once."""
        retimed: set[str] = set()
        for event in events:
            self.last_recorded = max(self.last_recorded, (event.envelope.at, event.envelope.tick))
            if event.body is None:
                self.unreadable.append(event)
                continue
            body, envelope = event.body, event.envelope
            time = envelope.at if envelope.happened is None else envelope.happened
            entry = Entry(event, event.id, body, time, body.undoable and event.id in self._undone)
            self.entries.append(entry)
            self._by_id.setdefault(entry.id, []).append(entry)
            for fact, key in written_by(body, envelope.settles):
                registers = self._registers.setdefault(fact, {})
                if key not in registers:
                    registers[key] = Register()
                registers[key].add(entry)
            if isinstance(body, Undone):
                self._undo(body.events)
            elif isinstance(body, Retimed):
                retimed.add(body.event)
            if entry.id in self.all("time"):
                retimed.add(entry.id)
        for event_id in retimed:
            self._retime(event_id)

    def _undo(self, ids: list[str]) -> None:
        self._undone.update(ids)
        for entry in (entry for event_id in ids for entry in self.find(event_id)):
            if entry.body.undoable and not entry.undone:
                entry.undone = True
                for address in written_by(entry.body, entry.event.envelope.settles):
                    self.get(*address).reconsider()

    def _retime(self, event_id: str) -> None:
        corrections: Register[Retimed] = self.get("time", event_id)
        for entry in self.find(event_id):
            if not isinstance(entry.body, Retimed):
                entry.time = latest(by_officers(corrections.heads())).body.happened


def by_officers(corrections: list[Entry[Retimed]]) -> list[Entry[Retimed]]:
    """An officer's word on a time outranks a device's repair of its own clock."""
    return [entry for entry in corrections if not entry.body.by_clock] or corrections
