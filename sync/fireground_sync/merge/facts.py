"""Files each event under the facts that it writes, and applies undo and corrected times."""

from collections.abc import Iterable, Sequence
from typing import Any

from ..events.body import NOT_WRITTEN_BY_DISPATCH, NOT_WRITTEN_BY_SETTLING, Body, is_given
from ..events.event import Event
from ..events.limits import ECHO_MS
from ..events.references import PositionRef
from .corrections import Retimed, Undone
from .entry import DISPATCH_DEVICE, Entry, latest
from .index import Index
from .register import Register
from .sight import Sight

Address = tuple[str, str]  # the kind of fact, and which one
_UNWRITTEN: Register[Any] = Register()


def written_by(body: Body, device: str, settles: bool, only: Sequence[str]) -> list[Address]:
    """The facts that an event writes, given these fields of its envelope."""
    addresses = []
    for fact, of, when in body.writes:
        if when and not is_given(body, when):
            continue
        if fact not in only if only else settles and _spared_by_settling(body, fact):
            continue
        if device == DISPATCH_DEVICE and fact in NOT_WRITTEN_BY_DISPATCH:
            continue
        # The feed gives a unit's usual crew, which never replaces an officer's count.
        filed = "usual_crew" if device == DISPATCH_DEVICE and fact == "crew" else fact
        addresses.append((filed, "/".join(_key(getattr(body, field)) for field in of)))
    return addresses


def _spared_by_settling(body: Body, fact: str) -> bool:
    """An older build settles by repeating a whole event, and does not say which fact it meant."""
    ambiguous = getattr(body, "under", None) and getattr(body, "inside", None) is False
    return fact in NOT_WRITTEN_BY_SETTLING or (bool(ambiguous) and fact == "inside")


def _key(value: Any) -> str:
    return "" if value is None else value if isinstance(value, str) else value.key


def _units_named(entry: Entry[Body]) -> list[str]:
    body = entry.body
    if getattr(body, "inside_only", False):
        return list(getattr(body, "roll", ()))
    return [unit.key for field in ("unit", "source") if (unit := getattr(body, field, None))]


def _destination(entry: Entry[Body]) -> list[str]:
    to = getattr(entry.body, "to", None)
    return [to.key] if isinstance(to, PositionRef) else []


class Facts:
    def __init__(self) -> None:
        self.entries: list[Entry[Body]] = []
        self.unreadable: list[Event] = []
        self.last_recorded = (0, 0)  # the greatest time and tick
        self._events: list[Event] = []
        self.sight = Sight(self._events)
        self._registers: dict[str, dict[str, Register[Any]]] = {}
        self._by_id = Index(self.entries, lambda entry: [entry.id])
        self._by_unit = Index(self.entries, _units_named)
        self._by_destination = Index(self.entries, _destination)
        self._undoings: dict[str, list[Entry[Body]]] = {}
        self._doubted: set[str] = set()

    def get(self, fact: str, key: str = "") -> Register[Any]:
        return self.all(fact).get(key, _UNWRITTEN)

    def all(self, fact: str) -> dict[str, Register[Any]]:
        return self._registers.get(fact, {})

    def find(self, event_id: str) -> Sequence[Entry[Body]]:
        """The entry with this id. There are several only if the id came with several contents."""
        return self._by_id.find(event_id)

    def naming(self, unit: str) -> Sequence[Entry[Body]]:
        return self._by_unit.find(unit)

    def sent_to(self, position: str) -> Sequence[Entry[Body]]:
        return self._by_destination.find(position)

    def undoings(self, entry: Entry[Any]) -> Sequence[Entry[Body]]:
        return self._undoings.get(entry.id, ())

    def add(self, events: Iterable[Event]) -> None:
        """Takes each event once."""
        retimed: set[str] = set()
        for event in events:
            body, envelope = event.body, event.envelope
            self._events.append(event)
            self.last_recorded = max(self.last_recorded, (envelope.at, envelope.tick))
            if body is None:
                self.unreadable.append(event)
                continue
            time = envelope.at if envelope.happened is None else envelope.happened
            undone = body.undoable and event.id in self._undoings
            entry = Entry(event, event.id, body, time, undone, event.id in self._doubted)
            self.entries.append(entry)
            for register in self._registers_of(entry):
                register.add(entry)
            if isinstance(body, Undone):
                self._undo(entry, body.events)
            elif isinstance(body, Retimed):
                retimed.add(body.event)
                self._doubt(body.doubts)
            if entry.id in self.all("time"):
                retimed.add(entry.id)
        for event_id in retimed:
            self._retime(event_id)

    def _registers_of(self, entry: Entry[Body]) -> list[Register[Any]]:
        made, found = entry.event.envelope, []
        for fact, key in written_by(entry.body, made.device, made.settles, made.only):
            registers = self._registers.setdefault(fact, {})
            if key not in registers:
                registers[key] = Register()
            found.append(registers[key])
        return found

    def _undo(self, undoing: Entry[Body], ids: list[str]) -> None:
        for event_id in ids:
            self._undoings.setdefault(event_id, []).append(undoing)
            for entry in self.find(event_id):
                if entry.body.undoable and not entry.undone:
                    entry.undone = True
                    for register in self._registers_of(entry):
                        register.reset()

    def _doubt(self, ids: list[str]) -> None:
        for event_id in ids:
            self._doubted.add(event_id)
            for entry in self.find(event_id):
                entry.doubted = True

    def _retime(self, event_id: str) -> None:
        corrections: Register[Retimed] = self.get("time", event_id)
        repairs = [write.body.happened for write in corrections.writes if write.body.by_clock]
        for entry in self.find(event_id):
            if not isinstance(entry.body, Retimed):
                entry.time = latest(by_officers(corrections.heads())).body.happened
                if any(abs(time - entry.event.envelope.at) > ECHO_MS for time in repairs):
                    entry.doubted = True
                for register in self._registers_of(entry):
                    register.reset()


def by_officers(corrections: list[Entry[Retimed]]) -> list[Entry[Retimed]]:
    """An officer's word on a time outranks a device's repair of its own clock."""
    return [entry for entry in corrections if not entry.body.by_clock] or corrections
