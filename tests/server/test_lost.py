"""A device that is reported lost, and what it is told to erase."""

from fireground_server.app.running import running_server
from fireground_sync.api import Erasure, ErasureRequest
from fireground_sync.client import Client
from fireground_sync.events.log import hexadecimal
from fireground_sync.replica.codec import read_event
from tests.server.support import FIRE, cli, line, push, refused, storage


def fingerprint(text):
    return hexadecimal(read_event(text).fingerprint)


def erasure(client, *lines):
    asked = ErasureRequest(v=1, incident=FIRE, fingerprints=list(map(fingerprint, lines)))
    return client.request("POST", "/erasure", Erasure, asked)


def test_only_a_lost_device_is_told_to_erase_and_only_what_the_server_holds(station):
    admin, phone = station.client("admin"), station.client()
    device = phone.device.id
    push(phone, line(1), line(2))
    push(phone, line(3), incident="otherfire")
    with refused(401):
        erasure(phone)
    admin.revoke(device)
    with refused(401):
        erasure(phone)
    for _ in range(2):
        admin.revoke(device, lost=True)
    twin = line(2, {"kind": "noted", "text": "never sent"})
    told = erasure(phone, line(1), twin, line(3))
    assert (told.device, told.held) == (device, [fingerprint(line(1))])
    with refused(401, "revoked"):  # as a released build needs
        phone.me()
    listed = {one.id: (one.revoked, one.lost) for one in admin.devices()}
    assert listed == {admin.device.id: (False, False), device: (True, True)}
    with refused(409):
        admin.revoke(admin.device.id, lost=True)


def test_a_restore_neither_forgets_a_loss_nor_makes_one(tmp_path, database):
    file, where = tmp_path / "backup", storage(tmp_path, database)
    with running_server(tmp_path, database=database) as server:
        lost, kept = server.client(), server.client()
        push(lost, line(1))
        cli("device", "revoke", lost.device.id, *where)
        cli("backup", file, *where)
        push(kept, line(2))
        cli("device", "revoke", "--lost", lost.device.id, *where)
    cli("restore", file, *where)
    assert f"{lost.device.id}  lost" in cli("device", "list", *where)
    with (
        running_server(tmp_path, database=database) as server,
        Client(server.url, lost.token) as client,
    ):
        assert erasure(client, line(1), line(2)).held == [fingerprint(line(1))]
    cli("restore", file, "--data", tmp_path / "new")  # this revokes every device
    assert " lost " not in cli("device", "list", "--data", tmp_path / "new")
