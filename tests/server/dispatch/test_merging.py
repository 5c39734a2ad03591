"""CAD beside officers, on real replicas: any order of delivery, and nothing overridden."""

from itertools import permutations

import msgspec
import pytest

from fireground_server.subjects.dispatch.intake import DepartmentSettings, record_call
from fireground_server.subjects.dispatch.latest import LatestValues
from fireground_server.subjects.dispatch.message import CadCall
from fireground_server.subjects.dispatch.recorder import BY, DEVICE, Recorder
from fireground_server.subjects.roster.department import EMPTY
from fireground_sync import actions as do
from fireground_sync.board.readings import detail
from fireground_sync.profiles import DEFAULT, shipped_profile
from fireground_sync.replica.clock import Clock
from fireground_sync.replica.replica import Replica
from fireground_sync.replica.writer import Writer
from tests.server.dispatch.cad import at, message, ms, unit

SETTING = DepartmentSettings(
    name="Mesa", profile=shipped_profile(DEFAULT), roster=EMPTY, zone="UTC"
)


class Scene:
    """The server's events, and a tablet whose clock stands at minute 10."""

    def __init__(self):
        self.events, self.memory, self.writer = [], LatestValues(v=1), Writer(BY, DEVICE)
        self.tablet = Replica(by="BC1", device="tablet", clock=Clock(lambda: ms(10)))

    def send(self, body):
        recorder = Recorder(self.events, self.writer, ms(30))
        record_call(msgspec.convert(body, CadCall), SETTING, self.memory, recorder)
        self.events += recorder.written
        return recorder

    def sync(self):
        self.tablet.add(self.events)
        self.events = list(self.tablet.log.events)
        return self.tablet.board


def test_every_order_of_delivery_gives_one_board_and_repeats_add_nothing():
    messages = [
        message(1, unit("E1", crew=4), unit("M4"), address="9 Elm"),
        message(2, unit("L2", 2), address="19 Elm", type="hazmat", call_answered=at(0)),
        message(5, unit("E1", 1, 5, crew=3), unit("M4", cleared=4), address="9 Elm"),
        message(8, unit("L2", 2, cleared=8), unit("M4", 7)),
        message(8, unit("L2", 2, 6), type="structure_fire"),
    ]
    for order in permutations(messages):
        scene = Scene()
        for body in order:
            scene.send(body)
        assert not any(scene.send(body).written for body in messages)
        board = scene.sync()
        assert (detail(board, "address"), board.type) == ("9 Elm", "structure_fire")
        assert board.conflicts == []
        assert {u.name: (u.status, u.crew, u.dispatched_at, u.arrived_at) for u in board.units} == {
            "E1": ("on_scene", 3, ms(1), ms(5)),
            "M4": ("en_route", None, ms(7), None),
            "L2": ("released", None, ms(2), ms(6)),
        }


def e1(board):
    return next(unit for unit in board.units if unit.name == "E1")


def address(board):
    return detail(board, "address")


def placed(board):
    return e1(board).status != "released", e1(board).position


OVERRIDES = {
    "address": (do.SetDetail("address", "11 Elm"), message(20, address="4 Oak"), address),
    "type": (do.SetDetail("type", "hazmat"), message(20, type="ems"), lambda board: board.type),
    "count": (do.SetCrew("E1", 2), message(20, unit("E1", crew=5)), lambda board: e1(board).crew),
    "run card": (do.Dispatch("E1", 3), message(20, unit("E1", crew=5)), lambda b: e1(b).crew),
    "arrival": (do.Arrive("E1"), message(20, unit("E1", 15)), placed),
    "arrival, cleared": (do.Arrive("E1"), message(20, unit("E1", cleared=20)), placed),
    "inside, cleared": (do.Assign("E1", "Attack"), message(20, unit("E1", 1, 5, 20)), placed),
    "staged, cleared": (do.Assign("E1", "Staging"), message(20, unit("E1", 1, 5, 20)), placed),
    "release": (do.Release("E1"), message(20, unit("E1", 1, 5)), placed),
    "release, arrived": (do.Release("E1"), message(20, unit("E1", 1, 15)), placed),
}


@pytest.mark.parametrize("online", [True, False], ids=["online", "offline"])
@pytest.mark.parametrize("case", OVERRIDES)
def test_cad_never_overrides_an_officer_and_raises_no_conflict(case, online):
    action, later, reading = OVERRIDES[case]
    scene, first = Scene(), message(1, unit("E1", crew=4), address="9 Elm")
    scene.send(first)
    scene.sync()
    scene.tablet.record(action)
    recorded = reading(scene.tablet.board)
    if online:
        scene.sync()
    for body in (later, first, later):
        scene.send(body)
        board = scene.sync()
        assert (reading(board), board.conflicts) == (recorded, [])


def test_a_repeat_does_not_bring_back_what_an_officer_undid():
    scene, body = Scene(), message(1, unit("E1"), address="9 Elm")
    written = scene.send(body).written
    scene.sync()
    scene.tablet.record(do.Undo([event.id for event in written[-2:]]))
    scene.sync()
    scene.send(body | {"updated_at": at(20)})
    board = scene.sync()
    assert (board.units, address(board)) == ([], "")


def test_cad_still_brings_an_officers_unit_to_the_scene_and_sends_a_released_one_back():
    scene = Scene()
    scene.send(message(1))
    scene.sync()
    for action in (do.Dispatch("E1"), do.Arrive("L2"), do.Release("L2")):
        scene.tablet.record(action)
    scene.sync()
    scene.send(message(20, unit("E1", 1, 12), unit("L2", 20)))
    board = scene.sync()
    assert ([u.status for u in board.units], board.conflicts) == (["on_scene", "en_route"], [])


def test_a_new_dispatch_does_not_put_a_working_crew_back_on_the_road():
    scene = Scene()
    scene.send(message(5, unit("E1", 1, 5)))
    scene.sync()
    scene.tablet.record(do.Assign("E1", "Attack"))
    scene.sync()
    assert scene.send(message(15, unit("E1", 1, 5, 15))).notes == [
        "E1 is left for an officer to release."
    ]
    scene.send(message(20, unit("E1", 20)))
    crew = e1(scene.sync())
    assert (crew.status, crew.inside) == ("on_scene", True)


def test_an_arrival_from_cad_does_not_answer_a_missed_call():
    scene = Scene()
    scene.send(message(1, unit("E1")))
    scene.sync()
    scene.tablet.record(do.NoAnswer("E1"))
    scene.sync()
    scene.send(message(20, unit("E1", 1, 5)))
    assert e1(scene.sync()).missed_call_at == ms(10)


@pytest.mark.parametrize(
    ("said", "inside"), [({}, True), ({"type": "STRUC FIRE 2"}, True), ({"type": "EMS"}, False)]
)
def test_a_call_of_unknown_type_has_a_hazard_zone(said, inside):
    scene = Scene()
    scene.send(message(1, unit("E1", 1, 2, crew=4), **said))
    scene.sync()
    scene.tablet.record(do.Assign("E1", "Attack"))
    assert scene.tablet.board.units[0].inside == inside
    scene.tablet.record(do.SetDetail("type", "other"))
    assert not scene.tablet.board.hazard_zone
