"""Makes events. A writer's id is random and never resumed, so nothing can fork its sequence."""

import secrets
import string
from collections.abc import Sequence

from ..board.draft import Draft
from ..errors import BadAction, BadEvent
from ..events.body import Body
from ..events.event import VERSION, Envelope, Event
from ..events.limits import EVENT_CAUSES
from ..merge.facts import Address, Facts, written_by
from ..merge.sight import is_routine
from ..subjects import Action
from .codec import write_event
from .incident import Incident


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
        action.perform(draft)
        return self.write(incident, draft.bodies, now, happened, draft.settles)

    def write(
        self,
        incident: Incident,
        bodies: list[Body],
        now: int,
        happened: int | None = None,
        settles: Sequence[str] = (),
    ) -> list[Event]:
        """Each event replaces the heads of every fact that it writes. All are made, or none.

        With `settles`, the last body repeats a side of a conflict, and writes only those facts.
        """
        events: list[Event] = []
        written: dict[Address, list[str]] = {}  # by earlier events of this same tap
        last_at, last_tick = incident.facts.last_recorded
        tick = last_tick + 1 if last_at == now else 0
        seen = self._seen(incident.facts, bodies) if bodies else []
        for seq, body in enumerate(bodies, start=self._seq + 1):
            only = list(settles) if len(events) == len(bodies) - 1 else []
            addresses = written_by(body, self.device, bool(only), only)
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
                settles=bool(only),
                only=only,
                seen=[] if events else seen,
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

    def _seen(self, facts: Facts, bodies: list[Body]) -> list[str]:
        # Once people have changed crews, an order to one crew can bear on an order to another.
        mixed = facts.all("part") or facts.all("loan")
        routine = not mixed and all(map(is_routine, bodies))
        return facts.sight.unstated(self.id, self._seq + 1, routine=routine)
