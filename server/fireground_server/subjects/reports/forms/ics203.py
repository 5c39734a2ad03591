"""ICS 203, the organization assignment list."""

from fireground_sync.board.types import Position
from fireground_sync.events.references import COMMAND
from fireground_sync.merge.entry import order
from fireground_sync.text.names import unit_label

from ..organization import Organization, crew, crews, leader_title
from ..pdf.form import Form
from ..record import Record, listed
from .blocks import name_and_period

SECTIONS = {
    "planning": "5. Planning Section",
    "logistics": "6. Logistics Section",
    "operations": "7. Operations Section",
    "finance": "8. Finance/Administration Section",
}
COLUMNS = [("Position", 5), ("In charge", 5), ("Assigned", 8), ("Channel", 2)]


def ics_203(record: Record) -> bytes:
    form = Form(record, "Organization Assignment List (ICS 203)", "ICS 203")
    board, caption = record.organization
    organization = Organization(board)
    blocks: dict[str, list[list[str]]] = {block: [] for block in (COMMAND, *SECTIONS)}
    placed: dict[str, tuple[str, int]] = {}  # each position's block, and its depth there
    for position, _ in organization.walk(organization.under(COMMAND)):
        block, depth = placed.get(position.parent, (_block(position), -1))
        placed[position.key] = (position.key, 0) if position.key in SECTIONS else (block, depth + 1)
        block, depth = placed[position.key]
        blocks[block].append(_row(organization, position, depth))

    name_and_period(form)
    post = [
        "Incident Commander",
        organization.commander or "Nobody",
        crews(organization.with_command),
        "",
    ]
    heading = "3. Incident Commander(s) and Command Staff"
    form.table(
        heading, COLUMNS, [post, *blocks[COMMAND]], note=f"{caption} Crew sizes are in brackets."
    )
    agencies: dict[str, list[str]] = {}
    for unit in record.board.units:
        if unit.ref.agency:
            agencies.setdefault(unit.ref.agency, []).append(unit.ref.name)
    form.table(
        "4. Agency/Organization Representatives",
        [("Agency/Organization", 5), ("Name", 5), ("Units", 10)],
        [(agency, "", ", ".join(units)) for agency, units in agencies.items()],
        empty="No other agency's units were recorded.",
    )
    for name, units in (
        ("On scene, unassigned", organization.unassigned),
        ("En route", organization.en_route),
    ):
        blocks["operations"] += [[name, "", crews(units), ""]] if units else []
    for block, heading in SECTIONS.items():
        form.table(heading, COLUMNS, blocks[block], empty="Not established.")
    form.table(
        "Appointments During the Period", [("Position", 5), ("Held by", 15)], _appointments(record)
    )
    form.prepared_by(9)
    return form.pdf()


def _block(position: Position) -> str:
    """Where a position that reports straight to Command belongs."""
    if position.type == "staff":
        return COMMAND
    supporting = position.type in ("rehab", "support", "section")
    return "logistics" if supporting else "operations"


def _row(organization: Organization, position: Position, depth: int) -> list[str]:
    leader = organization.leader(position)
    name = listed(position.name, "inside" * position.inside, "closed" * position.closed)
    return [
        "– " * min(depth, 6) + name,  # noqa: RUF001
        f"{leader_title(organization.board, position)}: {crew(leader)}" if leader else "",
        crews(organization.led(position)),
        position.channel,
    ]


def _appointments(record: Record) -> list[tuple[str, str]]:
    """Everyone who held a post, because the list above shows only one moment."""
    board = record.board
    held = {
        "Incident Commander": [
            (" and ".join(map(unit_label, tenure.holders)), tenure.stamp.at)
            for tenure in board.command.history
        ]
    }
    for position in board.positions:
        writes = sorted(record.incident.facts.get("supervisor", position.key).writes, key=order)
        held[position.name] = [(unit_label(write.body.unit), write.time) for write in writes]
    return [
        (name, "; ".join(dict.fromkeys(f"{who} from {record.clock(at)}" for who, at in holders)))
        for name, holders in held.items()
        if holders
    ]
