"""The Python half: the server's sync request, and replicas. The schedule is TypeScript's."""

import random
from contextlib import suppress

import msgspec
from greenlet import getcurrent, greenlet

from fireground_sync import BadAction, Clock, LinkError, Replica
from fireground_sync.events.log import Log, hexadecimal
from fireground_sync.exchange import Peer, answer, packed, screen, unpacked
from fireground_sync.protocol import SyncRequest, SyncResponse
from fireground_sync.sharing.rounds import synchronize
from tests.sync.histories import random_action
from tests.sync.twin import plain


class Device:
    """Its log is its disk. Its blocking loop runs in a greenlet, to be held at each request."""

    def __init__(self, name):
        self.name, self.wall, self.replica, self.reported = name, 0, None, 0

    def boot(self, writer):
        events = self.replica.log.events if self.replica else ()
        clock = Clock(lambda: self.wall)
        self.replica = Replica(by=self.name, clock=clock, events=events, writer=writer)
        self.peer = Peer(self.replica.log)

    def act(self, seed):
        if self.replica.log.events:
            with suppress(BadAction):
                self.replica.record(random_action(random.Random(seed), self.replica))

    def receive(self, lines):
        self.replica.add(screen(self.replica.log, lines)[0])

    def sync(self):
        self._loop = greenlet(self._synchronize)
        return self._loop.switch()

    def resume(self, response):
        return self._loop.switch(response)

    def board(self):
        board = self.replica.board
        return plain(msgspec.structs.replace(board, profile=board.profile.title))

    def _synchronize(self):
        with suppress(LinkError):
            synchronize(self.replica, self.peer, self._send)

    def _send(self, request):
        response = getcurrent().parent.switch(request)
        if response is None:
            raise LinkError("No answer.")
        return unpacked(msgspec.convert(response, SyncResponse))


class Host:
    def __init__(self):
        self._log = Log()
        self._devices = {}

    def serve(self, request, now):
        request = msgspec.convert(request, SyncRequest)
        fresh, refused = screen(self._log, request.events)
        assert not refused, refused
        self._log.add(fresh)
        response = packed(request, answer(self._log, request, refused, now))
        return {"response": response, "fresh": [event.line for event in fresh]}

    def roll_back(self, share):
        self._log = Log(self._log.events[: int(len(self._log) * share)])
        return hexadecimal(self._log.digest)

    def lines(self):
        return [event.line for event in self._log.events]

    def device(self, name, wall, method, *given):
        device = self._devices.setdefault(name, Device(name))
        device.wall = wall
        value = getattr(device, method)(*given)
        events = device.replica.log.events
        gained, device.reported = [event.line for event in events[device.reported :]], len(events)
        return {"value": value, "gained": gained, "synced": device.peer.synced}
