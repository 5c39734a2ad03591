"""Who is inside. The names and their readings are model-labelled."""

import pytest

from fireground_sync.profiles import read_profile, shipped_names, shipped_profile
from fireground_sync.text.names import position_ref, position_zone

from .scene import Scene

NIMS = shipped_profile("nims")
NAMES = {
    "inside": """Division 18, Div 4A, Sector 2, 2nd Fl, Third Floor Rear, Floor Above, Fire Floor,
        Sub-Division 1, Subbasement Stairs, Quadrant B, Bsmt, Cellar Side C, Crawl Space, Cockloft,
        Roof Side A, Rooftop, Interior Side C, Int. Attack, Inside Team, Interior Safety, Hot Zone,
        Division 2 Side C, Side C Division 2, Exposure B 2nd Floor, Exposure D Interior,
        Search Exposure D, Exposure Attic, Rear Bedrooms, Front Stairs, North Wing, Apt 3C,
        Pump Room, Utility Closet, Attack, Fast Attack, Attack Line 2, Fire Control, Back-Up Line,
        Secondary Search, Searches, Searching, S&R Group Search, VEIS, Rescue, Rescue Group 2,
        Entry Team B, Recon, Salvage, Overhaul, Salvage & Overhaul, Mop-Up, Vertical Vent,
        Vent Strike Team, Division 6 Task Force, RIT Deployed, Deployed RIC, RIT 2 Activated,
        FAST Team Inside, RIT Sent In, On Deck Deployed, Trench, Confined Space Entry""",
    "inside?": """Sanctuary, Rear Sanctuary, Loading Dock, Side C Addition, Medical Records, Team A,
        Group 2, Task Force 1, Division B2, Handline, Fire, 厨房, RIT Division 2, RIT Rescue,
        Staging Floor 10, Basement Utilities, Interior/Exterior, Lobby Attack""",
    "outside": """Side A, Charlie Side, Side 3, Side 3 Sector, Division C, Delta,
        Alpha-Bravo Corner, Rear Yard, Driveway, Exposure Line, Deck Gun, Ground Ladders,
        Division E, Exposure, Exposures, Exposure B-1, Exposure 2, Exp D, Exposure Protection, Rear,
        Rear Sector, Front Yard, North Side, Exterior, Exterior Attack, Outside Vent, OVM,
        Defensive Attack, Defensive Ops Side C, Master Streams, Ladder Pipe, Cold Zone, Staging,
        Level 2 Staging, Walmart Staging, Rehab 2, Water Supply, Hydrants, Tanker Shuttle,
        Utilities, Utility Control, Accountability, Command Post, Safety Side C, Air Supply,
        Traffic Control, Fire Police, Lobby, Stairwell Support, Entry Control, Decon 2, Triage,
        EMS Standby, Landing Zone, Operations, Fire Branch, Search Branch""",
    "outside?": "Exterior Stairs, Rescue Staging, Oak Street",
    "standing by": """RIT, RIT 2, RIC Side C, IRIC, IRIT, FAST Truck, On Deck, On-Deck Alpha,
        Two Out, 2-Out, Two In Two Out, Backup RIT, Initial Rapid Intervention Crew, RIT Staging""",
}
HEAD = 'format = 1\nname = "ours"\ntitle = "Ours"\n'


def reading(profile, name):
    ref = position_ref(profile, name)
    if ref.type == "rit" and not ref.inside:
        return "standing by"
    return ("inside" if ref.inside else "outside") + "?" * position_zone(profile, ref).guessed


def named(kind):
    return [name.strip() for name in NAMES[kind].split(",")]


def position(scene, name):
    return next(one for one in scene.board.positions if one.name == name)


@pytest.mark.parametrize("profile", shipped_names())
@pytest.mark.parametrize("kind", NAMES)
def test_a_name_is_read_by_its_words(profile, kind):
    read = {name: reading(shipped_profile(profile), name) for name in named(kind)}
    assert {name: found for name, found in read.items() if found != kind} == {}


@pytest.mark.parametrize("type_", [rule.id for rule in NIMS.incident_types])
def test_only_a_type_with_a_hazard_zone_has_anyone_inside_unasked(type_):
    sent = ["01 Tablet assign unit=E1 to=Interior", "01 Tablet assign unit=E3 to=Sanctuary"]
    told = ["02 Tablet open position=Shed inside=true", "02 Tablet assign unit=L2 to=Shed"]
    hazardous = type_ in ("structure_fire", "hazmat", "trench", "confined_space")
    assert Scene(*sent, *told, type=type_).inside == (12 if hazardous else 4)


@pytest.mark.parametrize("inside", [True, False])
def test_one_entry_confirms_or_corrects_a_guess(inside):
    sent = "01 Tablet assign unit=E1 to=Sanctuary"
    assert position(Scene(sent), "Sanctuary").guessed
    scene = Scene(sent, f"02 Tablet open position=Sanctuary inside={str(inside).lower()}")
    assert (position(scene, "Sanctuary").guessed, scene.inside) == (False, 4 * inside)


@pytest.mark.parametrize("apart", [[], ["00 offline Phone"]])
def test_crews_are_inside_once_it_turns_out_to_be_a_structure_fire(apart):
    scene = Scene(
        *apart,
        "01 Phone assign unit=E1 to=Attack",
        "01 Phone assign unit=E3 to='Side C'",
        "05 Tablet detail field=type value=structure_fire",
        type="other_fire",
    )
    assert (scene.inside, "no_rit" in scene.alerts) == (4, True)
    assert scene.minute(scene.unit("E1").inside_since) == 1


@pytest.mark.parametrize("first", ["structure_fire", "ems"])
def test_a_change_of_type_brings_nobody_out_but_asks(first):
    scene = Scene(
        "01 Tablet assign unit=E1 to=Attack",
        "02 Tablet detail field=type value=structure_fire",
        "03 Tablet detail field=type value=other_fire",
        "04 Tablet assign unit=E3 to=Overhaul",
        type=first,
    )
    assert (scene.unit("E1").inside, scene.unit("E3").inside) == (True, False)
    assert (position(scene, "Attack").guessed, position(scene, "Overhaul").guessed) == (True, False)


def test_of_rival_types_the_one_with_a_hazard_zone_counts():
    scene = Scene(
        "00 offline Phone",
        "01 Phone detail field=type value=hazmat",
        "05 Tablet detail field=type value=vehicle_accident",
        "06 Tablet assign unit=E1 to=Entry",
        type="other",
    )
    assert scene.inside == 4


@pytest.mark.parametrize(
    "names",
    [
        ("Primary Search", "Secondary Search"),
        ("RIT", "On Deck", "IRIC", "RIT Deployed"),
        ("Division 2", "Team 2", "Group 2"),
        ("Exposure 2", "Exposure 2nd Floor"),
        ("Fire Attack", "Fire Floor", "Defensive Attack"),
    ],
)
@pytest.mark.parametrize("profile", shipped_names())
def test_no_name_is_folded_into_a_different_job(profile, names):
    assert len({position_ref(shipped_profile(profile), name).key for name in names}) == len(names)


def test_a_profile_can_put_lettered_divisions_inside():
    profile = read_profile(f"{HEAD}[divisions]\nlettered_inside = true".encode())
    read = [reading(profile, name) for name in ("Division A", "Sector Bravo", "Side A", "Exp B")]
    assert read == ["inside", "inside", "outside", "outside"]


def test_a_profiles_own_words_count():
    profile = read_profile(
        f"""{HEAD}words.rit = "GO Team"
        positions = [
            {{id = "lobby", inside = true}},
            {{id = "mop", name = "Overhaul"}},
            {{id = "diver", name = "Diver", inside = true, types = ["water_rescue"]}},
        ]""".encode()
    )
    read = [reading(profile, name) for name in ("North Lobby", "Overhaul", "GO Team 2")]
    assert read == ["inside", "inside", "standing by"]
    assert position_ref(profile, "Diver", hazard_zone=False).inside
