"""`fireground import` and `fireground export`"""

from pathlib import Path

import pytest
from click.testing import CliRunner

from fireground_server.cli import main
from fireground_sync.sharing.incident_file import IncidentFile, read_file, write_file
from tests.server.support import FIRE, cli, line, notes, push

RELEASED = Path(__file__).parents[1] / "fixtures/0.1.0.fireground.txt"


@pytest.fixture
def data(server):
    return ["--data", server.services.options.data]


def test_the_released_file_opens_and_a_second_import_changes_nothing(server, data):
    assert "0 already here, 0 refused" in cli("import", RELEASED, *data)
    client = server.client()
    (listed,) = client.incidents()
    board = client.board(listed.id).board
    assert (listed.address, listed.joined) == ("9 Peña St", ["sidec001"])
    assert {unit.name: unit.inside for unit in board.units} == {"C1": False, "E2": True}
    assert {entry.delivered_by for entry in client.log(listed.id)} == {"Side A's file"}
    assert ": 0 new" in cli("import", RELEASED, *data)
    assert client.incidents() == [listed]


def test_an_export_holds_every_joined_log_as_it_was_written(data, tmp_path):
    cli("import", RELEASED, *data)
    assert "sidea001" in cli("export", *data)
    for wanted in ("9 PEÑA ST", "sidec001"):
        cli("export", wanted, tmp_path / "out.txt", *data)
        written = read_file((tmp_path / "out.txt").read_bytes())
        assert written.logs == read_file(RELEASED.read_bytes()).logs


def test_a_failed_export_leaves_the_old_file_alone(data, tmp_path):
    (tmp_path / "out.txt").write_text("last week's")
    assert "no incident" in cli("export", "nowhere", tmp_path / "out.txt", *data, fails=True)
    assert (tmp_path / "out.txt").read_text() == "last week's"


def test_a_damaged_file_or_another_incidents_is_named_and_adds_nothing(server, data, tmp_path):
    client = server.client()
    push(client, line(1))
    assert "another incident" in cli("import", RELEASED, "--incident", FIRE, *data, fails=True)
    (tmp_path / "cut.txt").write_bytes(RELEASED.read_bytes()[:-400])
    assert "damaged" in cli("import", tmp_path / "cut.txt", *data, fails=True)
    assert [one.id for one in client.incidents()] == [FIRE]


def test_a_bad_entry_is_refused_by_its_line_and_the_rest_are_taken(server, data):
    lines = [line(1), line(2, {"kind": "noted", "text": "x" * 70_000}), line(3)]
    file = write_file(IncidentFile(read_file(RELEASED.read_bytes()).source, {FIRE: lines}))
    result = CliRunner().invoke(main, ["import", "-", *map(str, data)], input=file)
    assert result.exit_code == 1
    assert "Line 3: The entry is larger" in result.stderr
    assert notes(server.client()) == ["note 1", "note 3"]
