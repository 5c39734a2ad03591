"""Fits a drill to the present, and plays it beside officers who are working the same incident."""

from collections.abc import Iterable

from msgspec.structs import replace

from fireground_server.core.text import one_line
from fireground_sync.actions import Join, SetDetail, Start
from fireground_sync.drills.player import Played, Player
from fireground_sync.drills.script import Drill, Step
from fireground_sync.errors import BadAction, BadDrill
from fireground_sync.events.event import Event
from fireground_sync.events.log import Log

MOST_STEPS, MOST_DEVICES = 1_000, 20
LONGEST_TITLE = 200


def rehearse(drill: Drill) -> None:
    """Plays the drill in memory, to find its mistakes before an incident is made."""
    if len(drill.steps) > MOST_STEPS or len(drill.header.devices) > MOST_DEVICES:
        raise BadDrill(f"A live drill has at most {MOST_STEPS} lines and {MOST_DEVICES} devices.")
    if not any(step.by for step in drill.steps):
        raise BadDrill("Nothing is recorded in this drill.")
    if drill.header.feed or drill.header.spare:
        raise BadDrill("A live drill cannot have a dispatch feed or a spare board.")
    for step in drill.steps:
        if isinstance(step.action, Start | Join):  # either could mix it with real records
            raise BadDrill(f"Line {step.number}: a live drill cannot start or join an incident.")
    for _ in Player(drill).play():
        pass


def title_of(drill: Drill) -> str:
    return one_line(drill.header.drill)[:LONGEST_TITLE]


def scheduled(drill: Drill, begins: int, speed: int, zone: str) -> Drill:
    """The same drill at another time and pace, which first gives the incident its name."""
    first = drill.steps[0].at

    def moved(time: int) -> int:
        return begins + (time - first) // speed

    naming = Step(at=begins, by=drill.header.devices[0], action=SetDetail("name", title_of(drill)))
    steps = [
        replace(step, at=moved(step.at), happened=step.happened and moved(step.happened))
        for step in drill.steps
    ]
    header = replace(drill.header, zone=zone or drill.header.zone)
    return replace(drill, header=header, steps=[naming, *steps])


class LivePlayer(Player):
    def __init__(self, drill: Drill) -> None:
        super().__init__(drill)
        self._steps = self.play()
        self._shared = Log()  # what the real server is known to have

    def advance(self, on_server: Iterable[Event]) -> list[Event]:
        """Takes the next step, and returns what has newly reached the server."""
        self._shared.add(on_server)
        for device in self.devices.values():
            if device.online:
                device.replica.add(self._shared.beyond(device.replica.log.holdings()))
        next(self._steps)
        online = [device for device in self.devices.values() if device.online]
        return self._shared.add(online[0].replica.log.events) if online else []

    def _take(self, step: Step) -> Played:
        try:
            return super()._take(step)
        except BadAction:  # an officer got there first, as by settling the conflict
            return Played(step, None, [])
