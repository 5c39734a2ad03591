import pytest

from fireground_sync import BadAction
from fireground_sync.profiles import shipped_profile
from fireground_sync.text.names import position_ref, unit_ref

NIMS = shipped_profile("nims")
UNITS = [
    ["Engine 3", "E3", "e-3", "ENG 03", " engine  three ", "Ｅ３"],  # noqa: RUF001
    ["E31"],
    ["Engine 3-1", "E3-1"],
    ["E3A", "Engine 3 Alpha"],
    ["E3 (Belén)", "Engine 3 (belen)"],
    ["BC1", "Battalion Chief 1", "B.C. 1", "Batt 1"],
    ["B1"],
    ["L3", "Ladder 3"],
    ["T3", "Truck 3"],
    ["消防 3"],
    ["救急 3"],
]
POSITIONS = [
    ["Div 2", "Division 2", "div. 02", "2nd Floor", "Floor Two"],
    ["Division A", "Div Alpha"],
    ["Side A", "Side Alpha", "Alpha side"],
    ["Division 4 A", "Div 4A", "Division 4 Alpha"],
    ["Sub-Division 2", "Subdivision 2"],
    ["Vent", "Ventilation Group", "vent group"],
    ["Back-Up", "Backup"],
    ["RIT", "RIC", "FAST", "Rapid Intervention Team"],
    ["Command", "I/C"],
    ["Search"],
    ["Search Branch"],
]


@pytest.mark.parametrize(
    ("groups", "key"),
    [(UNITS, lambda name: unit_ref(name).key), (POSITIONS, lambda n: position_ref(NIMS, n).key)],
)
def test_spellings_of_one_thing_share_a_key_and_no_other_does(groups, key):
    keys = [{key(name) for name in group} for group in groups]
    assert all(len(one) == 1 for one in keys), keys
    assert len(set.union(*keys)) == len(groups)


def test_a_name_with_nothing_in_it_is_refused():
    with pytest.raises(BadAction, match="needs a letter or a number"):
        unit_ref("?!")
