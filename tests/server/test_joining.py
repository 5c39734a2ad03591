"""Two logs that are one incident, and what that opens to a guest."""

import pytest

from fireground_sync import actions as do
from tests.server.support import FIRE, line, push, refused, synced, wait_for

TWIN, THIRD, SECRET = "twin0001", "third001", "secret01"


def claim(client, incident, other, joined=True):
    replica = synced(client, incident)
    replica.record(do.Join(other, joined))
    replica.sync()
    return replica


def join(client, one, other, joined=True):
    claim(client, one, other, joined)
    claim(client, other, one, joined)


def units(client, incident):
    return sorted(unit.name for unit in client.board(incident).board.units)


@pytest.fixture
def chief(station):
    client = station.client(name="Chief")
    for number, incident in enumerate([FIRE, TWIN, THIRD, SECRET], 1):
        replica = client.incident(incident)
        replica.record(do.Arrive(f"E{number}"), happened=1_000_000 * number)
        replica.sync()
    return client


def test_a_join_that_only_one_log_claims_is_no_join(chief):
    claim(chief, FIRE, TWIN)
    assert (units(chief, FIRE), units(chief, TWIN)) == (["E1"], ["E2"])
    assert push(chief).joined == []
    assert len(chief.incidents()) == 4


def test_a_chain_of_joins_is_one_board_one_log_and_one_entry_in_the_list(chief):
    join(chief, FIRE, TWIN)
    join(chief, TWIN, THIRD)
    late = synced(chief, THIRD)
    late.record(do.Arrive("L1"))
    late.record(do.SetDetail("address", "9 Elm"))
    late.sync()
    push(chief, *(event.line for event in late.log.events[-2:]), incident=TWIN)  # one tap, two logs
    assert units(chief, FIRE) == units(chief, THIRD) == ["E1", "E2", "E3", "L1"]
    assert push(chief).joined == [TWIN, THIRD]
    assert sum("L1" in entry.entry.sentence for entry in chief.log(FIRE)) == 1
    listed = [(one.id, one.address, one.joined) for one in chief.incidents()]
    assert listed == [(FIRE, "9 Elm", [TWIN, THIRD]), (SECRET, "", [])]
    assert chief.incidents(limit=1) == chief.incidents()[:1]


def test_a_separation_outlasts_a_join_that_was_made_without_sight_of_it(station, chief):
    unaware = [synced(station.client(), incident) for incident in (FIRE, TWIN)]
    join(chief, FIRE, TWIN)
    join(chief, FIRE, TWIN, joined=False)
    for replica, other in zip(unaware, (TWIN, FIRE), strict=True):
        replica.record(do.Join(other))
        replica.sync()
    assert units(chief, FIRE) == ["E1"]
    join(chief, FIRE, TWIN)
    assert units(chief, FIRE) == ["E1", "E2"]


def test_a_guests_own_claim_opens_nothing(station, chief):
    guest = station.client("guest", incident=FIRE)
    claim(guest, FIRE, SECRET)
    assert units(guest, FIRE) == ["E1"]
    assert [(one.id, one.joined) for one in guest.incidents()] == [(FIRE, [])]
    with refused(403):
        push(guest, incident=SECRET)


def test_a_guest_sees_a_joined_board_only_until_it_is_separated(station, chief):
    guest = station.client("guest", incident=TWIN)
    join(chief, FIRE, TWIN)
    assert units(guest, TWIN) == ["E1", "E2"]
    assert [(one.id, one.joined) for one in guest.incidents()] == [(TWIN, [FIRE])]
    assert claim(guest, FIRE, TWIN).peer.refused, "it could pin the join against a separation"
    with guest.stream(FIRE, TWIN) as notices:
        next(notices)
        join(chief, FIRE, TWIN, joined=False)
        push(chief, line(1, {"kind": "noted", "text": "not for guests"}))
        assert not any("not for guests" in str(notice) for notice in notices)
    claim(guest, TWIN, FIRE)
    assert units(guest, TWIN) == ["E2"]
    with refused(403):
        push(guest)


def test_a_third_device_is_told_who_relayed_an_event(station):
    author, runner, third = (station.client(name=name) for name in ("Div C", "Runner", "Chief"))
    carried = author.incident(FIRE).record(do.Note("by hand"))
    bearer = runner.incident(FIRE, events=carried)
    bearer.record(do.Note("my own"))
    with third.stream(FIRE) as notices:
        next(notices)
        bearer.sync()
        notice = wait_for(notices, "events")
    for message in (notice, push(third)):
        assert message.relayed == {"Runner": [message.events.index(carried[0].line)]}
