"""Fireground's events, merge and board, and a client that is itself a replica.

What is named here, with the actions in `fireground_sync.actions`, is the public interface.
"""

from . import actions
from .board.types import Alert, Board, LogLine
from .errors import BadAction, BadDrill, BadEvent, BadProfile, FiregroundError, LinkError, Refused
from .events.event import Event
from .events.profile import Profile
from .replica.clock import Clock
from .replica.codec import read_event
from .replica.incident import Incident
from .replica.replica import Replica

__all__ = [
    "Alert",
    "BadAction",
    "BadDrill",
    "BadEvent",
    "BadProfile",
    "Board",
    "Clock",
    "Event",
    "FiregroundError",
    "Incident",
    "LinkError",
    "LogLine",
    "Profile",
    "Refused",
    "Replica",
    "actions",
    "read_event",
]
