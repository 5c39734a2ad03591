"""Seeded histories. Each is played as it is made, so that officers tap what their screens offer."""

import random

from .shown import Shown
from .taps import THEMES, Taps
from .trial import FOLDS, Trial

OFFICERS = ("Tablet", "Phone", "Radio", "Runner")
FEED = "CAD"
GAPS = (0, 5, 10, 20, 20, 40, 70, 125, 200)  # seconds, on both sides of the two-minute limit
CLOCK_ERRORS = (-3600, -600, -200, -40, 40, 200, 600, 3600)


def history(seed, folds=FOLDS):
    """The trial of this seed's history, played but not yet looked at."""
    maker = _Maker(random.Random(seed), f"History {seed}", folds)
    maker.opening()
    maker.plot()
    return maker.trial


class _Maker:
    def __init__(self, rng, title, folds):
        self.rng, self.now, self.number = rng, 14 * 3600, 1
        plots = (self._outages, self._echoes, self._radio, self._sequence)
        self.plot = rng.choices(plots, (10, 4, 2, 3))[0]
        self.officers = list(OFFICERS[: rng.choice((2, 2, 3, 3, 4))])
        header = {"drill": title, "devices": list(self.officers)}
        self.feed = len(self.officers) < 4 and self.plot != self._radio and rng.random() < 0.25
        if self.feed:
            header |= {"devices": [*self.officers, FEED], "feed": FEED}
        if self.plot in (self._outages, self._echoes) and rng.random() < 0.15:
            header["spare"] = [self.officers[1]]
        self.trial = Trial(header, folds)
        self.story = self.trial.story
        self.taps = Taps(rng, rng.sample(sorted(THEMES), rng.choice((1, 1, 2, 3))))

    def _line(self, gap=0, **fields):
        self.now += gap
        self.number += 1
        at = f"{self.now // 3600}:{self.now // 60 % 60:02}:{self.now % 60:02}"
        return self.trial.take(self.number, {"at": at, **fields})

    def _choose(self, by):
        shown = Shown(self.trial.stage.board(by), [])
        view = self.story.view(self.story.held[by])
        if by == FEED:
            return self.taps.by_feed(shown, view)
        return self.taps.by_officer(shown, view)

    def _tap(self, by):
        if action := self._choose(by):
            self._line(self.rng.choice(GAPS), by=by, **action)

    def _anyone(self):
        return FEED if self.feed and self.rng.random() < 0.25 else self.rng.choice(self.officers)

    def opening(self):
        self._line(online=self.officers[:1])
        for by in self.officers[: 1 + ("spare" in self.trial.header)]:
            for action in self.taps.opening(self.feed):
                feeds = action["do"] == "dispatch" and by == self.officers[0]
                self._line(by=FEED if feeds else by, **action)

    def _lose_signal(self, device):
        self._line(offline=[device])
        if self.rng.random() < 0.25:
            self._line(clock=device, off_by=self.rng.choice(CLOCK_ERRORS))

    def _sequence(self):
        """Everyone sees everything, though one may work alone for a while with a wrong clock."""
        for _ in range(self.rng.randint(3, 12)):
            by = self._anyone()
            alone = by != FEED and self.rng.random() < 0.15
            if alone:
                self._lose_signal(by)
                self._tap(by)
            self._tap(by)
            if alone:
                self._line(online=[by])

    def _outages(self):
        for _ in range(self.rng.randint(0, 3)):
            self._tap(self._anyone())
        self._lose_signal(self.officers[1])
        for _ in range(self.rng.randint(2, 12)):
            if self.rng.random() < 0.2:
                self._change_links()
            self._tap(self._anyone())

    def _change_links(self):
        one, other = self.rng.sample(self.officers, 2)
        if self.rng.random() < 0.3:
            self._line(meet=[one, other])
        elif "spare" in self.story.log.values() and self.rng.random() < 0.4:
            self._line(join_boards=True)
        elif one in self.story.online:
            self._lose_signal(one)
        else:
            self._line(online=[one])

    def _both_hear(self):
        one, other = self.rng.sample(self.officers[:2], 2)
        action = self._choose(one)
        if not action or action["do"] in ("mayday", "undo", "settle", "snooze"):
            return
        taken = self._line(self.rng.choice(GAPS), by=one, **action)
        if taken and self.taps.offered(action, Shown(self.trial.stage.board(other), [])):
            self._line(self.rng.choice((0, 10, 30, 60, 115)), by=other, **action)

    def _radio(self):
        """Two officers apart record the same traffic, and one may then stop listening."""
        self._line(offline=[self.officers[1]])
        for _ in range(self.rng.randint(1, 6)):
            self._both_hear()
        if self.rng.random() < 0.3:
            self.now += 125
            self._tap(self.officers[0])

    def _echoes(self):
        """The same traffic, mixed with entries that only one of them makes."""
        self._lose_signal(self.officers[1])
        for _ in range(self.rng.randint(1, 3)):
            self._both_hear()
            for _ in range(self.rng.randint(1, 3)):
                self._tap(self._anyone())
