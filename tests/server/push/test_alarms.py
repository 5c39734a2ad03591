"""Who is woken, by what, and what stays quiet."""

import time

import pytest

from fireground_server.subjects.push import notifier
from fireground_sync import Clock
from fireground_sync import actions as do
from fireground_sync.client import wall_clock
from fireground_sync.events.fields import MINUTE
from tests.server.push.phones import APP, record, subscribe
from tests.server.support import FIRE, eventually, line, push, synced

PAR = "PAR: count your crews"


def titles(department, *phones):
    department.settle()
    return [phone.titles for phone in phones]


def recorded_ago(department, minutes, *actions):
    """A replica with unsent events from that long ago."""
    replica = synced(department.client())
    replica.clock = Clock(lambda: wall_clock() - minutes * MINUTE)
    for action in actions:
        replica.record(action)
    return replica


def test_a_mayday_reaches_those_at_the_fire_once_and_nobody_else(department):
    by_unit = department.phone("Capt. Ruiz", unit="Engine 1")
    by_name, by_station = department.phone("E7"), department.phone("Safety")
    opened = department.phone("Chief", opened=[FIRE])
    guest = department.phone("Aid", "guest", incident=FIRE)
    at_home, caller = department.phone("E9"), department.phone("L2")
    elsewhere = department.phone("E1", "guest", incident="otherfire", opened=[FIRE])
    fire = department.fire()
    by_station.client.incident(FIRE).sync("division-1")
    synced(at_home.client)  # every device keeps a copy of a working incident

    record(synced(caller.client), do.DeclareMayday(label="A", unit="L2", location="Floor 2"))
    told = by_unit, by_name, by_station, opened, guest
    assert titles(department, *told) == [["MAYDAY: L2"]] * 5
    assert by_unit.shown[0]["body"] == "Floor 2. 12 Elm St. Keep the channel clear."
    assert by_unit.shown[0]["navigate"] == f"{APP}/#/incident/{FIRE}"

    record(record(fire), do.AcknowledgeMayday("A"), do.UpdateMayday(label="A", air="Half"))
    assert titles(department, by_unit, at_home, caller, elsewhere) == [["MAYDAY: L2"], [], [], []]
    record(fire, do.ClearMayday("A"))
    record(fire, do.ReopenMayday("A"))
    assert titles(department, by_unit, caller) == [["MAYDAY: L2"] * 2, ["MAYDAY: L2"]]


def test_an_evacuation_reaches_units_on_the_way_but_not_those_released(department):
    inside, coming, gone = (department.phone(name) for name in ("E7", "E9", "E1"))
    fire = department.fire()
    record(fire, do.Dispatch("E9"), do.Release("E1"))
    department.settle()
    record(fire, do.Evacuate())
    expected = [["EVACUATE"], ["E9 dispatched", "EVACUATE"], []]
    assert titles(department, inside, coming, gone) == expected


def test_a_par_goes_only_to_supervisors_who_owe_a_count(department):
    answered, leader, crew = (department.phone(name) for name in ("E1", "L2", "E7"))
    aide, watching = department.phone("Aide"), department.phone("Chief", opened=[FIRE])
    fire = department.fire()
    aide.client.incident(FIRE).sync("division-2")
    record(fire, do.Assign("E7", None), do.CallPar(), do.AnswerPar("E1", 3), do.AnswerPar("L2", 3))
    assert titles(department, leader, aide) == [[PAR], [PAR]]  # E7 is out, and still theirs
    assert titles(department, answered, crew, watching) == [[], [], []]


def test_a_dispatch_goes_to_that_unit_while_it_is_on_its_way(department):
    ours, there, namesake = (department.phone(name) for name in ("Engine 9", "E8", "E5"))
    fire = department.fire()
    record(fire, do.Dispatch("E9"), do.Dispatch("E8"), do.Arrive("E8"))
    record(fire, do.Dispatch("E5", agency="Lakeside"))
    assert titles(department, ours, there, namesake) == [["E9 dispatched"], [], []]
    assert ours.shown[0]["body"] == "12 Elm St."


def test_a_drill_says_so_and_wakes_only_those_playing_it(department):
    asleep, playing = department.phone("E1"), department.phone("L2", opened=[FIRE])
    record(department.fire(drill=True), do.DeclareMayday())
    assert titles(department, asleep, playing) == [[], ["Drill: MAYDAY: caller unknown"]]


def test_joined_boards_are_one_incident(department):
    guest = department.phone("Aid", "guest", incident="otherfire")
    fire, other = department.fire(), department.fire("otherfire")
    record(other, do.Join(FIRE))
    (event,) = record(fire, do.Join("otherfire")).record(do.DeclareMayday())
    fire.sync()
    push(department.admin, event.line, incident="otherfire")
    assert titles(department, guest) == [["MAYDAY: caller unknown"]]
    assert guest.shown[0]["navigate"].endswith("/otherfire")


@pytest.mark.parametrize(
    "actions",
    [
        [do.DeclareMayday(label="A"), do.ClearMayday("A")],
        [do.Evacuate(), do.SetStrategy("offensive")],
        [do.Evacuate(), do.Terminate(release_all=True)],
        [do.CallPar(), *(do.AnswerPar(unit, 3) for unit in ("E1", "L2", "E7"))],
    ],
    ids=["cleared", "lifted", "terminated", "answered"],
)
def test_an_order_that_ended_in_a_dead_zone_sends_nothing(department, actions):
    phone = department.phone("L2", opened=[FIRE])
    department.fire()
    replica = recorded_ago(department, 2, *actions)
    replica.client.exchange(FIRE, replica.peer.request())  # the urgent events, alone
    department.settle()
    replica.sync()
    time.sleep(2 * notifier.BACKLOG_POLL_SECONDS)
    assert titles(department, phone) == [[]]


def test_a_late_evacuation_is_sent_if_it_stands_or_its_backlog_never_comes(department, monkeypatch):
    phone = department.phone("L2")
    department.fire()
    recorded_ago(department, 3, do.Evacuate(), do.Note("Roof sagging")).sync()
    eventually(lambda: phone.titles == ["EVACUATE"])
    monkeypatch.setattr(notifier, "BACKLOG_SECONDS", 0.1)
    replica = recorded_ago(department, 2, do.Evacuate(), do.Note("Still sagging"))
    replica.client.exchange(FIRE, replica.peer.request())
    eventually(lambda: phone.titles == ["EVACUATE"] * 2)


def test_a_mayday_goes_ahead_of_a_backlog_and_then_to_the_units_in_it(department):
    known, unheard_of = department.phone("L2"), department.phone("E9")
    department.fire()
    replica = recorded_ago(department, 2, do.Arrive("E9"), do.DeclareMayday())
    replica.client.exchange(FIRE, replica.peer.request())
    assert titles(department, known, unheard_of) == [["MAYDAY: caller unknown"], []]
    replica.sync()
    eventually(lambda: unheard_of.titles)
    assert titles(department, known, unheard_of) == [["MAYDAY: caller unknown"]] * 2


def test_a_board_that_nobody_closed_wakes_nobody_days_later(department):
    phone = department.phone("E9", opened=[FIRE])
    mayday = {"kind": "mayday_reported", "mayday": {"key": "a"}, "declares": True}
    dispatch = {"kind": "dispatched", "unit": {"key": "e-9", "name": "E9"}}
    push(department.admin, line(1, mayday), line(2, {"kind": "evacuated"}), line(3, dispatch))
    assert titles(department, phone) == [[]]


def test_the_longest_words_still_fit_a_message(department):
    phone = department.phone("E1")
    subscribe(phone.client, phone, origin="https://" + "a" * 200)
    fire = record(department.fire(), do.SetDetail("name", "🔥" * 200))
    record(fire, do.DeclareMayday(location='"🚒' * 100))
    assert titles(department, phone) == [["MAYDAY: caller unknown"]]


def test_nothing_is_folded_for_events_that_can_wake_nobody(department, monkeypatch):
    folded, incidents = [], department.server.services.incidents
    read = incidents.read
    monkeypatch.setattr(incidents, "read", lambda *given: folded.append(given[1]) or read(*given))
    record(department.fire(), do.Note("Quiet"), do.Dispatch("E9"))
    unsubscribed = department.server.client(department=department.server.add_department("Other"))
    record(department.fire(client=unsubscribed), do.DeclareMayday())
    department.settle()
    assert FIRE not in folded
