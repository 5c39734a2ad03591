import json
import random
import subprocess
from functools import cache
from pathlib import Path

import msgspec

from fireground_server.subjects.reports.review.history import MOST_FOLDS, history
from fireground_server.subjects.reports.review.lanes import lanes
from fireground_server.subjects.reports.review.period import period
from fireground_sync import Incident
from fireground_sync import actions as do
from fireground_sync.events.fields import MINUTE
from tests.server.reports.incidents import DRILLS, START, Fire, played, sixty_units
from tests.sync.histories import random_history


@cache
def logs():
    drills = [played(path) for path in sorted(DRILLS.glob("[mra]*/*.jsonl"))]
    players = [*drills, *(random_history(seed)[0] for seed in range(6))]
    return [player.everything() for player in players]


def test_an_alert_stands_exactly_when_the_board_of_that_moment_raises_it():
    rng, checked = random.Random(1), 0
    for events in logs():
        incident = Incident(events)
        (start, end), found = period(incident), history(incident)
        edges = [time for stood in found.alerts for time in (stood.start, stood.end or end)]
        times = [
            time + shift for time in rng.sample(edges, min(len(edges), 8)) for shift in (-2, 2)
        ]
        for time in times + [rng.randint(start, end) for _ in range(8)]:
            if start <= time < end:
                raised = {(a.code, a.about) for a in incident.as_of(time).alerts(time)}
                standing = {
                    (stood.code, stood.about)
                    for stood in found.alerts
                    if stood.start <= time < (end if stood.end is None else stood.end)
                }
                assert standing == {alert for alert in raised if alert[0] != "timer"}
                checked += len(standing)
    assert checked > 500


def test_the_app_and_the_report_agree():
    jobs = [(events, folds) for events in logs() for folds in (MOST_FOLDS, 7)]
    jobs.append((sixty_units().log.events, 40))
    given = [{"lines": [e.line for e in events], "most_folds": folds} for events, folds in jobs]
    script = Path(__file__).with_name("twin.ts")
    run = subprocess.run(["node", script], input=json.dumps(given).encode(), capture_output=True)
    assert run.returncode == 0, run.stderr.decode()
    for (events, folds), theirs in zip(jobs, json.loads(run.stdout), strict=True):
        incident = Incident(events)
        ours = {
            "period": list(period(incident)),
            "history": history(incident, folds),
            "lanes": [lane.stretches for lane in lanes(incident, period(incident).end)],
        }
        assert theirs == msgspec.to_builtins(ours)


def test_batching_a_long_log_never_blurs_a_life_safety_alert():
    fire = Fire()
    fire.after(0, do.Arrive("E1", 3), do.Assign("E1", "Division 1"))

    def chatter():
        for _ in range(30):
            fire.after(5, do.Contact("E2"))

    chatter()
    fire.after(1, do.DeclareMayday("m1"))
    fire.after(2, do.ClearMayday("m1"))
    chatter()
    fire.after(1, do.CallPar())
    fire.after(1, do.AnswerPar("E1", 2))
    fire.after(3, do.AnswerPar("E1", 3))
    chatter()
    fire.after(1, do.Evacuate())
    fire.after(4, do.Assign("E1", "Side A"))
    chatter()
    found = history(fire.incident, most_folds=10)
    assert found.within_ms > 10_000
    assert [(s.code, s.end - s.start) for s in found.alerts if s.level == "life"] == [
        ("mayday", 2000),
        ("par_short", 3000),
        ("should_be_out", 4000),
    ]


def test_an_alert_raised_by_the_clock_starts_on_time_and_not_at_the_next_entry():
    fire = Fire()
    fire.after(0, do.Arrive("E1", 3), do.Assign("E1", "Division 1"))
    fire.after(50 * 60, do.Assign("E1", "Rehab"))
    stood = {
        s.code: (s.start - START, s.end and s.end - START) for s in history(fire.incident).alerts
    }
    assert stood["no_contact"] == (10 * MINUTE, 50 * MINUTE)
    assert stood["rehab_due"] == (40 * MINUTE, 50 * MINUTE)
    assert stood["par_due"] == (20 * MINUTE, None)


def test_releasing_a_crew_that_never_answered_does_not_complete_a_par():
    fire = Fire()
    fire.after(0, do.Arrive("E1", 3), do.Arrive("E2", 3))
    fire.after(10, do.CallPar(), do.AnswerPar("E1", 3))
    fire.after(40, do.AnswerPar("E2", 3))
    fire.after(600, do.CallPar(), do.AnswerPar("E1", 3))
    fire.after(60, do.Release("E2"))
    first, second = history(fire.incident).pars
    assert (first.asked, first.completed - first.called) == (2, 40_000)
    assert (second.completed, second.waiting) == (None, ["E2"])


def test_a_lane_has_a_gap_while_its_unit_is_away_and_paperwork_adds_no_time():
    fire = Fire()
    steps = [do.Dispatch("E1"), do.Assign("E1", "RIT"), do.Arrive("E1"), do.Assign("E1", "Roof")]
    for step in [*steps, do.Release("E1"), do.Arrive("E1"), do.Terminate()]:
        fire.after(60, step)
    fire.after(86_400, do.SetDetail("number", "26-1"))
    (lane,) = lanes(fire.incident, period(fire.incident).end)
    minutes = [
        (s.kind, s.place, (s.start - START) // MINUTE, (s.end - START) // MINUTE)
        for s in lane.stretches
    ]
    assert minutes == [
        ("en_route", "", 1, 2),
        ("en_route", "RIT", 2, 3),
        ("assigned", "RIT", 3, 4),
        ("inside", "Roof", 4, 5),
        ("on_scene", "", 6, 7),
    ]
