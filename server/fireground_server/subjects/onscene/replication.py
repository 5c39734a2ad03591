"""Keeps a laptop and the main server in sync, whenever the one can reach the other.

The laptop syncs as any device does. It keeps no cursor: it compares both sides' digests.
"""

import asyncio
import logging
import time
from collections.abc import Callable
from itertools import groupby

from fireground_server.core.errors import StorageError
from fireground_server.storage.database import Database
from fireground_server.subjects.incidents.delivery import UPSTREAM, Courier
from fireground_server.subjects.incidents.service import Incidents
from fireground_sync.client import Client
from fireground_sync.errors import LinkError, Refused
from fireground_sync.events.log import hexadecimal
from fireground_sync.exchange import Peer
from fireground_sync.protocol import SyncResponse

from .laptops import log_digests
from .pairing import Upstream, UpstreamLink, check_in, connect
from .wire import CheckIn

logger = logging.getLogger("fireground")

CHECK_IN_SECONDS = 2
POLL_SECONDS = 0.25  # for the laptop's own logs, so that a Mayday does not wait for a check-in
ROUNDS_AT_A_TIME = 4  # so that one incident's backlog does not hold up another's Mayday
REVOKED = "the main server no longer knows this laptop: pair it again with a new code"


class Replication:
    def __init__(
        self,
        upstream: Upstream,
        link: UpstreamLink,
        database: Database,
        incidents: Incidents,
        make_check_in: Callable[[str], CheckIn],
    ) -> None:
        self.upstream = upstream
        self._link = link
        self._database = database
        self._incidents = incidents
        self._make_check_in = make_check_in
        self._theirs: dict[str, str] = {}  # digests, by incident
        self._settled: dict[str, tuple[str, str]] = {}  # ours and theirs, when last settled
        self._peers: dict[str, Peer] = {}  # for the incidents that are not yet settled
        self._state = ""

    async def run(self) -> None:
        with connect(self.upstream) as client:
            checked_in = 0.0
            while True:
                try:
                    if time.monotonic() - checked_in >= CHECK_IN_SECONDS:
                        await self._check_in(client)
                        checked_in = time.monotonic()
                    await self._sync_all(client)
                    self._report("in touch with the main server")
                except Exception as error:  # whatever it was, the next try may go through
                    self._report(_explained(error))
                    checked_in = 0.0
                    await asyncio.sleep(CHECK_IN_SECONDS)
                await asyncio.sleep(0 if self._peers else POLL_SECONDS)

    async def _check_in(self, client: Client) -> None:
        orders = await asyncio.to_thread(check_in, client, self._make_check_in(self.upstream.copy))
        self.upstream = await self._link.apply(self.upstream, orders)
        for incident in self._theirs.keys() - orders.incidents.keys():
            self._settled.pop(
                incident, None
            )  # it is no longer recent, or a restored server has lost it
        self._theirs = orders.incidents

    async def _sync_all(self, client: Client) -> None:
        ours = await log_digests(self._database, self.upstream.department)
        for incident in {**self._theirs, **ours}:
            digests = (ours.get(incident, ""), self._theirs.get(incident, ""))
            if digests[0] != digests[1] and digests != self._settled.get(incident):
                await self._exchange(client, incident)
            else:
                self._peers.pop(incident, None)

    async def _exchange(self, client: Client, incident: str) -> None:
        log = await self._incidents.log(self.upstream.department, incident)
        peer = self._peers.get(incident)
        if not peer or peer.log is not log:
            # Assume that the main server has it all. If not, its first answer says what it lacks.
            peer = self._peers[incident] = Peer(log, log.holdings())
        for _ in range(ROUNDS_AT_A_TIME):
            request = peer.request()
            try:
                response = await asyncio.to_thread(client.exchange, incident, request)
            except LinkError:
                peer.failed()
                raise
            stuck = await self._store(incident, response)
            if not peer.absorb(request, response) or (stuck and not peer.unsent()):
                if peer.refused or stuck:
                    logger.warning("some entries were refused", extra={"incident": incident})
                if incident in self._theirs:
                    self._theirs[incident] = response.digest
                self._settled[incident] = (hexadecimal(log.digest), self._theirs.get(incident, ""))
                del self._peers[incident]
                return

    async def _store(self, incident: str, response: SyncResponse) -> bool:
        """True if events came and this laptop could take none of them."""
        relays = {index: name for name, some in response.relayed.items() for index in some}
        refused = 0
        for name, run in groupby(enumerate(response.events), lambda one: relays.get(one[0])):
            courier = Courier("relay", name) if name else UPSTREAM
            lines = [line for _, line in run]
            department = self.upstream.department
            refused += len(await self._incidents.append(department, incident, lines, courier))
        return 0 < len(response.events) == refused

    def _report(self, state: str) -> None:
        if state != self._state:
            logger.info(state)
        self._state = state


def _explained(error: Exception) -> str:
    if isinstance(error, LinkError):
        return f"cut off from the main server: {error.__cause__ or error}"
    if isinstance(error, Refused) and not isinstance(error, StorageError) and error.status == 401:
        return REVOKED
    return f"not replicating: {error}"
