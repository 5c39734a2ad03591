"""Incidents to export."""

import datetime as dt
import io
import random
from functools import cache
from pathlib import Path

from pypdf import PdfReader

from fireground_server.subjects.reports.record import Record
from fireground_sync import actions as do
from fireground_sync.drills.player import Player
from fireground_sync.drills.script import read_drill
from fireground_sync.profiles import DEFAULT, shipped_profile
from fireground_sync.replica.clock import Clock
from fireground_sync.replica.replica import Replica

DRILLS = Path(__file__).parents[2] / "drills"
SAN_FRANCISCO = DRILLS / "real" / "san-francisco-2011.jsonl"
START = int(dt.datetime.fromisoformat("2026-03-14T22:30-05:00").timestamp()) * 1000

NAMES = ["Nguyễn Thị Hằng", "Łukasz Żółć", "Peña", "Şebnem Çağ", "Ɗanjuma Ƙano", "Þórður"]
BRANCHES = {
    "Fire Branch": ["Division 1", "Division 2", "Division 3", "Basement", "Roof"],
    "Exposure Branch": ["Division A", "Division C", "Exposure B", "Water Supply"],
    "Medical Branch": ["Triage", "Treatment", "Transport"],
}
POSTS = ["Safety", "Liaison", "Operations", "Planning", "Logistics", *BRANCHES]
CHIEFS = [f"BC{number}" for number in range(1, 11)]
COMPANIES = [
    f"{kind}{n}" for kind, count in (("E", 28), ("L", 12), ("M", 10)) for n in range(1, count + 1)
]


class Fire(Replica):
    """One tablet, with a clock that the test moves."""

    def __init__(self, zone="America/Chicago", *, drill=False, start=START):
        self.time = start
        super().__init__(by="Command tablet", clock=Clock(lambda: self.time), writer="tablet01")
        self.record(do.Start(shipped_profile(DEFAULT), zone=zone, drill=drill))

    def after(self, seconds, *actions):
        self.time += seconds * 1000
        return [event for action in actions for event in self.record(action)]


@cache
def played(path):
    player = Player(read_drill(path.read_bytes()))
    list(player.play())
    return player


@cache
def sixty_units():
    """Three branches, past midnight, and over: everyone has been released."""
    fire, rng = Fire(), random.Random(1)
    details = {"name": "Peña Cold Storage", "address": "1200 Wharf Road", "number": "26-004417"}
    details |= {"floors": "3", "basements": "1", "post_location": "Side A, Wharf Road"}
    fire.after(0, *(do.SetDetail(*item) for item in details.items()))
    for name in CHIEFS + COMPANIES:
        agency = "Belén" if name in ("E27", "E28") else ""
        fire.after(3, do.Dispatch(name, 1 if name in CHIEFS else 4, agency))
    companies = [unit.name for unit in fire.board.units[len(CHIEFS) :]]
    fire.after(30, do.Arrive("BC1"), do.AssumeCommand("BC1"), do.SetStrategy("offensive"))
    fire.after(20, do.SizeUp("height", "Three-story"), do.SizeUp("conditions", "Heavy smoke"))
    fire.after(5, do.SetCrew("E1", 6, NAMES), do.StrikeAlarm(4))
    for name in CHIEFS[1:] + companies:
        fire.after(6, do.Arrive(name))
    fire.after(10, do.TransferCommand("BC10"))
    for chief, post in zip(CHIEFS, POSTS, strict=False):
        fire.after(5, do.Appoint(chief, post))
    places = [place for under in BRANCHES.values() for place in under]
    for branch, under in BRANCHES.items():
        fire.after(5, *(do.Open(place, branch) for place in under))
    places += ["RIT", "Staging", "Rehab"]
    for number, name in enumerate(companies):
        order = do.Appoint if number < len(places) else do.Assign
        fire.after(8, order(name, places[number % len(places)]))
    fire.after(5, do.SetObjective("Hold the fire at the second floor", "Division 2"))
    fire.after(5, do.DescribePosition("Fire Branch", "channel", "Tac 2"))
    fire.after(5, do.ReportHazard("Ammonia lines on the C side", "Division C", sudden=False))
    fire.after(60, do.MarkBenchmark("Water on fire"), do.MarkBenchmark("All Clear", "Division 1"))
    fire.after(300, do.MarkBenchmark("All Clear", "Division 2"), do.CallPar())
    for unit in fire.board.units:
        fire.after(3, do.AnswerPar(unit.name, unit.crew))
    fire.after(200, do.DeclareMayday(unit="E2", location="Second floor, rear"))
    mayday = fire.board.maydays[0].key
    fire.after(12, do.AcknowledgeMayday(mayday))
    fire.after(250, do.ClearMayday(mayday))
    for _ in range(40):
        name = rng.choice(companies[len(places) :])
        said = rng.choice([do.Contact(name), do.Assign(name, rng.choice(places))])
        fire.after(120, said)
    fire.after(60, do.MarkBenchmark("Under control"))
    fire.after(600, do.Terminate(release_all=True))
    return fire


def record_of(fire, **options):
    return Record(fire.incident, fire.time, "Riverside Fire", **options)


def pages(pdf):
    """The text of each page, with its lines run together."""
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]


def text_of(pdf):
    return " ".join(pages(pdf))
