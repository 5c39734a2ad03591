"""What an officer or the dispatch feed might record next, given the board in front of them."""

COMPANIES = ("E1", "L2", "R3")
INSIDE = ("Division 1", "Division 1", "Attic")
OUTSIDE = ("Rehab", "Rehab", "Staging", None)
PLACES = ("Kitchen", "Rear stairs", "Cellar")
PARTS = {"": "AB", "A": "C", "B": "D", "C": "F"}  # the letters of each crew's parts

# A history keeps to a few themes, so that its entries bear on each other.
THEMES = {
    "orders": {"assign": 6, "release": 1, "contact": 1, "arrive": 1},
    "crews": {"split": 4, "rejoin": 4, "move_member": 3, "assign": 5, "crew": 1, "release": 1},
    "sizes": {"crew": 4, "arrive": 2, "answer_par": 2, "split": 1},
    "counts": {"call_par": 3, "answer_par": 8, "hazard": 1, "evacuate": 0.3, "snooze": 0.5},
    "calls": {"no_answer": 4, "contact": 3, "answer_par": 1, "snooze": 1},
    "evacuations": {"evacuate": 4, "strategy": 3, "snooze": 2},
    "maydays": {"mayday": 2, "update_mayday": 4, "clear_mayday": 2, "mayday_state": 1},
    "air": {"air": 5, "assign": 3, "split": 1, "rejoin": 1},
    "fire": {"water": 3, "occupants": 3, "keep_out": 3},
    "command": {"command": 3, "release": 2, "terminate": 2, "reopen": 1, "arrive": 1},
}
ALWAYS = {"assign": 2, "undo": 1, "settle": 3}


class Taps:
    def __init__(self, rng, themes):
        self.rng, self.themes = rng, themes
        self.companies = COMPANIES[: rng.choice((1, 2, 2, 3))]
        self.weights = [
            item for kinds in (ALWAYS, *map(THEMES.get, themes)) for item in kinds.items()
        ]
        self.maydays = 0

    def opening(self, feed):
        for unit in self.companies:
            if self.rng.random() < 0.1:
                continue
            if feed and self.rng.random() < 0.7:
                yield {"do": "dispatch", "unit": unit, "crew": self.rng.randint(3, 5)}
                yield {"do": "arrive", "unit": unit}
            else:
                yield {"do": "arrive", "unit": unit} | self._size()
            if self.rng.random() < 0.6:
                yield {"do": "assign", "unit": unit, "to": self.rng.choice(INSIDE + OUTSIDE[:1])}
        if {"counts", "sizes"} & set(self.themes) and self.rng.random() < 0.6:
            yield {"do": "call_par"}
        if "maydays" in self.themes:
            yield {"do": "mayday"} | self._mayday(None, None, [])

    def by_feed(self, shown, view):
        """As the real feed, it gives no size once an officer has."""
        unit = self.rng.choice(self.companies)
        do = self.rng.choice(("dispatch", "crew", "crew", "arrive", "arrive", "release"))
        if unit not in shown.units:
            do = self.rng.choice(("dispatch", "arrive"))
        if do in ("arrive", "release"):
            return {"do": do, "unit": unit}
        sizing = ("crew", "into", "count")
        if any(
            e.officer and unit in e.units and e.do != "answer_par" and e.action.keys() & sizing
            for e in view.entries
        ):
            return None
        return {"do": do, "unit": unit, "crew": self.rng.randint(2, 5)}

    def by_officer(self, shown, view):
        kinds, weights = zip(*self.weights, strict=True)
        crews = [unit for unit in shown.units.values() if _working(unit)]
        for kind in self.rng.choices(kinds, weights, k=6):
            fields = getattr(self, f"_{kind}")(shown, view, crews)
            if fields is not None and self.offered(action := {"do": kind} | fields, shown):
                return action
        return None

    def offered(self, action, shown):
        """Whether this board has the crews that the action needs."""
        if action["do"] == "arrive":
            unit = shown.units.get(action["unit"])
            return not unit or not (_working(unit) or unit.empty or unit.lent)
        if action["do"] in ("assign", "appoint") and action["unit"] not in shown.units:
            return action["unit"] in COMPANIES
        names = [action.get("unit"), action["do"] == "move_member" and action["to"]]
        return not shown.units.keys() & action.get("into", {}) and all(
            name in shown.units and _working(shown.units[name]) for name in names if name
        )

    def _size(self):
        return {"crew": self.rng.randint(2, 6)} if self.rng.random() < 0.8 else {}

    def _one(self, crews):
        return {"unit": self.rng.choice(crews).name} if crews else None

    def _arrive(self, shown, view, crews):
        unit = self.rng.choice(COMPANIES)
        reshaped = any(unit in e.units and e.do in ("split", "move_member") for e in view.entries)
        return {"unit": unit} | ({} if reshaped else self._size())

    def _assign(self, shown, view, crews):
        unit = self.rng.choice([crew.name for crew in crews] * 3 + [*self.companies])
        to = self.rng.choice(INSIDE + OUTSIDE)
        do = "appoint" if to in INSIDE and self.rng.random() < 0.15 else "assign"
        return {"do": do, "unit": unit, "to": to}

    def _release(self, shown, view, crews):
        return self._one(crews)

    _contact = _no_answer = _release

    def _crew(self, shown, view, crews):
        return self._one(crews) | {"crew": self.rng.randint(1, 6)} if crews else None

    def _split(self, shown, view, crews):
        used = {unit for entry in view.entries for unit in entry.units}
        options = [
            (crew, crew.name[:2] + letter)
            for crew in crews
            for letter in PARTS.get(crew.name[2:], "")
            if (crew.crew or 0) > 1 and crew.name[:2] + letter not in used
        ]
        if not options:
            return None
        crew, part = self.rng.choice(options)
        return {"unit": crew.name, "into": {part: self.rng.randint(1, crew.crew - 1)}}

    def _rejoin(self, shown, view, crews):
        return self._one([crew for crew in crews if crew.part_of])

    def _move_member(self, shown, view, crews):
        sized = [crew for crew in crews if crew.crew]
        if len(sized) < 2:
            return None
        source, crew = self.rng.sample(sized, 2)
        count = self.rng.choice((1, 1, min(2, source.crew), source.crew))
        return {"unit": source.name, "to": crew.name, "count": count}

    def _call_par(self, shown, view, crews):
        return {"inside_only": True} if self.rng.random() < 0.2 else {}

    def _answer_par(self, shown, view, crews):
        if not crews or not shown.board.par:
            return None
        crew = self.rng.choice(crews)
        return {"unit": crew.name, "count": max((crew.crew or 4) - (self.rng.random() < 0.35), 1)}

    def _hazard(self, shown, view, crews):
        return {"text": "Collapse"}

    def _air(self, shown, view, crews):
        crew = self._one([crew for crew in crews if crew.inside])
        return crew and crew | {"level": self.rng.choice(("low", "low", "half", "full"))}

    def _water(self, shown, view, crews):
        return {"value": self.rng.choice(("lost", "lost", "tank", "secured"))}

    def _occupants(self, shown, view, crews):
        return {"value": self.rng.choice(("trapped", "trapped", "unknown", "all_out"))}

    def _keep_out(self, shown, view, crews):
        lifted = {"active": False} if self.rng.random() < 0.4 else {}
        return {"position": self.rng.choice(INSIDE)} | lifted

    def _evacuate(self, shown, view, crews):
        return {}

    def _strategy(self, shown, view, crews):
        return {"value": self.rng.choice(("offensive", "offensive", "defensive"))}

    def _snooze(self, shown, view, crews):
        board = shown.board
        out = board.evacuated_at is not None or board.strategy == "defensive"
        alerts = [("should_be_out", crew) for crew in crews if crew.inside and out]
        alerts += [("no_contact", crew) for crew in crews if crew.inside and crew.missed_call_at]
        alerts += [("par_short", crew) for crew in crews if crew.short_count is not None]
        if not alerts:
            return None
        code, crew = self.rng.choice(alerts)
        return {"code": code, "about": crew.key}

    def _mayday(self, shown, view, crews):
        self.maydays += 1
        place = {"location": self.rng.choice(PLACES)} if self.rng.random() < 0.5 else {}
        return {"label": f"m{self.maydays}"} | (self._one(crews) or {}) | place

    def _clear_mayday(self, shown, view, crews):
        labels = [m.label for m in shown.board.maydays if m.state != "cleared"]
        labels = [label for label in labels if label.startswith("m")]
        return {"label": self.rng.choice(labels)} if labels else None

    def _update_mayday(self, shown, view, crews):
        mayday = self._clear_mayday(shown, view, crews)
        return mayday and mayday | {"location": self.rng.choice(PLACES)}

    def _mayday_state(self, shown, view, crews):
        if not (maydays := [m for m in shown.board.maydays if m.label.startswith("m")]):
            return None
        mayday = self.rng.choice(maydays)
        do = "reopen_mayday" if mayday.state == "cleared" else "acknowledge_mayday"
        return {"do": do, "label": mayday.label}

    def _command(self, shown, view, crews):
        if not (others := [c.name for c in crews if c.name not in shown.command and not c.part_of]):
            return None
        if shown.board.command.holders:
            return {"do": "transfer_command", "to": self.rng.choice(others)}
        return {"do": "assume_command", "unit": self.rng.choice(others)}

    def _terminate(self, shown, view, crews):
        if shown.board.ended_at is not None:
            return None
        return {"release_all": True} if self.rng.random() < 0.6 else {}

    def _reopen(self, shown, view, crews):
        return None if shown.board.ended_at is None else {}

    def _undo(self, shown, view, crews):
        lines = [entry.line for entry in view.live if entry.officer and not entry.target]
        return {"line": self.rng.choice(lines + lines[-1:] * 4)} if lines else None

    def _settle(self, shown, view, crews):
        if not shown.board.conflicts:
            return None
        conflict = self.rng.choice(shown.board.conflicts)
        return {"about": conflict.about_name, "choose": self.rng.choice(conflict.choices).label}


def _working(unit):
    return unit.status == "on_scene" and not unit.rejoined and not unit.empty and unit.crew != 0
