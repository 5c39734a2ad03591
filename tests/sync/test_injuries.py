"""A member who is injured, and goes to hospital later."""

from fireground_sync import Clock, Replica
from fireground_sync import actions as do


def test_a_later_transport_is_the_same_person_whichever_record_is_undone():
    def after_undoing(which):
        tablet = Replica(by="BC1", clock=Clock(lambda: 1_800_000_000_000))
        tablet.record(do.Arrive("E1", 4))
        (hurt,) = tablet.record(do.ReportInjury("E1"))
        (left,) = tablet.record(do.ReportInjury("E1", transported=True, follows=hurt.id))
        if which:
            tablet.record(do.Undo([{"injury": hurt, "transport": left}[which].id]))
        return [injury.transported for injury in tablet.board.injuries], tablet.board.units[0].crew

    assert after_undoing(None) == ([True], 3)
    assert after_undoing("transport") == ([False], 4)
    assert after_undoing("injury") == ([True], 3)
