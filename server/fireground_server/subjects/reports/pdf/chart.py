"""The organization as a drawn chart. What does not fit goes on further charts."""

from dataclasses import dataclass, field, replace
from functools import partial

from reportlab.lib.colors import Color, black, white
from reportlab.pdfgen.canvas import Canvas

from fireground_sync.board.types import Board, Position, Unit
from fireground_sync.events.references import COMMAND

from ..organization import Organization, crew, crews, leader_title
from ..record import listed
from .form import PAD, SHADE, Drawn, Form
from .text import LEADING, put, wrap

BOX, GAP, DROP, SPINE, SIZE = 118, 8, 16, 9, 7.5
COLUMN = BOX + SPINE
SMALLEST_SCALE, DEEPEST, LINES_IN_A_BOX = 0.75, 5, 14
DARK = Color(0.1, 0.12, 0.16)
LEGEND = "Crew sizes are in brackets. A heavy box is inside."


@dataclass
class Node:
    name: str
    lines: list[str]
    below: list["Node"] = field(default_factory=list)
    beside: list["Node"] = field(default_factory=list)  # the command staff
    inside: bool = False
    loose: bool = False  # it holds the units that have no position yet
    key: str | None = None  # set if what is under it has yet to be charted

    @property
    def names(self) -> list[str]:
        return wrap(self.name, BOX - 8, SIZE + 0.5)

    @property
    def height(self) -> float:
        return (len(self.names) + len(self.lines)) * SIZE * LEADING + 8

    @property
    def size(self) -> int:
        return 1 + sum(node.size for node in self.below)


@dataclass
class Layout:
    width: float = 0
    height: float = 0
    centre: float = 0  # where the line from above meets it
    boxes: list[tuple[float, float, Node]] = field(default_factory=list)  # left, and down from top
    wires: list[tuple[float, float, float, float]] = field(default_factory=list)

    def add(self, other: "Layout", x: float, y: float) -> None:
        self.boxes += [(x + left, y + top, node) for left, top, node in other.boxes]
        self.wires += [(x + a, y + b, x + c, y + d) for a, b, c, d in other.wires]
        self.width = max(self.width, x + other.width)
        self.height = max(self.height, y + other.height)


def add_chart(
    form: Form, heading: str, board: Board, caption: str, height: float, *, fill: bool = False
) -> None:
    """`height` is the most that one chart may take, and with `fill` it takes it all."""
    width, organization = form.width - 2 * PAD, Organization(board)
    columns = int(width / 0.85 // (COLUMN + GAP))
    waiting = [_command(organization)]
    for number, root in enumerate(waiting):  # the loop adds to `waiting`
        while True:
            layout = _lay_out(root, columns)
            scale = min(width / (layout.width + GAP), height / (layout.height + 2 * GAP), 1.15)
            moved = _move_out(root) if scale < SMALLEST_SCALE else None
            if moved is None:
                break
            waiting.append(moved)
        waiting += [_grown(organization, node) for _, _, node in layout.boxes if node.key]
        drawn = height if fill else (layout.height + 2 * GAP) * scale
        figure = Drawn(width, drawn, partial(_draw, layout, scale, width, drawn))
        title = f"{heading}, continued: {root.name}" if number else heading
        form.figure(title, f"{caption} {LEGEND}", figure)


def _node(name: str, *texts: str, inside: bool = False, loose: bool = False) -> Node:
    lines = [line for text in texts if text for line in wrap(text, BOX - 8, SIZE)]
    node = Node(name, lines[:LINES_IN_A_BOX], inside=inside, loose=loose)
    for start in range(LINES_IN_A_BOX, len(lines), LINES_IN_A_BOX):
        more = lines[start : start + LINES_IN_A_BOX]
        node.below.append(Node(f"{name}, continued", more, inside=inside, loose=loose))
    return node


def _command(organization: Organization) -> Node:
    helpers = crews(organization.with_command)
    root = _node(
        "Incident Commander", organization.commander or "Nobody", helpers and f"With {helpers}"
    )
    for position in organization.under(COMMAND):
        node = _position(organization, position, 1)
        staff = position.type == "staff" and not node.below and len(root.beside) < 6
        (root.beside if staff else root.below).append(node)
    spare: list[tuple[str, list[Unit]]] = [
        ("On scene, unassigned", organization.unassigned),
        ("En route", organization.en_route),
    ]
    root.below += [_node(name, crews(units), loose=True) for name, units in spare if units]
    return root


def _position(organization: Organization, position: Position, depth: int) -> Node:
    leader, led = organization.leader(position), organization.led(position)
    under = organization.under(position.key)
    deferred = depth >= DEEPEST and bool(under)
    node = _node(
        listed(position.name, "inside" * position.inside, "closed" * position.closed, by=" · "),
        f"{leader_title(organization.board, position)}: {crew(leader)}" if leader else "",
        crews(led) or ("" if leader else "Nobody assigned"),
        "See its own chart" * deferred,
        inside=position.inside,
    )
    if deferred:
        node.key = position.key
    else:
        node.below += [_position(organization, below, depth + 1) for below in under]
    return node


def _grown(organization: Organization, node: Node) -> Node:
    below = [_position(organization, p, 1) for p in organization.under(node.key or "")]
    return Node(node.name, [], below, inside=node.inside)


def _move_out(root: Node) -> Node | None:
    """Moves about half of a chart out, to be the root of another chart."""
    parents = [node for node in root.below if node.below]
    while len(parents) == 1 and (deeper := [node for node in parents[0].below if node.below]):
        parents = deeper
    if parents:
        largest = max(parents, key=lambda node: node.size)
        moved = replace(largest, lines=[], key=None)
        largest.below, largest.lines = [], [*largest.lines, "See its own chart"]
        return moved
    if len(root.below) < 2:
        return None
    half = len(root.below) // 2
    moved, root.below = Node(root.name, [], root.below[half:]), root.below[:half]
    return moved


def _stack(nodes: list[Node]) -> Layout:
    """Boxes one under another, hung on a line down their left."""
    layout = Layout(centre=SPINE / 3)
    top = joint = 0.0
    for node in nodes:
        joint = top + min(node.height / 2, 10)
        layout.boxes.append((SPINE, top, node))
        layout.wires.append((layout.centre, joint, SPINE, joint))
        top += node.height + GAP * 0.6
    layout.wires.append((layout.centre, 0, layout.centre, joint))
    layout.width, layout.height = COLUMN, top - GAP * 0.6
    return layout


def _box(node: Node) -> Layout:
    return Layout(BOX, node.height, BOX / 2, [(0, 0, node)])


def _lay_out(node: Node, columns: int) -> Layout:
    """`columns` is how many it may spread over. Boxes with nothing under them share the rest."""
    parents = [below for below in node.below if below.below]
    leaves = [below for below in node.below if not below.below]
    each = max((columns - bool(leaves)) // max(len(parents), 1), 1)
    parts = [_lay_out(parent, each) for parent in parents]
    free = max(columns - round(sum(part.width + GAP for part in parts) / (COLUMN + GAP)), 1)
    tall = -(-len(leaves) // free) or 1
    stacks = [leaves[start : start + tall] for start in range(0, len(leaves), tall)]
    parts += [_stack(stack) if tall > 1 else _box(stack[0]) for stack in stacks]

    row = Layout()
    joints: list[float] = []
    for part in parts:
        left = row.width + GAP if joints else 0
        joints.append(left + part.centre)
        row.add(part, left, 0)
    centre = max(row.width, BOX) / 2
    layout = Layout(centre=centre)
    layout.add(_box(node), centre - BOX / 2, 0)
    for start in range(0, len(node.beside), 2):  # staff hang on either side of the line down
        top = layout.height + GAP * 0.6
        for side, staff in zip((1, -1), node.beside[start : start + 2], strict=False):
            layout.add(_box(staff), centre - BOX / 2 + side * (BOX / 2 + DROP), top)
            layout.wires.append((centre, top + 10, centre + side * DROP, top + 10))
    bus = layout.height + DROP / 2
    if parts:
        layout.wires.append((min(*joints, centre), bus, max(*joints, centre), bus))
        layout.wires += [(joint, bus, joint, bus + DROP / 2) for joint in joints]
        layout.add(row, 0, bus + DROP / 2)
    if parts or node.beside:
        layout.wires.append((centre, node.height, centre, bus))
    overhang = -min(left for left, _, _ in layout.boxes)
    shifted = Layout(centre=centre + max(overhang, 0))
    shifted.add(layout, max(overhang, 0), 0)
    return shifted


def _draw(layout: Layout, scale: float, width: float, height: float, canvas: Canvas) -> None:
    canvas.translate((width - layout.width * scale) / 2, height - GAP * scale)
    canvas.scale(scale, scale)
    canvas.setLineWidth(0.7)
    canvas.lines([(a, -b, c, -d) for a, b, c, d in layout.wires])
    for index, (left, top, node) in enumerate(layout.boxes):
        canvas.setLineWidth(1.9 if node.inside else 0.7)
        canvas.setDash([2, 2] if node.loose else [])
        canvas.setFillColor(DARK if index == 0 else SHADE if node.inside else white)
        canvas.roundRect(left, -top - node.height, BOX, node.height, 3, fill=1)
        names, ink = node.names, white if index == 0 else black
        for row, line in enumerate([*names, *node.lines]):
            y, named = -top - 3.5 - SIZE * (row * LEADING + 1), row < len(names)
            put(canvas, left + BOX / 2, y, line, SIZE + named / 2, bold=named, color=ink, align=0.5)
