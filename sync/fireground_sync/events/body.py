"""What an event says. Each kind is a subclass of `Body`, in the subject that it belongs to.

A released kind never changes: add an optional field, or a new kind.
"""

from typing import ClassVar, NamedTuple

from msgspec import Struct

from .profile import Profile


class Writes(NamedTuple):
    """One fact that a kind of event writes."""

    fact: str
    of: tuple[str, ...] = ()  # the fields whose keys say which one
    when: str | None = None  # only if this field is given


class Body(Struct, frozen=True, omit_defaults=True, tag_field="kind"):
    writes: ClassVar[tuple[Writes, ...]] = ()
    urgent: ClassVar[bool] = False  # sent ahead of any backlog
    urgent_when: ClassVar[str | None] = None  # or only if this field is given
    undoable: ClassVar[bool] = True
    automatic: ClassVar[bool] = False  # written by a device: no tap, and no line of the log
    # A routine kind lists the fields that make one of its events more than routine. See `sight`.
    routine_unless: ClassVar[tuple[str, ...] | None] = None

    def sentence(self, profile: Profile) -> str:
        """Its line in the log, in the department's own words where it has them."""
        raise NotImplementedError

    def stand_in(self) -> "Body | None":
        """What an older build is to read in its place, if it can do without this kind."""
        return None


def is_given(body: Body, field: str) -> bool:
    """`inside: false` is an answer. Any other flag that is false was simply not raised."""
    value = getattr(body, field)
    return value is not None and (value is not False or field == "inside")


# Facts that several subjects write.
STATUS = Writes("status", ("unit",))
CREW = Writes("crew", ("unit",), when="crew")
CONTACT = Writes("contact", ("unit",))
HEARD = Writes("contact", ("unit",), when="unit")  # a position speaks through one of its crews
COURSE = Writes("course")  # orders PAR calls among the things that call for one

# Settling a conflict repeats an old event. That is no word from a crew and no new order.
NOT_WRITTEN_BY_SETTLING = ("contact", "evacuation", "course")
# Dispatch is not on scene, so it cannot say where a crew is, or that it has been heard from.
NOT_WRITTEN_BY_DISPATCH = ("place", "contact", "answer", "termination")
