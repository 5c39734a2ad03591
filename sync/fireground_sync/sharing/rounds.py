"""Repeats the sync request until a replica and a server hold the same events."""

from collections.abc import Callable

from ..errors import LinkError
from ..exchange import Peer, readable
from ..protocol import SyncRequest, SyncResponse
from ..replica.replica import Replica

Send = Callable[[SyncRequest], SyncResponse]

# Far more than a full incident needs, so only a server that never agrees gets here.
MOST_ROUNDS = 10_000


def synchronize(replica: Replica, peer: Peer, send: Send, station: str = "") -> SyncResponse:
    """Returns the last response. `peer.synced` says whether it confirmed everything."""
    for _ in range(MOST_ROUNDS):
        unsent, request, sent_at = peer.unsent(), peer.request(station), replica.clock.wall()
        try:
            response = send(request)
        except LinkError:
            peer.failed()
            raise
        replica.add(readable(response.events))
        replica.add(replica.mend_times(replica.clock.correct(response.now, sent_at), unsent))
        if not peer.absorb(request, response):
            return response
    raise LinkError("The server keeps answering without ever agreeing.")
