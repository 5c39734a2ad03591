"""Codes, tokens, roles and settings, on both databases."""

import logging
from concurrent.futures import ThreadPoolExecutor

import pytest

from fireground_server.app.running import running_server
from fireground_server.core.options import Limits, Rate
from fireground_sync.client import Client
from fireground_sync.errors import Refused
from tests.server.support import FIRE, Dial, held, line, push, refused, synced


def join(url, code, name="", **options):
    with Client.join(url, code, name, **options) as client:
        return client.device


def test_a_code_is_read_however_it_is_typed_and_names_the_device(station):
    code = station.client("admin").code("member", "Engine 2").code
    typed = f" {code.lower().replace('-', ' ').replace('0', 'o').replace('1', 'l')} "
    device = join(station.server.url, typed)
    assert (device.name, device.role, device.incident) == ("Engine 2", "member", None)


def test_an_enrolment_code_admits_one_device_even_in_a_race(station):
    code = station.client("admin").code("admin").code

    def attempt(_):
        try:
            return join(station.server.url, code).role
        except Refused as error:
            return error.status

    with ThreadPoolExecutor(6) as pool:
        assert sorted(pool.map(attempt, range(6)), key=str) == [403] * 5 + ["admin"]


def test_a_guest_code_is_short_and_admits_several(station):
    code = station.client().code("guest", incident=FIRE).code
    assert len(code) == 7
    guests = [join(station.server.url, code, name, agency="Perry") for name in ("E5", "L9")]
    assert {(guest.incident, guest.agency) for guest in guests} == {(FIRE, "Perry")}


def test_codes_expire_and_tokens_do_not(tmp_path, database):
    clock = Dial()
    with running_server(tmp_path, database=database, clock=clock) as server:
        admin = server.client("admin")
        for code in (admin.code("guest", incident=FIRE), admin.code("member")):
            clock.now = code.expires_at
            with refused(403, "expired"):
                join(server.url, code.code)
        clock.now += 10 * 365 * 86_400_000
        assert admin.me().device.role == "admin"


def test_a_member_cannot_promote_anyone_or_rename_another(station):
    member, other = station.client(), station.client()
    for role in ("admin", "member", "observer"):
        with refused(403):
            member.code(role)
    with refused(403):
        member.rename(other.device.id, "Mine")
    member.rename(member.device.id, "Ladder 1")
    assert member.me().device.name == "Ladder 1"


@pytest.mark.parametrize(("role", "incident"), [("guest", None), ("member", FIRE)])
def test_a_code_never_opens_more_than_it_seems_to(station, role, incident):
    with refused(400):
        station.client("admin").code(role, incident=incident)


def test_an_observer_reads_and_cannot_write(station):
    push(station.client(), line(1))
    observer = station.client("observer")
    with refused(403, "only read"):
        push(observer, line(2))
    assert held(observer) == {line(1)}


@pytest.mark.parametrize("role", ["guest", "observer"])
def test_a_device_invited_to_one_incident_sees_nothing_else(station, role):
    member, invited = station.client(), station.client(role, incident=FIRE)
    push(member, line(1))
    push(member, line(1), incident="otherfire")
    department = station.department.id
    station.server.call(lambda services: services.documents.put(department, "roster", ["Names"]))
    assert [summary.id for summary in invited.incidents()] == [FIRE]
    assert invited.settings().documents == {}
    with refused(403), invited.stream(FIRE, "otherfire"):
        pass


def test_a_guest_cannot_join_its_way_into_another_incident(station):
    push(station.client(), line(1), incident="otherfire")
    guest = station.client("guest", incident=FIRE)
    push(guest, line(1, {"kind": "joined", "incident": "otherfire"}))
    with refused(403):
        synced(guest, "otherfire")


def test_revoking_cancels_the_codes_that_would_let_a_device_back(station):
    admin, lost = station.client("admin"), station.client("admin")
    spare, invitation = lost.code("admin").code, admin.code("guest", incident=FIRE).code
    admin.revoke(lost.device.id)
    admin.revoke(join(station.server.url, invitation).id)
    with refused(401, "revoked"):
        lost.me()
    for code in (spare, invitation):
        with refused(403):
            join(station.server.url, code)
    assert [device.revoked for device in admin.devices()] == [False, True, True]


def test_the_only_administrator_cannot_lock_the_department_out(station):
    admin = station.client("admin")
    with refused(409):
        admin.revoke(admin.device.id)
    assert not admin.me().device.revoked


def test_another_departments_administrator_cannot_touch_a_device(station):
    ours, stranger = station.client(), station.server.client("admin")
    with refused(404):
        stranger.revoke(ours.device.id)
    with refused(404):
        stranger.rename(ours.device.id, "Theirs")
    assert ours.device.id not in {device.id for device in stranger.devices()}


def test_private_documents_stay_on_the_server(station):
    documents, department = station.server.services.documents, station.department.id
    station.server.call(lambda _: documents.put(department, "roster", {"units": ["old"]}))
    station.server.call(lambda _: documents.put(department, "roster", {"units": ["E\x001"]}))
    station.server.call(lambda _: documents.put(department, "key", "hash", public=False))
    client = station.client("admin")
    assert client.settings().documents == {"roster": {"units": ["E\x001"]}}
    assert station.server.call(lambda _: documents.get(department, "key")) == "hash"
    station.server.call(lambda _: documents.delete(department, "roster"))
    assert client.settings().documents == {}


def test_wrong_guesses_are_limited_and_right_ones_are_free(tmp_path):
    with running_server(tmp_path, limits=Limits(guesses=Rate(burst=3, per_second=0.001))) as server:
        for _ in range(5):
            server.client()
        for _ in range(3):
            with refused(403):
                join(server.url, "AAA-AAA")
        with refused(429, "Try again in"):
            join(server.url, server.code())


def test_guesses_at_short_codes_cannot_block_enrolment(tmp_path):
    limits = Limits(guesses=None, all_guesses=Rate(burst=1, per_second=0.001))
    with running_server(tmp_path, limits=limits) as server:
        for status in (403, 429):
            with refused(status):
                join(server.url, "AAA-AAA")
        assert join(server.url, server.code()).role == "member"


def test_no_token_or_code_reaches_the_disk_or_the_log(tmp_path, caplog):
    caplog.set_level(logging.DEBUG, "fireground")
    with running_server(tmp_path) as server:
        admin = server.client("admin")
        code = admin.code("member").code
        push(admin, line(1))
        stored = b"".join(path.read_bytes() for path in tmp_path.glob("*.sqlite3*"))
    logged = repr([vars(record) for record in caplog.records])
    assert admin.device.id in logged
    assert admin.device.id.encode() in stored
    for secret in (admin.token, code, code.replace("-", "")):
        assert secret not in logged
        assert secret.encode() not in stored
