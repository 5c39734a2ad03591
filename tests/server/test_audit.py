"""The log of changes to access and settings."""

from fireground_server.app.running import running_server
from fireground_server.subjects.access.secrets import bare_code, hashed
from fireground_sync.client import Client
from tests.server.support import FIRE, cli, refused


def test_each_change_is_logged_with_who_and_when_and_no_secret(station):
    admin = station.client("admin", "Chief")
    started, code = admin.me().now, admin.code("guest", incident=FIRE).code
    with Client.join(station.server.url, code, "M4") as guest:
        device = guest.device.id
        guest.rename(device, "Medic 4")
    admin.revoke(device)
    admin.revoke(device, lost=True)
    with refused(409):
        admin.revoke(admin.device.id)
    key = admin.request("POST", "/dispatch/key", dict, {"zone": "UTC"})["key"]
    admin.request("DELETE", "/dispatch/key", type(None))
    admin.request("PUT", "/roster", dict, {"v": 1, "home": "", "units": [], "cards": []})
    admin.request("PUT", "/push/policy", dict, {"v": 1, "allowed": False})
    profile = admin.request("PUT", "/profile/shipped", dict, {"name": "nims"})

    log = admin.audit_log()
    assert [(one.device_name, one.text) for one in reversed(log)] == [
        ("", 'Made a code for an administrator, "Chief"'),
        ("Chief", "Joined as an administrator, with a code from the command line"),
        ("Chief", f"Made a code for a guest of incident {FIRE}"),
        ("M4", f'Joined as a guest of incident {FIRE}, with a code from "Chief"'),
        ("M4", f'Renamed "M4" ({device}) to "Medic 4"'),
        ("Chief", f'Revoked "Medic 4" ({device})'),
        ("Chief", f'Revoked "Medic 4" ({device}) as lost'),
        ("Chief", "Made a new dispatch key"),
        ("Chief", "Removed the dispatch key"),
        ("Chief", "Saved the roster (units: 0, run cards: 0)"),
        ("Chief", "Turned push off"),
        ("Chief", f'Saved the profile "{profile["title"]}"'),
    ]
    assert log[0].device == admin.device.id
    assert all(started <= one.at <= admin.me().now for one in log[:-2])
    for secret in (code, bare_code(code), key, admin.token, guest.token):
        assert secret not in repr(log)
        assert hashed(secret) not in repr(log)
    assert admin.audit_log(3, before=log[1].id) == log[2:5]


def test_the_log_outlives_a_restore_and_the_move_to_postgresql(tmp_path, cluster):
    old, file, database = tmp_path / "old", tmp_path / "backup", cluster.new_database()
    with running_server(old) as server:
        admin = server.client("admin")
        cli("backup", file, "--data", old)
        admin.code("member", "Since the backup")
        log = admin.audit_log()
    cli("restore", file, "--data", old)
    cli("move", "--data", old, "--to", database)
    with running_server(old, database=database) as server, Client(server.url, admin.token) as admin:
        assert admin.audit_log() == log
    assert len(log) == 3
