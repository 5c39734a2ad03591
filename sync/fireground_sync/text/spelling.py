"""The ways that officers spell the same thing. Changing these never alters an old incident."""

NUMBERS = {
    word: str(number)
    for number, words in enumerate(
        ["one first", "two second", "three third", "four fourth", "five fifth", "six sixth",
         "seven seventh", "eight eighth", "nine ninth", "ten tenth"],
        start=1,
    )
    for word in words.split()
}  # fmt: skip

LETTERS = {"alpha": "a", "alfa": "a", "bravo": "b", "charlie": "c", "delta": "d"}

# Only what cannot be another unit: "B1" may be a brush truck, so it is not "Battalion 1".
UNIT_WORDS = {
    word: short
    for short, words in {
        "e": "engine eng engineco enginecompany",
        "l": "ladder lad ldr ladderco laddercompany",
        "t": "truck trk truckco truckcompany",
        "bc": "battalion batt bat battalionchief battchief",
        "dc": "deputy deputychief",
        "ac": "assistantchief asstchief",
        "c": "chief",
        "m": "medic med",
        "a": "ambulance amb",
        "r": "rescue res",
        "sq": "squad sqd",
        "q": "quint",
        "p": "pumper",
        "tw": "tower twr",
        "tk": "tanker tkr",
        "br": "brush",
        "hm": "hazmat",
    }.items()
    for word in words.split()
}

UNIT_TYPES = {
    "e": "Engine",
    "p": "Engine",
    "l": "Ladder",
    "t": "Ladder",
    "q": "Ladder",
    "tw": "Ladder",
    "bc": "Chief",
    "dc": "Chief",
    "ac": "Chief",
    "c": "Chief",
    "m": "Medic",
    "a": "Medic",
    "r": "Rescue",
    "rs": "Rescue",
    "sq": "Rescue",
    "tk": "Tanker",
    "tender": "Tanker",
    "br": "Brush",
    "hm": "Hazmat",
}

POSITION_WORDS = {
    "div": "division",
    "fl": "floor",
    "grp": "group",
    "subdivision": "sub",
    "subdiv": "sub",
    "quad": "quadrant",
    "exp": "exposure",
    "exposures": "exposure",
    "ventilation": "vent",
    "ops": "operations",
    "tf": "task force",
    "taskforce": "task force",
}

# Words that say what sort of position it is and not which one, with the type that each implies.
SORTS = {
    "division": "division",
    "sector": "sector",
    "group": "group",
    "section": "group",
    "officer": "group",
    "team": "group",
}
