"""Subscriptions, push services that misbehave, several processes, and backups."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from fireground_server.app.running import running_server
from fireground_server.core.errors import SetupError
from fireground_server.subjects.push import notifier, sender
from fireground_server.subjects.push.hosts import extra_origin, is_allowed
from fireground_server.subjects.push.wire import PushStatus
from fireground_sync import actions as do
from fireground_sync.client import Client
from tests.push_service import push_service
from tests.server.push.phones import Department, record, send_test, status, subscribe
from tests.server.support import FIRE, cli, eventually, push, refused, storage, synced

MAYDAY = "MAYDAY: caller unknown"


def allow(client, allowed):
    return client.request("PUT", "/push/policy", PushStatus, {"v": 1, "allowed": allowed})


def unsubscribe(client):
    client.request("DELETE", "/push/subscription", type(None))


@pytest.mark.parametrize(
    ("endpoint", "allowed"),
    [
        ("https://fcm.googleapis.com/fcm/send/a", True),
        ("https://FCM.googleapis.com:443/a", True),
        ("https://web.push.apple.com/a", True),
        ("https://updates.push.services.mozilla.com/wpush/v2/a", True),
        ("https://wns2-by3p.notify.windows.com/w/?token=a", True),
        ("https://push.example.org/a", True),
        ("http://push.example.org/a", False),
        ("http://fcm.googleapis.com/a", False),
        ("https://fcm.googleapis.com:8443/a", False),
        ("https://fcm.googleapis.com.example.org/a", False),
        ("https://fcm.googleapis.com@example.org/a", False),
        ("https://example.org/fcm.googleapis.com", False),
        ("https://notpush.apple.com/a", False),
        ("https://[", False),
        ("", False),
    ],
)
def test_which_addresses_are_push_services(endpoint, allowed):
    """This only reads the text. Nothing is connected to."""
    assert is_allowed(endpoint, {extra_origin("push.example.org")}) is allowed


@pytest.mark.parametrize("setting", ["", "http://push.example.org", "ftp://example.org"])
def test_an_extra_host_must_be_https_unless_on_loopback(setting):
    with pytest.raises(SetupError, match="not a push host"):
        extra_origin(setting)


def test_a_subscription_that_could_not_work_is_refused_and_the_old_one_kept(department):
    phone = department.phone("E1")
    with push_service() as unlisted, refused(422, "push service"):
        subscribe(phone.client, unlisted.subscribe(phone.server_key))
    for wrong in ({"p256dh": "AAAA"}, {"auth": "AAAA"}, {"auth": "A"}):
        with refused(422, "not a browser's keys"):
            subscribe(phone.client, phone, **wrong)
    with refused(409, "another server's key"):
        subscribe(phone.client, phone, server_key="AAAA")
    assert send_test(phone.client).problem == ""
    assert phone.titles == ["Fireground test"]


def test_a_host_that_is_no_longer_listed_gets_nothing(tmp_path, service):
    with running_server(tmp_path, push_hosts=(service.origin,)) as server:
        phone = Department(server, service).phone("E1")
    with running_server(tmp_path) as server, Client(server.url, phone.client.token) as client:
        assert send_test(client).problem == sender.UNKNOWN_SERVICE
    assert phone.posts == 0


def test_revoking_and_either_switch_stop_messages(department):
    lost, off, on = (department.phone(name) for name in ("E1", "L2", "E7"))
    fire = department.fire()
    department.admin.revoke(lost.client.device.id)
    unsubscribe(off.client)
    assert not allow(department.admin, False).allowed
    record(fire, do.Evacuate())
    with refused(409, "off"):
        send_test(on.client)
    eventually(lambda: department.department.id in department.server.services.subscriptions.idle)
    record(fire, do.DeclareMayday(unit="E1"))
    allow(department.admin, True)
    record(fire, do.DeclareMayday())
    department.settle()
    assert (lost.posts, off.posts) == (0, 0)
    assert MAYDAY in on.titles
    assert "MAYDAY: E1" not in on.titles


def test_a_browser_that_joins_again_is_one_subscriber(department):
    phone, again = department.phone("E1"), department.client("member", "E1")
    subscribe(again, phone)
    assert not status(phone.client).subscribed
    record(department.fire(), do.DeclareMayday())
    department.settle()
    assert phone.titles == [MAYDAY]


def test_a_stalled_service_holds_up_no_sync_and_no_other_phone(department):
    stalled, other = department.phone("E1"), department.phone("L2")
    stalled.open.clear()
    fire = record(department.fire(), do.DeclareMayday())
    eventually(lambda: stalled.posts)
    record(fire, do.Evacuate())
    eventually(lambda: other.titles == [MAYDAY, "EVACUATE"])
    assert stalled.titles == []
    stalled.open.set()
    eventually(lambda: len(stalled.titles) == 2)


def test_what_a_service_answers_decides_what_happens_next(department, monkeypatch):
    monkeypatch.setattr(notifier, "RETRY_SECONDS", (0.01, 0.01))
    phones = [department.phone(f"Phone {number}", opened=[FIRE]) for number in range(5)]
    busy, down, ended, moved, for_long = phones
    target = department.service.subscribe(busy.server_key)
    busy.answers = [(503, {}), (429, {"retry-after": "0"})]
    down.answers = [(500, {})] * 9
    ended.answers = [(410, {})]
    moved.answers = [(307, {"location": target.endpoint})]
    for_long.answers = [(429, {"retry-after": "Fri, 31 Dec 2100 23:59:59 GMT"})]
    record(department.fire(), do.DeclareMayday())
    eventually(lambda: busy.titles == [MAYDAY] and down.posts == 3)
    department.settle()
    assert [phone.posts for phone in (*phones, target)] == [3, 3, 1, 1, 1, 0]
    assert not status(ended.client).subscribed
    assert status(busy.client).problem == ""
    assert "HTTP 500" in subscribe(down.client, down).problem, "opening the app does not hide it"


@pytest.mark.parametrize("meanwhile", ["cleared", "revoked"])
def test_a_retry_is_dropped_once_it_would_be_wrong(department, monkeypatch, meanwhile):
    monkeypatch.setattr(notifier, "RETRY_SECONDS", (0,))
    phone = department.phone("E1")
    phone.answers = [(503, {})]
    phone.open.clear()
    fire = record(department.fire(), do.DeclareMayday(label="A"))
    eventually(lambda: phone.posts)
    if meanwhile == "cleared":
        record(fire, do.ClearMayday("A"))
    else:
        department.admin.revoke(phone.client.device.id)
    phone.open.set()
    department.settle()
    assert phone.posts == 1


def test_a_test_says_when_the_service_does_not_answer(department, monkeypatch):
    monkeypatch.setattr(sender, "TIMEOUT_SECONDS", 0.05)
    phone = department.phone("E1")
    phone.open.clear()
    assert "could not reach" in send_test(phone.client).problem


def test_two_processes_send_each_message_once(tmp_path, cluster, service):
    options = {"database": cluster.new_database(), "push_hosts": (service.origin,)}
    with (
        running_server(tmp_path, **options) as one,
        running_server(tmp_path, **options) as two,
        Client(two.url, (department := Department(one, service)).admin.token) as by_two,
        ThreadPoolExecutor(2) as pool,
    ):
        assert status(by_two).server_key == status(department.admin).server_key
        phone, fire = department.phone("E1"), department.fire()
        for label in "ABCDE":
            (call,) = fire.record(do.DeclareMayday(label=label))
            (detail,) = fire.record(do.UpdateMayday(label=label, air="Low"))
            list(pool.map(push, (department.admin, by_two), (call.line, detail.line)))
        record(synced(by_two), do.Evacuate())
        eventually(lambda: "EVACUATE" in phone.titles)
        department.settle()
        assert sorted(phone.titles) == ["EVACUATE", *[MAYDAY] * 5]


def reaches(phone, data, database=None):
    with (
        running_server(data, database=database, push_hosts=(phone.origin,)) as server,
        Client(server.url, phone.client.token) as client,
    ):
        assert status(client).server_key == phone.server_key
        return status(client).subscribed and send_test(client).problem == ""


def test_the_key_and_subscriptions_survive_a_restore_and_the_move(tmp_path, service, cluster):
    old, new, file = tmp_path / "old", tmp_path / "new", tmp_path / "backup"
    with running_server(old, push_hosts=(service.origin,)) as server:
        department = Department(server, service)
        kept, quit = department.phone("E1"), department.phone("L2")
        cli("backup", file, "--data", old)
        unsubscribe(quit.client)
        later = department.phone("E7")
    cli("restore", file, "--data", old)
    assert [reaches(phone, old) for phone in (kept, quit, later)] == [True, False, True]

    with running_server(new):  # a new machine makes a key of its own
        pass
    cli("restore", file, "--data", new, "--keep-devices")
    assert reaches(kept, new)

    database = cluster.new_database()
    cli("move", *storage(old, None), "--to", database)
    assert reaches(later, tmp_path / "moved", database)
