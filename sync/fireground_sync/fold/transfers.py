"""Every time that people changed crews: by a split, a moved member, or a part that rejoined."""

from dataclasses import dataclass
from typing import Any, Literal

from ..merge.dangers import group_echoes, standing
from ..merge.entry import Entry, latest, order
from ..merge.facts import Facts
from ..merge.register import Register
from ..subjects.crews import MemberMoved, SplitOff
from ..subjects.units import Assigned, Released
from .places import sends_inside
from .statuses import Report, has_rejoined

MOST_DEPTH = 16  # parts within parts; only forged splits go deeper, or round in a ring


@dataclass(eq=False)
class Transfer:
    """People who went from one unit to another. A `return` is a rejoined part leaving again."""

    kind: Literal["split", "move", "rejoin", "return"]
    entries: list[Entry[Any]]  # several if it was recorded more than once
    source: str
    to: str
    count: int = 0  # a rejoin or a return takes the whole part, however many that is
    follows: "Transfer | None" = None  # the transfer that had brought the very same people
    reversed_by: "Transfer | None" = None

    def known_to(self, facts: Facts, viewer: Entry[Any]) -> bool:
        if any(viewer is entry or facts.sight.saw(viewer, entry) for entry in self.entries):
            return True
        # An older build's order lists the parts that it knew of, and says nothing more.
        body, is_old = viewer.body, viewer.event.envelope.seen is None
        listed = is_old and isinstance(body, Assigned) and self.to in body.without
        later = order(viewer) > order(self.entries[0])
        return listed and (self.kind == "split" or (self.kind == "return" and later))

    def saw(self, facts: Facts, other: Entry[Any]) -> bool:
        return any(facts.sight.saw(entry, other) for entry in self.entries)

    def came_after(self, facts: Facts, other: "Transfer") -> bool:
        return any(other.known_to(facts, entry) for entry in self.entries)


def read_transfers(facts: Facts) -> list[Transfer]:
    """Oldest first."""
    splits = [split for part in facts.all("part").values() if (split := _split(facts, part))]
    transfers = [*splits, *_moves(facts), *_rejoins(facts, splits)]
    return sorted(transfers, key=lambda transfer: (order(transfer.entries[0]), transfer.kind))


def split_value(body: SplitOff) -> str:
    return f"{body.count} {body.source.key}"


def _split(facts: Facts, register: Register[SplitOff]) -> Transfer | None:
    writes = register.writes or _relied_on(facts, register)
    if not writes:
        return None
    heads = standing(facts, register, split_value) or writes
    body = max(heads, key=lambda head: (head.body.count, order(head))).body
    entries = [write for write in writes if write.body.source.key == body.source.key]
    return Transfer("split", entries, body.source.key, body.unit.key, body.count)


def _relied_on(facts: Facts, register: Register[Any]) -> list[Entry[Any]]:
    """Undone transfers that still count, since undoing them would take people off a crew inside."""

    def still_counts(undone: Entry[SplitOff | MemberMoved]) -> bool:
        key, undoings = undone.body.unit.key, facts.undoings(undone)
        orders = [head for head in facts.get("place", key).heads() if sends_inside(facts, head)]
        passed_on = [entry for entry in facts.naming(key) if _takes_from(entry, key)]
        return any(
            facts.sight.saw(entry, undone)
            and not any(facts.sight.saw(entry, undoing) for undoing in undoings)
            # An officer who sees where a member is may take back the move. A part has to rejoin.
            and (
                isinstance(undone.body, SplitOff)
                or not any(facts.sight.saw(undoing, entry) for undoing in undoings)
            )
            for entry in (*orders, *passed_on)
        )

    undone = sorted((entry for entry in register.entries if entry.undone), key=order)
    return list(filter(still_counts, undone[-MOST_DEPTH:]))


def is_rejoin(entry: Entry[Any]) -> bool:
    return isinstance(entry.body, Released) and entry.body.rejoined


def _takes_from(entry: Entry[Any], key: str) -> bool:
    body = entry.body
    leaves = isinstance(body, SplitOff | MemberMoved) and body.source.key == key
    return not entry.undone and (leaves or is_rejoin(entry))


def _same_move(one: Entry[MemberMoved], other: Entry[MemberMoved]) -> bool:
    names = [move.body.member.key if move.body.member else "" for move in (one, other)]
    return one.body.count == other.body.count and names[0] == names[1]


def _moves(facts: Facts) -> list[Transfer]:
    groups = [
        group
        for loans in facts.all("loan").values()
        for group in group_echoes(facts, loans.ordered() + _relied_on(facts, loans), _same_move)
    ]
    transfers = []
    taken: dict[str, Transfer] = {}  # a named member's last move, by the crew that they left
    for group in sorted(groups, key=lambda group: order(group[0])):
        body = group[0].body
        transfer = Transfer("move", group, body.source.key, body.unit.key, body.count)
        if body.member:
            # Two officers moved one person to two crews: the later move takes them from the first.
            transfer.follows = taken.get(f"{body.source.key} {body.member.key}")
            transfer.source = transfer.follows.to if transfer.follows else transfer.source
            taken[f"{body.source.key} {body.member.key}"] = transfer
            taken.pop(f"{body.unit.key} {body.member.key}", None)
        transfers.append(transfer)
    return transfers


def _rejoins(facts: Facts, splits: list[Transfer]) -> list[Transfer]:
    transfers = []
    lasting: dict[str, Transfer] = {}
    for split in splits:
        reports: Register[Report] = facts.get("status", split.to)
        entries: list[Entry[Any]] = []
        for report in reports.ordered():
            if is_rejoin(report):
                entries.append(report)
            elif any(facts.sight.saw(report, entry) for entry in entries):
                transfers += _there_and_back(split, entries, report)
                entries = []
        if entries and has_rejoined(facts, split.to):
            lasting[split.to] = Transfer("rejoin", entries, split.to, split.source, 0, split)
        elif entries:
            # A rival entry keeps the part out, but whoever saw the rejoin had its people at home.
            heads = [*reports.heads(), *facts.get("place", split.to).heads()]
            if rivals := [head for head in heads if not is_rejoin(head)]:
                transfers += _there_and_back(split, entries, latest(rivals))
    homes = {part: _home(facts, rejoin, lasting) for part, rejoin in lasting.items()}
    for part, rejoin in lasting.items():
        rejoin.to = homes[part]
    return transfers + list(lasting.values())


def _there_and_back(split: Transfer, rejoins: list[Entry[Any]], back: Entry[Any]) -> list[Transfer]:
    rejoin = Transfer("rejoin", rejoins, split.to, split.source, 0, split)
    rejoin.reversed_by = Transfer("return", [back], split.source, split.to, 0, rejoin)
    return [rejoin, rejoin.reversed_by]


def _home(facts: Facts, rejoin: Transfer, lasting: dict[str, Transfer]) -> str:
    """A part of a part goes straight to the whole crew, if its own source has already rejoined."""
    home = rejoin.to
    for _ in range(MOST_DEPTH):
        if home not in lasting or not rejoin.came_after(facts, lasting[home]):
            break
        home = lasting[home].to
    return home
