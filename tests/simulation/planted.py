"""Bugs to plant in the Python code, to show that the simulation finds them."""

from unittest.mock import patch

from fireground_sync.exchange import Peer
from fireground_sync.merge.register import Register

_heads = Register.heads


def _heads_as_they_came(register):
    return sorted(_heads(register), key=register.entries.index)


def _only_its_own(peer):
    unsent = peer.log.beyond(peer.theirs or {})
    return [event for event in unsent if event.envelope.by.lower().endswith("laptop")]


PLANTED = {
    "python-never-repairs": lambda: patch.object(Peer, "_differing", lambda *_: []),
    "python-folds-in-order-of-arrival": lambda: patch.object(
        Register, "heads", _heads_as_they_came
    ),
    "python-relays-nothing": lambda: patch.object(Peer, "unsent", _only_its_own),
}
