"""Dangers to the whole incident: an evacuation, and its being open."""

from ..fault import Fault
from .danger import Danger, snoozes
from .inside import ORDERS

INCIDENT = "incident"
WORK = (*ORDERS, "arrive", "transfer_command", "evacuate", "mayday")


def settles_incident(entry, crews):
    """Whether it settles something other than command or a crew."""
    if entry.do != "settle" or entry.units[0] in ("command", "water", "occupants"):
        return False
    return not any(entry.units[0] in e.units for e in crews.view.entries if e.do != "settle")


class Evacuation(Danger):
    def note(self, entry, crews):
        if entry.do == "evacuate":
            self.raises(entry, [INCIDENT])
        elif (
            entry.action == {"do": "strategy", "value": "offensive"}
            or entry.do == "terminate"
            or (settles_incident(entry, crews) and entry.action["choose"].lower() != "defensive")
        ):
            self.ends(entry, [INCIDENT])

    def check(self, crews, shown):
        if not self.standing(INCIDENT, crews.view):
            return
        if shown.board.evacuated_at is None:
            expect = {"alerts": ["should_be_out"]} if shown.inside else {}
            yield Fault("evacuation_hidden", "", "an evacuation stands", expect)
            return
        loud = bool(self.standing(INCIDENT, crews.view, snoozes(crews.view, "should_be_out")))
        for unit in sorted(shown.inside):
            yield from shown.require("evacuation", "should_be_out", unit, {unit}, loud)


class OpenIncident(Danger):
    def note(self, entry, crews):
        if settles_incident(entry, crews):
            self.ends(entry, [INCIDENT])

    def check(self, crews, shown):
        view = crews.view
        if any(entry.bit & view.held for entry in self.enders[INCIDENT]):
            return
        endings = [e for e in view.of("terminate") if not any(r.saw(e) for r in view.of("reopen"))]
        if not endings:
            if shown.board.terminated:
                yield Fault("open_incident_hidden", "", "nobody ended it", {"terminated": False})
            return
        unseen = [
            work
            for work in view.of(*WORK)
            if work.officer and all(_missed(ending, work) for ending in endings)
        ]
        warned = shown.alerts("still_working") or view.of("reopen")
        if unseen and (shown.board.terminated or not warned):
            expect = {"terminated": False, "alerts": ["still_working"]}
            yield Fault("open_incident_hidden", "", "it was ended unaware of other work", expect)


def _missed(ending, work):
    """Later work, or any on a board that the ending was not about."""
    other_board = {ending.log, work.log} == {"real", "spare"}
    return ending.beside(work) and (other_board or min(work.gaps(ending)) > 0)
