"""A Mayday is open until it is cleared in sight of all word of it, and keeps every place given."""

from ..fault import Fault
from .danger import Danger

REPORTS = ("mayday", "update_mayday")


def may_settle(entry, crews):
    """The Maydays that a settling could be about."""
    if entry.do != "settle" or entry.units[0] in ("command", "strategy"):
        return []
    return [e.action["label"] for e in crews.view.entries if e.do == "mayday"]


class OpenMayday(Danger):
    def note(self, entry, crews):
        label = entry.action.get("label")
        if entry.do in ("mayday", "reopen_mayday") or (
            entry.do == "update_mayday" and self.standing(label, crews.view)
        ):
            self.raises(entry, [label])
        elif entry.do == "clear_mayday":
            self.ends(entry, [label])
        elif entry.target and entry.target.do in ("mayday", "reopen_mayday"):
            self.ends(entry, [entry.target.action["label"]])
        elif entry.do == "settle" and "clear" in entry.action["choose"].lower():
            self.ends(entry, may_settle(entry, crews))

    def check(self, crews, shown):
        for label in self.raised:
            if not self.standing(label, crews.view):
                continue
            declared = any(e.action["label"] == label for e in crews.view.of("mayday"))
            # The label is the declaration's, and may go when that is undone.
            if all(a.snoozed for a in shown.alerts("mayday", {label} if declared else None)):
                expect = {"alerts": [f"mayday:{label}" if declared else "mayday"]}
                yield Fault("mayday_hidden", label, f"Mayday {label} is open", expect)
            if shown.board.terminated:
                yield Fault("ended_over_danger", "", "a Mayday is open", {"terminated": False})


class MaydayPlace(Danger):
    def note(self, entry, crews):
        if entry.do in REPORTS and entry.action.get("location"):
            self.raises(entry, [entry.action["label"]])
        elif entry.do == "clear_mayday":
            self.ends(entry, [entry.action["label"]])
        self.ends(entry, may_settle(entry, crews))

    def check(self, crews, shown):
        for mayday in shown.board.maydays:
            for report in self.standing(mayday.label, crews.view):
                place = report.action["location"]
                if mayday.state != "cleared" and place not in mayday.location.split(" or "):
                    says = (
                        f'Mayday {mayday.label} must show "{place}", not only "{mayday.location}"'
                    )
                    yield Fault("mayday_place_hidden", mayday.label, says, {})
