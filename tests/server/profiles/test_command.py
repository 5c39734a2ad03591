import re
from pathlib import Path

import pytest

from fireground_sync.profiles import read_profile, shipped_names, shipped_profile
from tests.server.support import cli

MANUAL = Path(__file__).parents[3] / "docs/profiles.md"


@pytest.fixture
def example():
    return re.search(r"```toml\n(.*?)```", MANUAL.read_text("utf-8"), re.DOTALL)[1]


def test_the_manuals_example_has_no_mistakes(example, tmp_path):
    (file := tmp_path / "riverside.toml").write_text(example)
    assert cli("profile", "check", file) == "No mistakes in riverside: Riverside Fire District\n"


def test_a_mistake_is_reported_as_the_manual_shows(example, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("riverside.toml").write_text(example.replace("every_minutes", "every_minuts"))
    assert cli("profile", "check", "riverside.toml", fails=True) in MANUAL.read_text("utf-8")


@pytest.mark.parametrize("flags", [[], ["--resolved"]])
def test_what_is_shown_is_a_file_to_start_from(flags):
    shown = cli("profile", "show", "toledo", *flags)
    assert read_profile(shown.encode()) == shipped_profile("toledo")


def test_an_unknown_name_points_to_those_that_ship():
    assert 'Did you mean "valencia"' in cli("profile", "show", "valenica", fails=True)
    assert [line.split()[0] for line in cli("profile", "list").splitlines()] == shipped_names()
