"""Incidents to look at, recorded through a Python replica with times in the recent past."""

from fireground_sync import actions as do


def play(incident, *steps):
    """Each step is the minutes ago that its actions happened, and then the actions."""
    now = incident.now()
    for minutes, *actions in steps:
        for action in actions:
            incident.record(action, happened=now - int(minutes * 60_000))
    incident.sync()
    return incident


def house_fire(incident):
    crews = {"E1": 4, "E3": 3, "E7": 3, "L2": 4, "R1": 4}
    return play(
        incident,
        (6, do.Arrive("BC1", 1), do.AssumeCommand("BC1"), do.SetStrategy("offensive")),
        (5, *(do.Arrive(unit, crew) for unit, crew in crews.items())),
        (4, do.Appoint("E1", "Division 1"), do.Appoint("L2", "Division 2"), do.Assign("R1", "RIT")),
        (3, do.Assign("E7", "Division 2"), do.Assign("E3", "Staging")),
    )


def two_alarm_fire(incident):
    crews = {
        "E1": 4,
        "E3": 3,
        "E5": 3,
        "E7": 3,
        "E8": 3,
        "E9": 3,
        "L2": 3,
        "L5": 4,
        "R1": 4,
        "M4": 2,
    }
    return play(
        incident,
        (18.7, do.Arrive("BC1", 1), do.AssumeCommand("BC1"), do.SetStrategy("offensive")),
        (18, do.SetDetail("radio_name", "Main Street"), do.SetDetail("address", "412 Main St")),
        (18, do.SetDetail("post_location", "Side A"), do.MarkBenchmark("360 complete")),
        (17.5, *(do.Arrive(unit, crew) for unit, crew in crews.items()), do.Arrive("S1", 1)),
        (17.1, do.Appoint("S1", "Safety"), do.Assign("M4", "Staging"), do.Assign("R1", "RIT")),
        (11.3, do.Appoint("E3", "Division 1"), do.Assign("E1", "Division 1")),
        (9.8, do.Appoint("L2", "Division 2"), do.Appoint("L5", "Vent Group")),
        (7.6, do.Appoint("E8", "Division C"), do.SetObjective("Open the roof", "Vent Group")),
        (6, do.Assign("E5", "Division 1"), do.Contact("E3"), do.Contact("L5"), do.Contact("L2")),
        (4.5, do.Assign("E7", "Division 2"), do.Assign("E1", "Rehab"), do.StrikeAlarm(2)),
        (3.2, do.Dispatch("E12", 4), do.Dispatch("L9", 4), do.Assign("E9", "Staging")),
    )


def high_rise(incident):
    """Sixty units in three branches, some with long names."""
    branches = {
        "Fire Branch": ["Division 17", "Division 18", "Division 19", "Division 18 Task Force"],
        "Rescue Branch": ["Division 20", "Search", "Evacuation and Shelter-in-Place Group"],
        "Medical Branch": ["Triage", "Treatment", "Transport"],
    }
    places = [place for group in branches.values() for place in group] + ["Staging", "Rehab", "RIT"]
    units = [f"{'ELRM'[n % 4]}{n + 1}" for n in range(53)] + [
        "Tower Ladder 1234 (Peña Blanca Volunteers)"
    ]
    chiefs = ["Operations", "Safety", *branches]
    return play(
        incident,
        (
            9,
            do.Arrive("DC1", 2),
            do.AssumeCommand("DC1"),
            do.StrikeAlarm(4),
            do.SetDetail("floors", "22"),
        ),
        (9, do.SetDetail("radio_name", "One Metropolitan Financial Plaza North Tower")),
        (
            8,
            *(
                a
                for n, post in enumerate(chiefs, 1)
                for a in (do.Arrive(f"BC{n}", 1), do.Appoint(f"BC{n}", post))
            ),
        ),
        (8, *(do.Open(place, branch) for branch, group in branches.items() for place in group)),
        (7, *(do.Arrive(unit, 4) for unit in units)),
        (6, *(do.Assign(unit, places[n % len(places)]) for n, unit in enumerate(units))),
    )
