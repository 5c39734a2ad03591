"""Who has each order, and what a receipt must never be taken for."""

import json

import pytest

from fireground_sync import BadAction, Incident, read_event
from fireground_sync import actions as do
from fireground_sync.exchange import batch
from fireground_sync.subjects.receipts import Delivered

from .scene import FIRST_ALARM, Scene

AT_WORK = [
    *FIRST_ALARM,
    "00 Tablet strategy value=offensive",
    "01 Tablet appoint unit=E1 to='Division 1'",
    "01 Tablet assign unit=L2 to=Roof",
    "01 Tablet assign unit=E3 to=Staging",
]


def fire(*lines, **options):
    return Scene(*lines, opening=AT_WORK, **options)


def stages(scene):
    def stage(receipt):
        if receipt.acknowledged:
            return "by radio" if receipt.by_radio else "acknowledged"
        return "on the phone" if receipt.delivered else "not delivered"

    return [
        (order.text, {receipt.name: stage(receipt) for receipt in order.receipts})
        for order in scene.board.orders
    ]


@pytest.mark.parametrize(
    ("action", "text"),
    [("evacuate", "Evacuation"), ("call_par", "PAR"), ("strategy value=defensive", "Defensive")],
)
def test_an_order_goes_from_not_delivered_to_acknowledged(action, text):
    lines = [
        f"02 Tablet {action}",
        f"03 Phone receive_order order={text} position='Division 1'",
        f"04 Phone acknowledge_order order={text} position='Division 1'",
        f"05 Tablet acknowledge_order order={text} position=Roof by_radio=true",
        "06 Tablet undo",
    ]
    expected = [
        ("not delivered", "not delivered"),
        ("on the phone", "not delivered"),
        ("acknowledged", "not delivered"),
        ("acknowledged", "by radio"),
        ("acknowledged", "not delivered"),
    ]
    for count, (division, roof) in enumerate(expected, start=1):
        assert stages(fire(*lines[:count])) == [(text, {"Division 1": division, "Roof": roof})]


def test_an_objective_is_for_its_position_and_is_a_new_order_when_it_is_reassigned():
    lines = [
        "02 Tablet objective text=Search position='Division 1'",
        "03 Phone acknowledge_order order=Search position='Division 1'",
        "04 Tablet update_task task=Search position=Roof",
        "06 Other update_task task=Search outcome=done",
    ]
    assert stages(fire(*lines[:2])) == [("Search", {"Division 1": "acknowledged"})]
    assert stages(fire(*lines[:3])) == [("Search", {"Roof": "not delivered"})]
    scene = fire(*lines)
    assert scene.board.orders == []
    past = scene.replica.incident.orders()
    assert [scene.minute(order.receipts[0].acknowledged.at) for order in past] == [3, 6]


@pytest.mark.parametrize(
    ("action", "name"),
    [
        ("evacuate", "evacuation"),
        ("call_par", "par"),
        ("strategy value=defensive", "strategy"),
        ("objective text=Search position=Roof", "objective"),
    ],
)
def test_an_echo_needs_one_receipt(action, name):
    scene = fire(
        "02 offline Phone",
        f"02:10 Tablet {action}",
        f"02:30 Phone {action}",
        f"02:40 Phone acknowledge_order order={name} position=Roof",
    )
    [(_, positions)] = stages(scene)
    assert positions["Roof"] == "acknowledged"


def test_an_evacuation_that_is_ordered_again_needs_new_receipts():
    answer = "02:10 Phone acknowledge_order order=evacuation position=Roof"
    [(_, positions)] = stages(fire("02 Tablet evacuate", answer, "02:30 Tablet evacuate"))
    assert positions["Roof"] == "not delivered"


def test_an_evacuation_is_owed_to_who_has_left_and_to_who_went_in_unaware():
    scene = fire(
        "02 offline Phone",
        "03 Tablet evacuate",
        "04 Tablet assign unit=L2 to=null",
        "05 Phone assign unit=E3 to='Division 2'",
    )
    assert list(stages(scene)[0][1]) == ["Division 1", "Roof", "Division 2"]


def test_a_slow_clock_does_not_leave_an_order_with_nobody_to_reach():
    scene = fire("02 offline Tablet", "02 clock Tablet -90", "02 Tablet call_par")
    assert list(stages(scene)[0][1]) == ["Division 1", "Roof"]


def test_only_a_change_of_strategy_is_an_order_and_lifting_an_evacuation_is_one():
    assert stages(fire("02 Tablet strategy value=offensive")) == []
    scene = fire("02 Tablet evacuate", "09 Tablet strategy value=offensive")
    assert [text for text, _ in stages(scene)] == ["Offensive"]


def test_a_supervisors_count_acknowledges_a_par_and_another_crews_does_not():
    lines = ["02 Tablet assign unit=E3 to='Division 1'", "03 Tablet call_par"]
    for unit, stage in (("E3", "not delivered"), ("E1", "acknowledged")):
        scene = fire(*lines, f"04 Phone answer_par unit={unit} count=4")
        assert stages(scene)[0][1]["Division 1"] == stage


def test_a_receipt_is_no_word_from_a_crew():
    scene = fire(
        "10 Tablet objective text=Search position='Division 1'",
        "10 Phone receive_order order=Search position='Division 1'",
        "10 Phone acknowledge_order order=Search position='Division 1'",
        at="12",
    )
    assert "no_contact:E1" in scene.alerts


def test_a_late_receipt_does_not_keep_a_terminated_incident_open():
    scene = fire(
        "02 Tablet evacuate",
        "03 offline Phone",
        "04 Tablet terminate release_all=true",
        "09 Phone receive_order order=evacuation position=Roof",
        "09 Phone acknowledge_order order=evacuation position=Roof",
    )
    assert scene.board.terminated


def test_the_log_has_an_officers_acknowledgement_and_not_a_devices_receipt():
    scene = fire(
        "02 Tablet evacuate",
        "03 Tablet acknowledge_order order=evacuation position=Roof by_radio=true",
        "04 Phone receive_order order=evacuation position='Division 1'",
    )
    last = scene.replica.incident.lines()[-1]
    assert last.sentence == "Roof acknowledged by radio: Evacuation"
    with pytest.raises(BadAction, match="cannot be undone"):
        scene.replica.record(do.Undo([scene.board.orders[0].receipts[0].delivered.event]))
    with pytest.raises(BadAction, match="Staging has no such order"):
        scene.replica.record(do.ReceiveOrder("evacuation", "Staging"))


def test_only_the_receipt_of_an_evacuation_goes_ahead_of_a_backlog():
    replica = fire("02 Tablet call_par", "02 Tablet evacuate").replica
    actions = [do.Note("Old"), do.ReceiveOrder("par", "Roof")]
    actions += [do.ReceiveOrder("evacuation", "Roof"), do.AcknowledgeOrder("evacuation", "Roof")]
    unsent = [event for action in actions for event in replica.record(action)]
    assert batch(unsent, 100_000) == unsent[2:]


def test_a_mayday_receipt_is_for_one_call():
    lines = [
        "02 Phone mayday label=a",
        "03 Tablet receive_mayday label=a",
        "04 Tablet clear_mayday label=a",
        "05 Phone reopen_mayday label=a",
        "06 Tablet receive_mayday label=a",
    ]
    delivered = [fire(*lines[:count]).board.maydays[0].delivered for count in (1, 2, 4, 5)]
    assert delivered == [False, True, False, True]


def test_the_first_releases_mayday_receipt_is_still_read():
    replica = fire("02 Phone mayday").replica
    replica.record(do.CheckItem(replica.board.maydays[0].key, "Mayday shown on Command's device"))
    assert replica.board.maydays[0].delivered


def test_commands_own_mayday_needs_no_acknowledging_until_it_is_reopened():
    lines = ["02 Tablet mayday label=a by_command=true", "03 Phone update_mayday label=a air=Half"]
    assert fire(*lines).board.maydays[0].state == "acknowledged"
    lines += ["04 Tablet clear_mayday label=a", "05 Phone reopen_mayday label=a"]
    assert fire(*lines).board.maydays[0].state == "unacknowledged"


def test_a_stand_in_for_a_kind_from_a_later_build_is_read_as_itself():
    [receipt] = fire("02 Tablet evacuate").replica.record(do.ReceiveOrder("evacuation", "Roof"))
    assert isinstance(receipt.body, Delivered)
    later = json.loads(receipt.line)
    later["body"]["means"]["kind"] = "not_yet_invented"
    board = Incident([read_event(json.dumps(later))]).board
    assert (board.unreadable, len(board.checks)) == (0, 1)
