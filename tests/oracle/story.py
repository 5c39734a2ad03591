"""Who wrote what, and what each writer had seen, worked out from a drill's lines alone.

A set of entries is an integer with one bit for each line.
"""

from dataclasses import dataclass

TWO_MINUTES = 120


class Senseless(Exception):
    """The lines are not a history that officers could have made."""


def seconds(text):
    hours, minutes, rest = (*map(int, text.split(":")), 0)[:3]
    return hours * 3600 + minutes * 60 + rest


@dataclass(eq=False, slots=True)
class Entry:
    line: int
    bit: int
    by: str
    do: str
    action: dict  # the line without its time and writer
    at: int  # the true time
    error: int  # how wrong its writer's clock was
    seen: int
    log: str | None  # none once the boards are joined
    officer: bool
    units: tuple  # the crews that it names, the one acted on first
    target: "Entry | None"  # what it undoes

    def saw(self, other):
        return bool(self.seen & other.bit)

    def beside(self, other):
        """Whether the two were written apart."""
        return self is not other and not (self.seen & other.bit or other.seen & self.bit)

    def gaps(self, other):
        """How long after the other it may be timed: a wrong time may be mended, or may not."""
        gap = self.at - other.at
        return (gap, gap + self.error, gap - other.error, gap + self.error - other.error)

    def near(self, other):
        return any(abs(gap) <= TWO_MINUTES for gap in self.gaps(other))


class View:
    """What one device holds."""

    def __init__(self, story, held):
        self.held = held
        self.entries = [entry for entry in story.entries if entry.bit & held]
        undone = {entry.target for entry in self.entries if entry.target}
        self.live = [entry for entry in self.entries if entry not in undone]
        self.counted = sum(entry.bit for entry in self.live)
        self.doubted = sum(doubted for bit, doubted in story.findings if bit & held)

    def of(self, *kinds):
        return [entry for entry in self.live if entry.do in kinds]


def latest(entries):
    """Those that no other of them had seen."""
    return [entry for entry in entries if not any(other.saw(entry) for other in entries)]


class Story:
    def __init__(self, header):
        self.feed = header.get("feed")
        self.held = dict.fromkeys(header["devices"], 0)
        self.online = set(self.held)
        self.log = {
            name: "spare" if name in header.get("spare", ()) else "real" for name in self.held
        }
        self.entries = []
        self.findings = []  # each time that a device found its clock wrong, and what that timed
        self._by_line = {}
        self._servers = {"real": 0, "spare": 0, None: 0}
        self._errors = {}  # by device: its clock's error, and what it has written by that clock
        self._bits = 0
        self._views = {}

    def view(self, held):
        if held not in self._views:
            self._views[held] = View(self, held)
        return self._views[held]

    def follow(self, number, line):
        self.online = (self.online | set(line.get("online", ()))) - set(line.get("offline", ()))
        if "meet" in line:
            one, other = line["meet"]
            self.held[one] = self.held[other] = self.held[one] | self.held[other]
        if "clock" in line:
            self._errors[line["clock"]] = (line["off_by"], 0)
        if "join_boards" in line:
            # As in the player, the spare board's entries reach the real one through its devices.
            self._servers[None] |= self._servers["real"]
            self.log = dict.fromkeys(self.log)
        if "do" in line:
            self._write(number, line)
        self._sync()

    def _next_bit(self):
        self._bits += 1
        return 1 << self._bits

    def _write(self, number, line):
        by, do = line["by"], line["do"]
        target = self._target(line) if do == "undo" else None
        error, mistimed = self._errors.get(by, (0, 0))
        entry = Entry(
            line=number,
            bit=self._next_bit(),
            by=by,
            do=do,
            action={key: value for key, value in line.items() if key not in ("at", "by")},
            at=seconds(line["at"]),
            error=error,
            seen=self.held[by],
            log=self.log[by],
            officer=by != self.feed,
            units=target.units if target else _units(line),
            target=target,
        )
        self.entries.append(entry)
        self._by_line[number] = entry
        self.held[by] |= entry.bit
        if error:
            self._errors[by] = (error, mistimed | entry.bit)

    def _target(self, line):
        target = self._by_line.get(line.get("line"))
        if not target or target.target or not target.bit & self.held[line["by"]]:
            raise Senseless("an undo needs an entry in its writer's sight")
        return target

    def _sync(self):
        for name in sorted(self.online):
            error, mistimed = self._errors.pop(name, (0, 0))
            if abs(error) > TWO_MINUTES and mistimed:
                self.findings.append((self._next_bit(), mistimed))
                self.held[name] |= self.findings[-1][0]
            self._servers[self.log[name]] |= self.held[name]
        for name in self.online:
            self.held[name] = self._servers[self.log[name]]


def _units(line):
    if line["do"] == "settle":
        return (line["about"],)
    named = [line["unit"]] if line.get("unit") else []
    if line["do"] in ("move_member", "transfer_command"):
        named.append(line["to"])
    return (*named, *line.get("into", ()))
