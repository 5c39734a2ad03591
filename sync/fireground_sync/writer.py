"""Makes events. A writer's id is random and never resumed, so nothing can fork its sequence."""

import secrets
import string
from collections.abc import Sequence

from .actions import Action
from .acts.draft import Draft
from .acts.perform import perform
from .errors import BadAction, BadEvent
from .event import VERSION, Envelope, Event, write_event
from .facts import Address, written_by
from .incident import Incident
from .limits import EVENT_CAUSES
from .vocabulary import Body


def random_id(length: int = 12) -> str:
    return "".join(secrets.choice(string.ascii_lowercase + string.digits) for _ in range(length))


class Writer:
    def __init__(self, by: str, device: str = "", writer_id: str | None = None) -> None:
        self.by = by
        self.device = device
        self.id = writer_id or random_id()
        self._seq = 0

    def prepare(
        self, incident: Incident, action: Action, now: int, happened: int | None = None
    ) -> list[Event]:
        draft = Draft(incident.board, incident.facts, now, lambda: f"{self.id}-{self._seq + 1}")
        perform(draft, action)
        return self.write(incident, draft.bodies, now, happened, draft.settled)

    def write(
        self,
        incident: Incident,
        bodies: list[Body],
        now: int,
        happened: int | None = None,
        settled: Sequence[Body] = (),
    ) -> list[Event]:
        """Each event replaces the heads of every fact that it writes. All are made, or none."""
        events: list[Event] = []
        written: dict[Address, list[str]] = {}  # by earlier events of this same tap
        last_at, last_tick = incident.facts.last_recorded
        tick = last_tick + 1 if last_at == now else 0
        for seq, body in enumerate(bodies, start=self._seq + 1):
            addresses = written_by(body, body in settled)
            replaces = [
                name
                for address in addresses
                for name in written.get(address)
                or [h.id for h in incident.facts.get(*address).heads()]
            ]
            envelope = Envelope(
                v=VERSION,
                writer=self.id,
                device=self.device,
                by=self.by,
                seq=seq,
                at=now,
                happened=happened,
                tick=min(tick, 2**31 - 1),
                settles=body in settled,
                body=body,
                replaces=list(dict.fromkeys(replaces))[:EVENT_CAUSES],
            )
            try:
                events.append(write_event(envelope))
            except BadEvent as error:
                raise BadAction(f"That could not be recorded. {error}") from None
            written |= {address: [events[-1].id] for address in addresses}
        self._seq += len(events)
        return events
