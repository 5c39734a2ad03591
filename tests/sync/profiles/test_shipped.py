import tomllib

import pytest

from fireground_sync.profiles import (
    DEFAULT,
    read_profile,
    shipped_names,
    shipped_profile,
    shipped_text,
    write_profile,
)

each_profile = pytest.mark.parametrize("name", shipped_names())
each_reading = pytest.mark.parametrize("name", [n for n in shipped_names() if n != DEFAULT])


@each_profile
def test_a_printed_profile_reads_back_the_same(name):
    profile = shipped_profile(name)
    assert read_profile(write_profile(profile).encode()) == profile
    assert read_profile(shipped_text(name).replace("\n", "\r\n").encode("utf-16")) == profile


@each_profile
def test_no_profile_changes_who_counts_as_inside(name):
    inside = {position.id for position in shipped_profile(name).positions if position.inside}
    assert inside - {"trench-rescue", "confined-space"} == {
        *("attack", "backup", "search", "extension", "vent"),
        *("interior", "basement", "attic", "roof"),
        *("rescue", "salvage", "entry", "extrication"),
    }


@each_profile
def test_every_profile_can_drive_every_rule(name):
    profile = shipped_profile(name)
    meant = {one.means for rule in profile.size_up + profile.quick_picks for one in rule.meanings}
    meant |= {benchmark.means for benchmark in profile.benchmarks}
    assert meant >= {
        *("lightweight", "basement_fire", "attic_fire", "fully_involved", "second_alarm", "worse"),
        *("walk_around", "knocked_down", "under_control", "fire_out"),
    }


@each_reading
def test_a_reading_is_marked_unofficial_and_each_rule_gives_its_section(name):
    file = tomllib.loads(shipped_text(name))
    tables = [value for key, value in file.items() if isinstance(value, dict) and key != "words"]
    entries = [entry for value in file.values() if isinstance(value, list) for entry in value]
    assert shipped_profile(name).unofficial
    assert [rule for rule in tables + entries if not rule.get("section")] == []


@pytest.mark.parametrize(
    ("incident_type", "count"),
    [
        ("structure_fire", 10),
        ("hazmat", 7),
        ("trench", 6),
        ("confined_space", 8),
        ("water_rescue", 6),
    ],
)
def test_none_of_toledos_benchmarks_is_missing(incident_type, count):
    heading = {
        "structure_fire": "12.1.",  # nine items, of which the 360 is announced twice
        "hazmat": "Hazardous Materials",
        "trench": "Trench Rescue",
        "confined_space": "Confined Space",
        "water_rescue": "Water Rescue",
    }[incident_type]
    offered = [
        b
        for b in shipped_profile("toledo").benchmarks
        if incident_type in (b.types or [incident_type])
    ]
    assert sum(heading in benchmark.section for benchmark in offered) == count
