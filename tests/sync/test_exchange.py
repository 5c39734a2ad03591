"""The sync request, against a server that is only a log."""

import json

from fireground_sync import Clock, Replica, actions, read_event
from fireground_sync.events.limits import BATCH_BYTES
from fireground_sync.events.log import Log
from fireground_sync.exchange import Peer, answer, screen
from fireground_sync.sharing.rounds import synchronize


class Server:
    def __init__(self):
        self.log = Log()
        self.traffic = []

    def __call__(self, request):
        fresh, refused = screen(self.log, request.events)
        self.log.add(fresh)
        self.traffic.append((request, answer(self.log, request, refused, 1000)))
        return self.traffic[-1][1]


class Device(Replica):
    def __init__(self, writer, notes=0, **options):
        super().__init__(by=writer, clock=Clock(lambda: 1000), writer=writer * 8)
        self.peer = Peer(self.log, **options)
        for number in range(notes):
            self.record(actions.Note(f"{writer} {number} " + "x" * 2000))

    def sync(self, server):
        server.traffic.clear()
        synchronize(self, self.peer, server)
        return len(server.traffic)


def line(writer, seq, body):
    return json.dumps({"v": 1, "writer": writer * 8, "by": "", "seq": seq, "at": 1, "body": body})


def test_one_request_does_both_directions_and_a_repeat_changes_nothing():
    server, one, other = Server(), Device("a", 3), Device("b", 2)
    one.sync(server)
    assert other.sync(server) == 1
    server(server.traffic[0][0])
    assert (len(other.log), len(server.log), other.peer.synced) == (5, 5, True)


def test_a_backlog_drains_in_batches_with_a_mayday_first_both_ways():
    server, caller, command = Server(), Device("a", 300), Device("b")
    mayday = caller.record(actions.DeclareMayday())[0].line
    assert caller.sync(server) > 3
    assert server.traffic[0][0].events == [mayday]
    assert max(sum(map(len, request.events)) for request, _ in server.traffic) <= BATCH_BYTES
    command.sync(server)
    assert server.traffic[0][1].events == [mayday]
    assert len(command.log) == 301


def test_a_bad_event_is_refused_alone_and_holds_up_nothing():
    server, device, other = Server(), Device("a"), Device("b")
    bodies = [
        {"kind": "noted", "text": "One"},
        {"kind": "alarm_struck", "level": 0},
        {"kind": "noted", "text": "Two"},
    ]
    device.add(read_event(line("c", seq, body)) for seq, body in enumerate(bodies, start=1))
    device.sync(server)
    other.sync(server)
    [(_, reason)] = device.peer.refused.values()
    assert "level" in reason
    assert (device.peer.synced, device.peer.unsent(), len(other.log)) == (True, [], 2)
    assert device.sync(server) == 1


def test_a_server_restored_from_a_backup_is_refilled_with_other_devices_events():
    server, writer, relay = Server(), Device("a", 3), Device("b")
    writer.sync(server)
    relay.sync(server)
    server.log = Log(server.log.events[:1])
    relay.sync(server)
    assert server.log.digest == writer.log.digest


def test_one_id_with_two_contents_is_found_by_the_digest_and_both_survive():
    server, one, other = Server(), Device("a"), Device("b")
    for device, unit in ((one, "e-1"), (other, "e-2")):
        device.add(
            [read_event(line("c", 1, {"kind": "arrived", "unit": {"key": unit, "name": unit}}))]
        )
    for device in (one, other, one):
        device.sync(server)
    assert one.peer.synced
    assert (
        {unit.name for unit in one.board.units}
        == {unit.name for unit in other.board.units}
        == {"e-1", "e-2"}
    )


def test_nothing_is_synced_until_the_server_says_so():
    server, device = Server(), Device("a")
    assert not device.peer.synced
    device.sync(server)
    device.record(actions.Note("New"))
    assert (device.peer.synced, len(device.peer.unsent())) == (False, 1)


def test_an_observer_sends_nothing_and_does_not_keep_trying():
    server, observer = Server(), Device("a", 2, read_only=True)
    assert (observer.sync(server), len(server.log)) == (1, 0)
