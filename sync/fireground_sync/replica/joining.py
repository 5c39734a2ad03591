"""Which logs are one incident.

Each log keeps its own events. Two are joined only while each claims the other, so whoever can
write to one log cannot reach into a second. A joined board is the fold of all their events.
"""

import re
from collections.abc import Callable, Iterable

from ..events.event import Event
from ..subjects.incident import Joined

MOST_JOINED = 8
MOST_CLAIMS = 32  # each costs a look at another log
INCIDENT_ID = re.compile("[a-z0-9]{8,32}")


def claims(events: Iterable[Event]) -> list[str]:
    """The incidents that a log says it is one with.

    No clock is asked: a separation stands until a join is recorded with it in view.
    """
    said = [(event, event.body) for event in events if isinstance(event.body, Joined)]
    replaced = {(body.incident, id) for event, body in said for id in event.envelope.replaces}
    heads = [body for event, body in said if (body.incident, event.id) not in replaced]
    separated = {body.incident for body in heads if not body.joined}
    claimed = {body.incident for body in heads} - separated
    return sorted(filter(INCIDENT_ID.fullmatch, claimed))[:MOST_CLAIMS]


def group(incident: str, claims_of: Callable[[str], list[str]]) -> list[str]:
    """The incident, and then those that are one with it, directly or through others."""
    found = [incident]
    for member in found:
        found += [
            other
            for other in claims_of(member)
            if other not in found and member in claims_of(other)
        ]
    return found[:MOST_JOINED]
