"""Every drill in `tests/drills`, through both folds and through a real server."""

import json
from pathlib import Path

import msgspec
import pytest
from click.testing import CliRunner

from fireground_server.cli import main
from fireground_sync import Alert, BadDrill, Board
from fireground_sync.drills.look import look
from fireground_sync.drills.player import Player
from fireground_sync.drills.script import read_drill

from .twin import in_typescript, play_in_python

FOLDER = Path(__file__).parents[1] / "drills"
DRILLS = sorted(FOLDER.rglob("*.jsonl"))
# Those in these folders each try one rule of the fold, which a server would only make slower.
RUNS = [(path, []) for path in DRILLS] + [
    (p, ["--http"]) for p in DRILLS if p.parent.name not in ("rules", "alarms")
]
HEADER = '{"drill": "Test", "devices": ["Tablet", "Phone"]}'


def lines_of(path):
    """The drill, and then every device online and looked at."""
    lines = [json.loads(line) for line in path.read_text().splitlines()]
    devices, end = lines[0]["devices"], {"at": lines[-1]["at"]}
    return [*lines, end | {"online": devices}, *(end | {"look": device} for device in devices)]


def text_of(path):
    return "\n".join(map(json.dumps, lines_of(path))).encode()


def assert_matches(want, got, where):
    if isinstance(want, dict):
        for key in want:
            assert_matches(want[key], got[key], f"{where}.{key}")
    else:
        assert (sorted(got) == sorted(want)) if isinstance(want, list) else got == want, where


def assert_expected(path, looks):
    lines = lines_of(path)
    for line, seen in zip((line for line in lines if "look" in line), looks, strict=True):
        where, expect = f"{path.stem} at {line['at']}", dict(line.get("expect", {}))
        raised = {name for a in seen["alerts"] for name in (a["code"], f"{a['code']}:{a['about']}")}
        met = [[benchmark["name"], benchmark["where"]] for benchmark in seen["benchmarks"]]
        assert set(expect.pop("alerts", [])) <= raised, where
        assert not set(expect.pop("no_alerts", [])) & raised, where
        assert all(benchmark in met for benchmark in expect.pop("benchmarks", [])), where
        assert seen["people"]["inside"] >= expect.pop("inside_at_least", 0), where
        occupied = {unit["position"] for unit in seen["units"].values()} - {None}
        counts = {"unit_count": len(seen["units"]), "occupied_count": len(occupied)}
        assert_matches(expect, seen | counts, where)
    overall = lines[0].get("expect", {})
    assert not {a["code"] for seen in looks for a in seen["alerts"]} & {*overall.get("never", ())}
    loud = sum(any(alert["level"] != "notice" for alert in seen["alerts"]) for seen in looks)
    assert loud <= overall.get("loud_looks_at_most", loud)
    assert all(seen == looks[-1] for seen in looks[-len(lines[0]["devices"]) :])


@pytest.mark.parametrize(("path", "flags"), RUNS, ids=[f"{p.stem}{''.join(f)}" for p, f in RUNS])
def test_replay_shows_what_the_drill_expects(path, flags):
    run = CliRunner().invoke(main, ["replay", "-", "--json", *flags], input=text_of(path))
    assert run.exit_code == 0, run.output
    assert_expected(path, [json.loads(line) for line in run.stdout.splitlines()])


def test_the_typescript_fold_shows_what_every_drill_expects():
    jobs = [play_in_python(Player(read_drill(text_of(path))))[1] for path in DRILLS]
    for path, played in zip(DRILLS, in_typescript(jobs), strict=True):
        seen = [
            msgspec.convert([s["board"], s["alerts"]], tuple[Board, list[Alert]])
            for s in played["looks"]
        ]
        assert_expected(path, [look(*shown) for shown in seen])


def test_a_routine_fire_raises_no_false_alarm_at_any_second():
    player = Player(read_drill((FOLDER / "routine/house-fire.jsonl").read_bytes()))
    steps, raised = player.drill.steps, set()
    for _, following in zip(player.play(), [*steps[1:], steps[-1]], strict=True):
        incident = player.devices["Tablet"].replica.incident
        for now in range(player.now, following.at, 1000):
            raised |= {(alert.code, alert.level) for alert in incident.alerts(now)}
    assert raised == {("timer", "notice"), ("air_time", "notice")}


def test_the_account_reads_as_sentences():
    run = CliRunner().invoke(main, ["replay", str(FOLDER / "merge/two-assignments.jsonl")])
    assert "14:02:00  Phone: E3 to Division 2" in run.stdout
    assert "! Where is E3?" in run.stdout


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ('{"at": "14:00", "by": "Tablet", "do": "asign"}', 'did you mean "assign"'),
        ('{"at": "14:00", "by": "Tablet", "do": "assign", "unit": "E1"}', "required field `to`"),
        ('{"at": "14:00", "by": "Tablet", "do": "arrive", "unit": "E1", "crew": "4"}', "crew"),
        ('{"at": "14:00", "by": "Tablet", "do": "clear_mayday", "label": "m"}', "no Mayday"),
        ('{"at": "14:00", "by": "Tablt", "do": "evacuate"}', 'did you mean "Tablet"'),
        ('{"at": "25:00", "look": "Tablet"}', "time of day"),
        ('{"at": "14:00", "clock": "Phone"}', "go together"),
        ('{"at": "14:00"}', "a line has one of"),
        ('{"at": "14:00", ', "not JSON"),
    ],
)
def test_a_bad_line_is_named_with_its_number_and_cause(line, cause):
    with pytest.raises(BadDrill, match=f"^Line 3: .*{cause}"):
        list(Player(read_drill(f"{HEADER}\n\n{line}".encode())).play())


def test_a_drill_runs_past_midnight_and_reads_the_same_from_windows():
    text = f'{HEADER}\n{{"at": "23:59", "look": "Phone"}}\n{{"at": "00:01", "look": "Phone"}}\n'
    drill = read_drill(text.replace("\n", "\r\n").encode("utf-16"))
    assert drill == read_drill(text.encode())
    assert drill.steps[1].at - drill.steps[0].at == 120_000
