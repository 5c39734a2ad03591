"""Backup, restore, the move to PostgreSQL, and databases from earlier releases."""

import asyncio
import shutil
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext

from fireground_server.app.running import running_server
from fireground_server.core.errors import SetupError
from fireground_server.storage.opening import location, open_database
from fireground_server.storage.tables import METADATA
from fireground_sync.client import Client
from tests.server.support import (
    FIRE,
    cli,
    line,
    notes,
    printed_code,
    push,
    refused,
    storage,
    synced,
    write,
)

RELEASES = Path(__file__).with_name("releases")


def put_key(server, value):
    department = server.department.id
    server.call(lambda services: services.documents.put(department, "key", value, public=False))


def get_key(server):
    return server.call(lambda services: services.documents.get(server.department.id, "key"))


def test_a_restore_keeps_later_revocations_and_is_refilled_by_a_phone(tmp_path, database):
    file, where = tmp_path / "backup", storage(tmp_path, database)
    with running_server(tmp_path, database=database) as server:
        admin, lost, code = server.client("admin"), server.client(), server.code()
        write(admin.incident(FIRE), "before")
        put_key(server, "leaked")
        assert "1 incident, 1 event." in cli("backup", file, *where)
        admin.revoke(lost.device.id)
        put_key(server, "replaced")
        with Client.join(server.url, code) as newcomer:
            phone = write(newcomer.incident(FIRE), "after")
        assert "Stop it first" in cli("restore", file, *where, fails=True)
    assert "revoked" not in cli("restore", file, *where)
    with running_server(tmp_path, database=database) as server:
        with Client(server.url, lost.token) as client, refused(401, "revoked"):
            client.me()
        with refused(403):
            Client.join(server.url, code)
        assert get_key(server) == "replaced"
        with Client(server.url, newcomer.token) as phone.client:
            assert notes(phone.client) == ["before"]
            phone.sync()
            assert notes(phone.client) == ["after", "before"]
    (kept,) = tmp_path.glob("before-restore-*")
    assert "2 events" in cli("restore", kept, "--data", tmp_path / "elsewhere")


def test_a_backup_taken_during_writes_is_of_one_moment(tmp_path, database):
    with running_server(tmp_path, database=database) as server, ThreadPoolExecutor(1) as pool:
        client = server.client()
        push(client, *map(line, range(1, 3001)))
        fire = synced(client)
        backing_up = pool.submit(cli, "backup", tmp_path / "backup", *storage(tmp_path, database))
        while not backing_up.done():
            write(fire, "meanwhile")
        backing_up.result()
    with closing(sqlite3.connect(tmp_path / "backup")) as copied:
        size, rows = copied.execute("SELECT size, count(*) FROM incidents, events").fetchone()
    assert size == rows >= 3000


@pytest.fixture
def backup(tmp_path):
    with running_server(tmp_path / "old") as server:
        client = server.client("admin", "BC1 tablet")
        write(client.incident(FIRE), "kept")
        put_key(server, "leaked")
    cli("backup", tmp_path / "backup", "--data", tmp_path / "old")
    return tmp_path / "backup", client.token


def test_a_restore_on_a_new_machine_lets_no_device_in_unasked(tmp_path, database, backup):
    (file, token), where = backup, storage(tmp_path / "new", database)
    assert "BC1 tablet\nThey are revoked" in cli("restore", file, *where)
    code = printed_code(cli("admin-code", *where))
    with running_server(tmp_path / "new", database=database) as server:
        with Client(server.url, token) as client, refused(401):
            client.me()
        assert get_key(server) is None
        with Client.join(server.url, code) as admin:
            assert notes(admin) == ["kept"]


def test_a_restore_over_a_damaged_database_can_be_told_to_keep_devices(tmp_path, backup):
    (file, token), data = backup, tmp_path / "old"
    (data / "fireground.sqlite3").write_bytes(b"damaged" * 1000)
    output = cli("restore", file, "--data", data, "--keep-devices")
    assert "BC1 tablet\nThey are let back in" in output
    assert next(data.glob("before-restore-*")).read_bytes().startswith(b"damaged")
    with running_server(data) as server, Client(server.url, token) as client:
        assert notes(client) == ["kept"]


@pytest.mark.parametrize("kept", [0, 100, 20_000])
def test_a_cut_backup_changes_nothing(tmp_path, backup, kept):
    file, live = backup[0], tmp_path / "old/fireground.sqlite3"
    file.write_bytes(file.read_bytes()[:kept])
    before = live.read_bytes()
    assert "not a whole Fireground backup" in cli(
        "restore", file, "--data", live.parent, fails=True
    )
    assert live.read_bytes() == before


def test_a_backup_neither_overwrites_a_file_nor_saves_a_mistyped_folder(tmp_path, backup):
    assert "already exists" in cli("backup", backup[0], "--data", tmp_path / "old", fails=True)
    assert "no database" in cli("backup", tmp_path / "b", "--data", tmp_path / "odl", fails=True)


def test_the_move_to_postgresql_keeps_incidents_and_tokens(tmp_path, cluster, backup):
    database, data = cluster.new_database(), tmp_path / "old"
    assert "1 device, 1 incident, 1 event" in cli("move", "--data", data, "--to", database)
    cli("restore", backup[0], "--data", tmp_path / "other")
    assert "already holds" in cli(
        "move", "--data", tmp_path / "other", "--to", database, fails=True
    )
    cli("device", "list", "--data", tmp_path / "other")  # a move that failed marks nothing
    with running_server(data, database=database) as server, Client(server.url, backup[1]) as client:
        write(client.incident(FIRE), "moved")
        assert notes(client) == ["kept", "moved"]
        assert get_key(server) == "leaked"


def test_a_moved_database_is_refused_and_says_where_it_went(tmp_path, cluster, backup):
    database, data = cluster.new_database(), tmp_path / "old"
    cli("move", "--data", data, "--to", database.replace("@", ":secret@") + "?password=secret")
    before = (data / "fireground.sqlite3").read_bytes()
    for command in (
        ["device", "revoke", "BC1 tablet"],
        ["backup", tmp_path / "stale"],
        ["restore", backup[0]],
        ["move", "--to", database],
    ):
        output = cli(*command, "--data", data, fails=True)
        assert f"moved to {database.replace('test@', '')}. " in output
    with pytest.raises(SetupError, match="was moved"), running_server(data):
        pass
    assert (data / "fireground.sqlite3").read_bytes() == before
    assert "secret" not in (data / "fireground.moved").read_text()
    assert "1 event" in cli("backup", tmp_path / "fresh", *storage(data, database))

    (data / "fireground.moved").write_text("")  # as a power cut may leave it
    assert "moved to PostgreSQL" in cli("admin-code", "--data", data, fails=True)
    (data / "fireground.moved").unlink()
    assert "1 event" in cli("backup", tmp_path / "stale", "--data", data)


def test_the_migrations_make_the_tables_that_the_models_describe(tmp_path, database):
    async def differences():
        async with open_database(location(tmp_path, database)) as opened, opened.snapshot() as read:
            return await read.run_sync(
                lambda session: compare_metadata(
                    MigrationContext.configure(session.connection()), METADATA
                )
            )

    assert asyncio.run(differences()) == []


@pytest.mark.parametrize("release", sorted(RELEASES.glob("*.sqlite3")), ids=lambda path: path.stem)
def test_a_database_from_a_release_still_opens(tmp_path, release):
    shutil.copy(release, tmp_path / "fireground.sqlite3")
    with running_server(tmp_path) as server:
        with Client(server.url, "the-administrators-token") as admin:
            assert [(one.id, one.name) for one in admin.incidents()] == [(FIRE, "Elm Street")]
            board = admin.board(FIRE).board
            assert (board.unreadable, len(board.maydays)) == (0, 1)
            assert [(unit.name, unit.inside) for unit in board.units if unit.crew == 4] == [
                ("E1", True)
            ]
            assert [seen.name for seen in admin.presence(FIRE)] == ["BC1"]
            assert get_key(server) == "hashed"
            assert write(admin.incident(FIRE), "still writable").peer.synced
        with Client(server.url, "a-revoked-token") as lost, refused(401, "revoked"):
            lost.me()


def test_a_database_from_a_later_release_is_left_alone(tmp_path, backup):
    with closing(sqlite3.connect(tmp_path / "old/fireground.sqlite3")) as database, database:
        database.execute("UPDATE alembic_version SET version_num = '9999'")
    assert "newer Fireground" in cli("admin-code", "--data", tmp_path / "old", fails=True)
