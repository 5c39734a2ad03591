"""Plays a drill on real replicas, each with its own clock, through the real sync exchange."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from .. import actions as do
from ..errors import BadAction, BadDrill
from ..events.event import Event
from ..events.log import Log
from ..exchange import Peer, answer, screen
from ..merge.entry import DISPATCH_DEVICE
from ..protocol import SyncRequest, SyncResponse
from ..replica.clock import Clock
from ..replica.replica import Replica
from ..sharing.rounds import Send, synchronize
from .script import Amend, Choose, Drill, Step


@dataclass
class Device:
    replica: Replica
    peer: Peer
    send: Send
    online: bool = True
    off_by: int = 0
    last_line: int = 0


class Played(NamedTuple):
    step: Step
    action: do.Action | None
    events: list[Event]


class Player:
    def __init__(self, drill: Drill) -> None:
        self.drill = drill
        self.now = drill.steps[0].at if drill.steps else 0  # the true time
        self.devices: dict[str, Device] = {}
        self._server = Log()
        self._recorded: dict[int, list[Event]] = {}
        self._apart: dict[str, Send] = {}  # for each device on the spare board, its way to the real

    def play(self, connect: Callable[[str], Send] | None = None) -> Iterator[Played]:
        """`connect` gives a device its way to a server. Without it, the server is in memory."""
        self.begin(connect)
        for step in self.drill.steps:
            yield self.take(step)

    def begin(self, connect: Callable[[str], Send] | None = None) -> None:
        """Makes the devices and starts the incident. A spare board's server is in memory."""
        header, spare = self.drill.header, partial(self._serve, Log())
        for number, name in enumerate(header.devices):
            send = connect(name) if connect else partial(self._serve, self._server)
            if name in header.spare:
                self._apart[name], send = send, spare
            self.devices[name] = self._device(number, name, send)
        start = do.Start(self.drill.profile, header.type, header.zone, drill=True)
        for name in header.devices[:1] + header.spare[:1]:
            self.devices[name].replica.record(start)
        self._settle_links()

    def take(self, step: Step) -> Played:
        """Plays one step, and then syncs the devices that have signal."""
        self.now = step.at
        try:
            played = self._take(step)
        except BadAction as error:
            raise BadDrill(f"Line {step.number}: {error}") from None
        self._settle_links()
        return played

    def everything(self) -> list[Event]:
        """What all the devices hold between them."""
        return Log(e for device in self.devices.values() for e in device.replica.log.events).events

    def _device(self, number: int, name: str, send: Send) -> Device:
        clock = Clock(lambda: self.now + self.devices[name].off_by)
        # Fixed writer ids make a drill give the same events each time.
        device = DISPATCH_DEVICE if name == self.drill.header.feed else ""
        replica = Replica(by=name, clock=clock, device=device, writer=f"drill{number:03}")
        return Device(replica, Peer(replica.log), send)

    def _serve(self, server: Log, request: SyncRequest) -> SyncResponse:
        fresh, refused = screen(server, request.events)
        server.add(fresh)
        return answer(server, request, refused, self.now)

    def _settle_links(self) -> None:
        online = [device for device in self.devices.values() if device.online]
        for device in online:
            synchronize(device.replica, device.peer, device.send)
        for device in online:
            if device.replica.log.digest != online[-1].replica.log.digest:
                synchronize(device.replica, device.peer, device.send)

    def _take(self, step: Step) -> Played:
        for name in step.offline or step.online or ():
            self.devices[name].online = step.online is not None
        if step.join_boards:
            for name, send in self._apart.items():
                device = self.devices[name]
                device.peer, device.send = Peer(device.replica.log), send
            self._apart = {}
        if step.meet:
            if len({name in self._apart for name in step.meet}) > 1:
                raise BadAction("those devices are on two boards that are not joined yet")
            one, other = (self.devices[name].replica for name in step.meet)
            one.add(other.log.events)
            other.add(one.log.events)
        if step.clock:
            device = self.devices[step.clock]
            device.off_by = round((step.off_by or 0) * 1000) - device.replica.clock.offset
        if step.by is None:
            return Played(step, None, [])
        device = self.devices[step.by]
        action = self._action(device, step)
        happened = None if isinstance(action, do.CorrectTime) else step.happened
        events = self._recorded[step.number] = device.replica.record(action, happened)
        device.last_line = step.number
        return Played(step, action, events)

    def _action(self, device: Device, step: Step) -> do.Action:
        action: do.Action | Amend | Choose = step.action
        if isinstance(action, Amend):
            events = self._recorded.get(action.line or device.last_line)
            if not events:
                raise BadAction("that line recorded nothing to amend")
            if step.happened is None or action.do == "undo":
                return do.Undo([event.id for event in events])
            return do.CorrectTime(events[-1].id, step.happened)
        if isinstance(action, Choose):
            for conflict in device.replica.board.conflicts:
                for choice in conflict.choices:
                    if (conflict.about_name, choice.label) == (action.about, action.choose):
                        return do.Settle(choice.stamp.event, conflict.fact, conflict.about)
            raise BadAction(f'no conflict about {action.about} offers "{action.choose}"')
        return action
