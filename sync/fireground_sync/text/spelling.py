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

# What each word in a position's name says of where its crews are. `zones` weighs them. A phrase is
# written as one word, and a plural or an -ing needs no entry.
CLUES = {
    word: clue
    for clue, words in {
        "indoors": "interior int inside indoor internal hotzone exclusionzone hazardzone idlh",
        "outdoors": """exterior outside outdoor external defensive def coldzone ov ovm extattack
            masterstream elevatedstream deckgun ladderpipe surroundanddrown""",
        "room": """floor flr story storey level basement bsmt cellar sub crawl crawlspace attic loft
            cockloft roof rooftop mezzanine penthouse upstairs downstairs stair stairwell stairway
            hall hallway corridor elevator shaft apartment apt suite room rm bedroom bathroom
            kitchen closet office garage wing quadrant showroom warehouse trench tunnel manhole
            confinedspace""",
        "task": """attack fastattack suppression extinguishment firecontrol nozzle search primary
            secondary rescue sar ves veis entry recon vent backup extension salvage overhaul mopup
            extrication victim""",
        "standby": """rit ric iric irit fast rat rapidintervention ondeck 2out 2in2out backuprit
            backupric ritbackup ricbackup rescuestandby""",
        "sent": "deploy deployed deployment activated activation committed sent sentin goingin",
        "waiting": "staging stage staged rehab rehabilitation base recycle standby",
        "support": """watersupply hydrant tanker tender shuttle relay fillsite dumpsite draft
            utilities accountability commandpost cp icp entrycontrol airsupply airandlight cascade
            trafficcontrol crowdcontrol police perimeter decon decontamination landingzone lz
            canteen ambulance triage treatment transport patientcare groundladder aerial drone 360
            stairwellsupport level1staging level2staging yard backyard street st avenue ave road rd
            alley driveway sidewalk parkinglot curb lawn""",
        "side": """side exposure exposureline rear front back left right corner north south east
            west northeast northwest southeast southwest ne nw se sw ab bc cd ad echo foxtrot water
            supply pump pumper utility gas power electric air light traffic medical ems ladder
            command safety support security communication comm aide scribe media warmzone""",
        "filler": """division sector group section officer team crew company unit area zone task
            force strike operations control protection supervisor leader chief manager assistant
            initial operator fire the and of at on to for i ii""",
    }.items()
    for word in words.split()
}
