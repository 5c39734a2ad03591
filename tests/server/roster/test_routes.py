"""Importing and saving a roster."""

from pathlib import Path

import pytest

from fireground_server.subjects.roster.department import likely_home
from fireground_server.subjects.roster.wire import Roster, RosterUnit
from tests.server.support import http, refused

FILE = Path(__file__).with_name("roster.csv").read_bytes()


def preview(client, content):
    return http("POST", f"{client.url}/api/v1/roster/preview", client.token, content=content)


def card(name, *units):
    return {"name": name, "alarm": 2, "units": [{"unit": u, "agency": a} for u, a in units]}


def test_a_preview_saves_nothing_and_a_saved_roster_reaches_every_device(station):
    admin, member = station.client("admin"), station.client()
    roster = preview(admin, FILE).json()["roster"]
    assert roster["home"] == "Río Verde"
    assert "roster" not in member.settings().documents
    admin.request("PUT", "/roster", Roster, roster)
    assert member.settings().documents["roster"] == roster
    assert preview(admin, b"Unit,Crew\nE1,x").status_code == 422


def test_a_new_file_keeps_the_run_cards_and_says_which_units_they_lose(server):
    admin = server.client("admin")
    cards = [card("Box 1", ("E1", "Río Verde"), ("E3", "San José"))]
    admin.request(
        "PUT", "/roster", Roster, preview(admin, FILE).json()["roster"] | {"cards": cards}
    )
    again = preview(admin, b"Unit,Agency\nEngine 1,RIO VERDE\nE8,Mesa\nE9,Mesa").json()
    assert again["roster"]["home"] == "RIO VERDE"
    assert again["roster"]["cards"] == [card("Box 1", ("Engine 1", "RIO VERDE"))]
    assert again["notes"] == ['E3 (San José) is not in the file, and leaves "Box 1".']


def test_a_roster_cannot_hold_one_unit_twice_or_a_card_with_a_stranger(server):
    admin = server.client("admin")
    roster = preview(admin, FILE).json()["roster"]
    twin = roster["units"][0] | {"unit": "Engine 01", "agency": ""}
    with refused(422, "Engine 01 is on the roster twice"):
        admin.request("PUT", "/roster", Roster, roster | {"units": [*roster["units"], twin]})
    with refused(422, "E77, which is not on the roster"):
        admin.request("PUT", "/roster", Roster, roster | {"cards": [card("Box", ("E77", ""))]})


@pytest.mark.parametrize(
    ("agencies", "department", "home"),
    [
        (["Mesa", "Río Verde", "rio verde"], "Fire Department", "Río Verde"),
        (["Mesa", "Mesa", "Río Verde"], "Rio Verde Fire Rescue", "Río Verde"),
        (["", "Mesa", "Mesa"], "Fire Department", ""),
    ],
)
def test_a_neighbour_is_not_taken_for_the_home_agency(agencies, department, home):
    units = [RosterUnit(unit="E1", type="", station="", agency=a, crew=None) for a in agencies]
    assert likely_home(units, department) == home
