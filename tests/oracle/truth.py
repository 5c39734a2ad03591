"""What a list of entries means when each writer had seen all before it: plain bookkeeping."""

from dataclasses import dataclass

from .dangers.inside import is_inside


@dataclass
class Crew:
    status: str = "on_scene"
    position: str | None = None
    size: int | None = None
    parent: str | None = None
    rejoined: bool = False
    last_count: int = 0  # the highest, where that differs
    owes: bool = False
    short: bool = False
    missed: bool = False
    low: bool = False  # it, or a crew that its people came from, may be low on air
    changed: bool = False  # its people have changed since the first call, so counts are open

    @property
    def inside(self):
        return self.status == "on_scene" and is_inside(self.position) and self.size != 0


class Truth:
    def __init__(self, entries):
        self.crews, self.maydays = {}, {}
        self.command = self.strategy = self.water = self.occupants = None
        self.kept_out = {}
        self.evacuated = self.called = self.ended = False
        self.knowable = True
        for entry in entries:
            if entry.do in ("assign", "appoint", "arrive", "dispatch"):
                self.crews.setdefault(entry.units[0], Crew())
            known = entry.units[:1] if entry.do == "split" else entry.units
            self.knowable &= all(unit in self.crews for unit in known)
            if not self.knowable:
                return
            self._apply(entry.do, entry.action, self.crews[known[0]] if known else None)
        self.just_ended = bool(entries) and entries[-1].do == "terminate"

    def _apply(self, do, action, crew):
        if action.get("crew") is not None:
            crew.size = action["crew"]
            crew.changed |= self.called
        match do:
            case "dispatch":
                self.knowable &= crew.position is None
                crew.status = "en_route"
            case "arrive":
                crew.status = "on_scene"
                crew.changed |= self.called
            case "assign" | "appoint":
                self.knowable &= crew.status == "on_scene"
                crew.position = action["to"]
                crew.low &= is_inside(crew.position)
            case "release":
                crew.status, crew.position = "released", None
            case "split":
                for name, size in action["into"].items():
                    self.crews[name] = Crew(crew.status, crew.position, 0, action["unit"])
                    self._pass(crew, self.crews[name], size)
            case "rejoin":
                home = self.crews[crew.parent]
                while home.rejoined:
                    home = self.crews[home.parent]
                self._pass(crew, home, crew.size)
                crew.rejoined = True
            case "move_member":
                self._pass(crew, self.crews[action["to"]], action.get("count", 1))
            case "call_par":
                self.called = True
                for one in self.crews.values():
                    called = one.inside if action.get("inside_only") else one.status != "released"
                    one.owes |= called
            case "answer_par":
                crew.short = action["count"] < (crew.size or crew.last_count)
                crew.owes, crew.missed = crew.short, False
                crew.last_count = max(crew.last_count, action["count"])
            case "no_answer" | "contact":
                crew.missed = do == "no_answer"
            case "air":
                crew.low, crew.missed = action["level"] == "low", False
            case "water" | "occupants":
                setattr(self, do, action["value"])
            case "keep_out":
                self.kept_out[action["position"]] = action.get("active", True)
            case "evacuate":
                self.evacuated = True
            case "strategy":
                self.strategy = action["value"]
                self.evacuated &= self.strategy != "offensive"
            case "mayday" | "reopen_mayday" | "clear_mayday":
                self.maydays[action["label"]] = do != "clear_mayday"
            case "update_mayday":
                self.knowable &= self.maydays.get(action["label"], False)
            case "assume_command" | "transfer_command":
                self.command = action.get("unit") or action["to"]
            case "terminate" | "reopen":
                self.ended = do == "terminate"
                for one in self.crews.values() if action.get("release_all") else ():
                    one.status, one.position = "released", None

    def _pass(self, source, crew, number):
        self.knowable &= None not in (source.size, crew.size) and number <= source.size
        self.knowable &= source.status == crew.status == "on_scene"
        if self.knowable:
            source.size -= number
            crew.size += number
            crew.missed |= source.missed
            crew.low |= source.low
            crew.changed |= self.called
            source.changed |= self.called

    def differences(self, shown, counts):
        """Triples of a subject, a sentence and an expectation."""
        if not self.knowable:
            return
        crews = {name: crew for name, crew in self.crews.items() if not crew.rejoined}
        for name, crew in crews.items():
            yield from _crew_differences(name, crew, shown)
        inside = {name for name, crew in crews.items() if crew.inside}
        for name in sorted(shown.inside - inside):
            yield name, f"{name} is not inside", {"units": {name: {"inside": False}}}
        if shown.command != ([self.command] if self.command else []):
            yield "command", f"{self.command} has command", {"command": [self.command]}
        open_maydays = {label for label, is_open in self.maydays.items() if is_open}
        barred = {name for name, crew in crews.items() if self.kept_out.get(crew.position)}
        withdrawn = self.evacuated or self.strategy == "defensive"
        allowed = {
            "mayday": open_maydays,
            "should_be_out": barred | (inside if withdrawn else set()),
            "low_air": [name for name, crew in crews.items() if crew.low],
            "no_water": [None] if self.water in ("lost", "tank") else [],
            "no_search": [None] if self.occupants == "trapped" else [],
            "par_short": [name for name, crew in self.crews.items() if crew.short or crew.changed],
        }
        for alert in shown.raised:
            if alert.about_name not in allowed.get(alert.code, [alert.about_name]):
                name = f"{alert.code}:{alert.about_name}"
                yield alert.about_name, f"{name} is a false alarm", {"no_alerts": [name]}
        if shown.alerts("still_working") and not self.ended:
            yield "", "nobody has terminated", {"no_alerts": ["still_working"]}
        owed = [name for name, crew in self.crews.items() if crew.owes or crew.changed]
        for name in shown.waiting if counts else ():
            if name not in owed:
                waiting = [other for other in shown.waiting if other != name]
                yield name, f"{name} owes no count", {"par": {"waiting": waiting}}
        calm = not (inside or open_maydays or self.called or self.evacuated)
        if self.just_ended and calm and not shown.board.terminated:
            yield "", "it is terminated", {"terminated": True}


def _crew_differences(name, crew, shown):
    unit = shown.units.get(name)
    if crew.size == 0:
        return
    if unit is None:
        yield name, f"{name} is missing", {"units": {name: {}}}
        return
    true = {"status": crew.status, "position": crew.position, "inside": crew.inside}
    seen = {"status": unit.status, "position": shown.positions.get(unit.position)}
    seen |= {"inside": unit.inside, "crew": unit.crew}
    if crew.size is not None or not crew.last_count:  # a count may stand in for an unknown size
        true["crew"] = crew.size
    if wrong := {key: value for key, value in true.items() if seen[key] != value}:
        yield name, f"{name} must have {wrong}, and has {seen}", {"units": {name: wrong}}
    if name in shown.missed and not crew.missed:
        yield name, f"{name} has missed no call", {"no_alerts": [f"no_contact:{name}"]}
