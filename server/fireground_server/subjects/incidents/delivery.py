"""Events on their way into an incident's log, and who brought them."""

from functools import reduce
from operator import xor

from msgspec import Struct

from fireground_sync.events.event import Event
from fireground_sync.events.log import hexadecimal
from fireground_sync.protocol import Presence

from .cached_log import CachedLog


class Courier(Struct, frozen=True):
    """Whoever delivers events: a device, or something else, such as a dispatch feed."""

    id: str
    name: str

    def relay_name(self, event: Event) -> str:
        """This courier's name if it brought the event for another device, and otherwise ""."""
        written = event.envelope
        own = written.device in ("", self.id, self.name) or written.by == self.name
        return "" if own or self.id in (UPSTREAM.id, DRILL.id) else self.name


UPSTREAM = Courier("upstream", "the department's server")
DRILL = Courier("drill", "Drill")


class Delivery(Struct, frozen=True):
    cached: CachedLog
    events: list[Event]
    courier: Courier
    presence: Presence | None = None


class Addition:
    """The rows that a group of deliveries adds to one incident, whose cached log is current."""

    def __init__(self, cached: CachedLog, deliveries: list[Delivery], now: int) -> None:
        fresh: dict[str, tuple[Event, Courier]] = {}
        for delivery in deliveries:
            for event in delivery.events:
                if event not in cached.log:
                    fresh.setdefault(event.line, (event, delivery.courier))
        self.cached = cached
        self.start = len(cached.log)
        self.events = [event for event, _ in fresh.values()]
        self.relays = [courier.relay_name(event) for event, courier in fresh.values()]
        self.devices = [delivery.presence for delivery in deliveries if delivery.presence]
        self.changes_heading = cached.may_change_heading(self.events)
        department, incident = cached.key
        self.event_rows = [
            {
                "department": department,
                "incident": incident,
                "position": position,
                "line": event.line,
                "received_at": now,
                "courier": courier.id,
                "courier_name": courier.name,
            }
            for position, (event, courier) in enumerate(fresh.values(), self.start)
        ]
        digest = reduce(xor, (event.fingerprint for event in self.events), cached.log.digest)
        self.incident_row = {
            "department": department,
            "id": incident,
            "size": self.start + len(self.events),
            "digest": hexadecimal(digest),
            "updated_at": now,
            "heading_size": 0,
            "heading_needs": self.start + len(self.events),
        }
