import pytest

from fireground_sync.profiles import (
    ProfileMistakes,
    check_profile,
    read_profile,
    shipped_profile,
    write_profile,
)

HEAD = 'format = 1\nname = "ours"\ntitle = "Ours"\n'


def read(body):
    return read_profile((HEAD + body).encode())


def mistakes(data):
    with pytest.raises(ProfileMistakes) as caught:
        read_profile(data)
    return caught.value.mistakes


def by_id(entries):
    return {entry.id: entry for entry in entries}


def test_forgetting_extends_does_not_drop_the_safety_rules():
    profile = read("")
    assert profile.par == shipped_profile("nims").par
    assert by_id(profile.positions)["attack"].inside


def test_a_change_keeps_the_rest_of_its_table_and_entry():
    profile = read(
        'extends = "toledo"\n[par]\nevery_minutes = 15\n[[positions]]\nid = "attack"\nname = "Fire"'
    )
    attack = by_id(profile.positions)["attack"]
    assert (profile.par.every_minutes, len(profile.par.triggers)) == (15, 5)
    assert (attack.name, attack.inside, attack.section) == ("Fire", True, "11.2")
    assert by_id(shipped_profile("toledo").positions)["attack"].name == "Attack"


def test_a_department_does_not_inherit_the_unofficial_mark_or_the_source():
    profile = read('extends = "toledo"')
    assert (profile.unofficial, profile.source) == (False, "")


def test_entries_are_added_placed_removed_and_replaced():
    profile = read(
        'replace = ["timers"]\n'
        'timers = [{id = "burn", name = "Burn time"}]\n'
        'modes = [{id = "investigating", remove = true}, {id = "command", before = "fast_attack"}]'
    )
    assert list(by_id(profile.timers)) == ["burn"]
    assert list(by_id(profile.modes)) == ["command", "fast_attack"]


def test_removing_an_incident_type_does_not_offer_its_benchmarks_everywhere():
    profile = read('[[incident_types]]\nid = "hazmat"\nremove = true')
    benchmarks = by_id(profile.benchmarks)
    assert "zones-established" not in benchmarks
    assert benchmarks["entry-on-air"].types == ["confined_space"]


def test_removing_a_position_leaves_nothing_reporting_to_it():
    profile = read('[[positions]]\nid = "logistics"\nremove = true')
    assert by_id(profile.positions)["rehab"].reports_to is None


def test_an_inherited_stop_can_be_cleared():
    assert read('[[timers]]\nid = "elapsed"\nstops = ""').timers[0].stops is None


def construction(profile):
    field = by_id(profile.size_up)["construction"]
    return field.choices, {one.choice: one.means for one in field.meanings}


@pytest.mark.parametrize("head", ["", 'replace = ["size_up"]\n'])
@pytest.mark.parametrize(
    ("choice", "words", "meanings"),
    [
        ('{ name = "Truss", means = "lightweight" }', "Truss", {"Truss": "lightweight"}),
        ('"LightWeight"', "LightWeight", {"LightWeight": "lightweight"}),
        ('{ name = "Lightweight", means = "" }', "Lightweight", {}),
        ('"Truss"', "Truss", {}),
    ],
)
def test_a_choice_carries_its_meaning(head, choice, words, meanings):
    entry = '[[size_up]]\nid = "construction"\nname = "Built"\n'
    profile = read(f'{head}{entry}choices = ["Frame", {choice}]')
    assert construction(profile) == (["Frame", words], meanings)
    assert check_profile(profile) == read_profile(write_profile(profile).encode()) == profile


# The line of the mistake ends in "#!".
SLIPS = [
    ('extends = "Toledo" #!', '"toledo"'),
    ('extends = "../shipped/nims" #!', "No shipped profile"),
    ("[par]\nevery_minuts = 5 #!", '"every_minutes"'),
    ("[par]\nrest_minutes = 5 #!", "belongs under [crews]"),
    ('[par]\nextends = "toledo" #!', "Move it to the top"),
    ('[par]\nevery_minutes = "5" #!', "whole number"),
    ("[par]\nevery_minutes = true #!", "whole number"),
    ("[par]\nevery_minutes = -5 #!", "from 0 to 1440"),
    ('[par]\ntriggers = [\n"hazard", # a ] here\n"maday", #!\n]', '"mayday"'),
    ('[par]\ntriggers = "hazard" #!', '["hazard"]'),
    ("[[par]] #!", "Write [par]"),
    ('[positions] #!\nid = "x"', "Write [[positions]]"),
    ('[[position]] #!\nid = "x"', '"positions"'),
    ('[[positions]] #!\nname = "Pump"', "no id"),
    ('[[positions]] #!\nid = "pump"', "Add its name"),
    ('[[positions]]\nid = "Pump Crew" #!\nname = "Pump"', '"pump-crew"'),
    ('[[positions]]\nid = "atack" #!\ninside = true', '"attack"'),
    ('[[positions]]\nid = "attack"\ninside = "yes" #!', "true or false"),
    ('[[positions]]\nid = "vent"\n[[positions]]\nid = "vent" #!', "twice"),
    ('[[positions]]\nid = "vent"\naliases = ["RIC"] #!', 'both "vent" and "rit"'),
    ('[[positions]]\nid = "pump"\nname = "Rehab Group" #!', 'both "rehab" and "pump"'),
    ('[[positions]] #!\nid = "upstairs"\nname = "Division 2"', "no longer count as inside"),
    ('[[benchmarks]]\nid = "all-clear"\nname = "?!" #!', "cannot be said"),
    ('[[positions]]\nid = "vent"\nreports_to = "operation" #!', '"operations"'),
    ('[[positions]]\nid = "vent"\nreports_to = "vent" #!', "itself"),
    ('[[positions]]\nid = "vent"\nbefore = "serch" #!', '"search"'),
    ('[[positions]] #!\nid = "rit"\nremove = true', "rit_required"),
    ('[[positions]]\nid = "lobbey" #!\nremove = true', '"lobby"'),
    ('[[benchmarks]]\nid = "under_control" #!\nname = "Held"', '"under-control"'),
    ('[[benchmarks]] #!\nid = "under-control"\nremove = true', '"elapsed" in timers'),
    ('[[benchmarks]]\nid = "all-clear"\ntypes = [\n"ems",\n"hazmatt", #!\n]', '"hazmat"'),
    ('[[benchmarks]]\nid = "all-clear"\nneris = "primary_search_completed" #!', "search_complete"),
    ('[[required_posts]]\nid = "safty" #!\nalarm = 2', '"safety"'),
    (
        'source = """\n[[timers]]\n"""\ntimers = [\n{id = "elapsed", starts = "arival"}, #!\n]',
        "arrival",
    ),
    ('words.par = "Roll call"\nwords."may day" = "x" #!', '"mayday"'),
    ('[words]\npar = " " #!', "empty"),
    ('[words]\npar = "a\\u0000" #!', "control character"),
    ('[words]\ntransfer_announcement = "{units} has it" #!', '"unit"'),
    ('[[size_up]]\nid = "height"\nsay = "Tall." #!', "{}"),
    (
        '[[size_up]]\nid = "height"\nchoices = [\n"Low",\n{name = "A", means = "attic"}, #!\n]',
        "attic_fire",
    ),
    ('[[size_up]]\nid = "height"\nchoices = [{means = "attic_fire"}] #!', "no name"),
    ('[[size_up]]\nid = "height"\nmeans = "attic_fire" #!', "with its choice"),
    ('[[quick_picks]]\nid = "needs"\nitems = [{name = "A", means = "worse"}] #!', "conditions"),
    ('[[benchmarks]]\nid = "all-clear"\nmeans = "fire-out" #!', '"fire_out"'),
    ("[span]\nlimit = 7 #!", "slow_limit"),
    ("[words]\npar = \u201cRoll call\u201d #!", "curly quotes"),
    ("[words]\npar = Roll call #!", "in quotes"),
    ('[words]\npar: "Roll call" #!', "not a colon"),
    ('[words]\npar = "Roll call #!\nrit = "FAST"', "Close the quotes"),
    ("[passing]\nonce_only = True #!", "lower case"),
    ("[par]\nevery_minutes = 10 min #!", "whole number"),
    ("[par]\n[par] #!", "once"),
]


@pytest.mark.parametrize(("body", "advice"), SLIPS)
def test_a_slip_is_named_with_its_line_and_fix(body, advice):
    text = HEAD + body
    [mistake] = mistakes(text.replace("\n", "\r\n").encode())
    assert mistake.line == text[: text.index("#!")].count("\n") + 1
    assert advice in str(mistake)


def test_one_slip_does_not_hide_the_next():
    found = mistakes((HEAD + "[par]\nevery = 1\n[crews]\nrest_minutes = 1.5").encode())
    assert [mistake.line for mistake in found] == [5, 7]


@pytest.mark.parametrize(
    ("data", "advice"),
    [
        (b"", "format = 1"),
        (b"format = 2\nnew_thing = 1", "update Fireground"),
        (b"PK\x03\x04 a word processor's file", "plain text"),
        (b"a = " + b"[" * 5000, "nested"),
        (b"a." * 2000 + b"a = 1", "nested"),
        (b"a = " + b"9" * 5000, "too long"),
        (b"#" * 300_000, "larger"),
    ],
    ids=range(7),
)
def test_the_wrong_file_is_refused_with_a_reason(data, advice):
    assert advice in str(mistakes(data)[0])


def test_a_profile_too_large_for_one_event_is_refused():
    items = ", ".join([f'"{"x" * 200}"'] * 200)
    body = f'[[checklists]]\nid = "mayday"\nitems = [{items}]'
    assert "over 48,000" in str(mistakes((HEAD + body).encode())[0])
