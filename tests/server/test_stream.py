"""The live stream."""

from itertools import islice

import httpx

from fireground_server.app.running import running_server
from fireground_server.core.options import Limits
from fireground_server.subjects.live.hub import BACKLOG_BYTES, DeviceStream, frame
from fireground_sync.actions import SetDetail
from tests.server.support import FIRE, eventually, line, push, refused, synced, wait_for, write


def test_a_watcher_is_sent_new_events_and_who_synced_them(station):
    writer, watcher = station.client(name="BC1"), station.client()
    with watcher.stream(FIRE) as notices:
        assert next(notices).type == "heartbeat"
        push(writer, line(1), incident="otherfire")
        (event,) = write(writer.incident(FIRE), "line\u2028break").log.events
        notice = wait_for(notices, "events")
    assert (notice.incident, notice.events) == (FIRE, [event.line])


def test_many_events_come_as_a_hint_to_sync(station):
    client = station.client()
    with client.stream(FIRE) as notices:
        push(client, *map(line, range(1, 400)))
        notice = wait_for(notices, "changed", "events")
    assert (notice.type, notice.incident, notice.events) == ("changed", FIRE, [])


def test_the_department_hears_of_a_new_incident_a_rename_and_new_settings(station):
    client, department = station.client(), station.department.id
    with client.stream() as notices:
        fire = write(client.incident(FIRE), "first")
        wait_for(notices, "incidents")
        fire.record(SetDetail(field="name", value="Elm"))
        fire.sync()
        wait_for(notices, "incidents")
        assert client.incidents()[0].name == "Elm"
        station.server.call(lambda services: services.documents.put(department, "profile", {}))
        wait_for(notices, "settings")
        station.server.call(lambda services: services.documents.delete(department, "profile"))
        wait_for(notices, "settings")


def test_revoking_ends_a_stream_that_never_heard_of_others_work(station):
    admin, guest = station.client("admin"), station.client("guest", incident=FIRE)
    with guest.stream(FIRE) as notices, admin.stream() as department:
        push(station.server.client(), line(1))  # another department, with the same id
        push(admin, line(1), incident="otherfire")
        wait_for(department, "incidents")
        admin.revoke(guest.device.id)
        heard = [notice for notice in notices if notice.type != "heartbeat" or notice.devices]
    assert [notice.type for notice in heard] == ["revoked"]


def test_a_change_of_station_is_told_at_once(station):
    phone, tablet = write(station.client().incident(FIRE), "here"), station.client()
    with tablet.stream(FIRE) as notices:
        next(notices)
        phone.sync(station="division-2")
        assert [seen.station for seen in wait_for(notices, "heartbeat").devices] == ["division-2"]


def test_heartbeats_tell_of_every_device_in_a_small_share_of_an_idle_hour(tmp_path):
    with running_server(tmp_path, heartbeat_seconds=0.02) as server:
        phones = [server.client(name=f"Engine {number} officer") for number in range(30)]
        push(phones[0], line(1))
        for phone in phones:
            synced(phone).sync(station="division-2")
        with server.client().stream(FIRE) as notices:
            beats = [notice for notice in islice(notices, 20) if notice.type == "heartbeat"]
    assert {seen.device for beat in beats for seen in beat.devices} == {p.device.id for p in phones}
    assert max(len(frame(beat)) for beat in beats) * 240 < 70_000
    assert beats[-1].devices == []


def test_pulses_come_between_heartbeats_and_only_to_a_device_that_asks(tmp_path):
    with running_server(tmp_path, heartbeat_seconds=0.05, pulse_seconds=0.02) as server:
        client = server.client()

        def kinds(**query):
            url, headers = (
                f"{client.url}/api/v1/stream",
                {"authorization": f"Bearer {client.token}"},
            )
            with httpx.stream("GET", url, params=query, headers=headers) as response:
                return [text[:6] for text in islice(filter(None, response.iter_lines()), 8)]

        assert set(kinds()) == {"data: "}
        hello, *rest = kinds(pulse="true")
        assert (hello, set(rest)) == ("data: ", {"data: ", ":pulse"})


def test_too_many_streams_are_refused_until_one_hangs_up(tmp_path):
    with running_server(tmp_path, limits=Limits(streams=2)) as server:
        client = server.client()
        with client.stream(), client.stream(), refused(429, "2 live streams"), client.stream():
            pass
        eventually(lambda: not server.services.hub.streams)
        with client.stream() as notices:
            assert next(notices).type == "heartbeat"


def test_half_open_streams_do_not_lock_a_device_out(tmp_path):
    with running_server(tmp_path, limits=Limits(streams=1)) as server:
        client = server.client()
        with client.stream() as dead:
            server.services.hub.streams[0].opened -= 60
            with client.stream() as fresh:
                assert next(fresh).type == "heartbeat"
                assert {notice.type for notice in dead} == {"heartbeat"}


def test_a_reader_that_stalls_cannot_fill_the_servers_memory():
    stream = DeviceStream(caller=None, watching=[])
    for _ in range(1000):
        stream.push(b"x" * 1000)
    assert stream.closed
    assert len(stream.take()) <= BACKLOG_BYTES + 1000
