"""Maydays. One stays open until everything known of it was in view when it was cleared."""

from ..board.draft import BaseAction, Draft
from ..board.reader import Reader, Topic, by_first_write, stamp, unique
from ..board.types import Field, Mayday
from ..board.words import listed
from ..errors import BadAction
from ..events.body import COURSE, Body, Writes
from ..events.fields import Key, Label, MaydayState, Name
from ..events.profile import Profile
from ..events.references import Named, UnitRef
from ..merge.dangers import standing
from ..merge.entry import Entry
from ..merge.facts import Facts
from ..merge.register import Register
from ..text.names import tidy, unit_label
from .receipts import has_reached_command
from .units import known_unit

__all__ = [
    "AcknowledgeMayday",
    "ClearMayday",
    "DeclareMayday",
    "MaydayReport",
    "ReopenMayday",
    "UpdateMayday",
]

MAYDAY = Writes("mayday", ("mayday",))


class MaydayReported(Body, frozen=True, tag="mayday_reported"):
    """Declares a Mayday, or adds to what is known of one."""

    writes = (MAYDAY, Writes("course", when="declares"))
    urgent = True
    undoable = False
    mayday: Named
    declares: bool = False
    unit: UnitRef | None = None
    location: Label = ""
    name: Label = ""
    air: Label = ""
    needs: Label = ""
    by_command: bool = False  # Command declared it, and so has it. An older build goes on calling.
    field: Key | None = None  # one of the profile's own
    answer: Label = ""

    def sentence(self, profile: Profile) -> str:
        who = unit_label(self.unit) if self.unit else ""
        air, needs = self.air and f"air {self.air}", self.needs and f"needs {self.needs}"
        asked = next(
            (one.name for one in profile.mayday_fields if one.id == self.field), self.field
        )
        own = f"{asked}: {self.answer}" if asked and self.answer else ""
        known = listed(who, self.location, self.name, air, needs, own)
        update = "" if self.declares else " update"
        return f"{profile.words.mayday}{update}: {known or 'caller unknown'}"


class MaydayMarked(Body, frozen=True, tag="mayday_marked"):
    writes = (MAYDAY, COURSE)
    urgent = True
    undoable = False
    mayday: Named
    state: MaydayState

    def sentence(self, profile: Profile) -> str:
        return (
            f"{profile.words.mayday} {'reopened' if self.state == 'unacknowledged' else self.state}"
        )


Word = MaydayReported | MaydayMarked


class MaydayReport(BaseAction, frozen=True):
    """What is known of a Mayday. Every part may be left out.

    Args:
        label: A name for a new Mayday, or the key or label of one to update.
        unit: The crew, or a seat's call sign such as E51A.
        location: Where they are.
        name: Who it is.
        air: How much air they have.
        needs: What they need.
        field: The id of one of the profile's own `mayday_fields`.
        answer: What they said to that.
    """

    label: Label = ""
    unit: Name | None = None
    location: Label = ""
    name: Label = ""
    air: Label = ""
    needs: Label = ""
    field: Key | None = None
    answer: Label = ""


class DeclareMayday(MaydayReport, frozen=True, tag="mayday"):
    """Declares a Mayday, with the arguments of `MaydayReport`. It cannot be undone.

    Args:
        by_command: Command itself is recording it, so it needs no acknowledging.

    Example:
        replica.record(DeclareMayday(unit="E3", location="Rear stairs"))
    """

    by_command: bool = False

    def perform(self, draft: Draft) -> None:
        _report(draft, self)


class UpdateMayday(MaydayReport, frozen=True, tag="update_mayday"):
    """Adds to what is known of a Mayday, with the arguments of `MaydayReport`."""

    def perform(self, draft: Draft) -> None:
        _report(draft, self)


class AcknowledgeMayday(BaseAction, frozen=True, tag="acknowledge_mayday"):
    """Command has heard a Mayday.

    Args:
        label: The Mayday's key or label.
    """

    label: Label

    def perform(self, draft: Draft) -> None:
        draft.say(MaydayMarked(_handle(draft, self.label), "acknowledged"))


class ClearMayday(BaseAction, frozen=True, tag="clear_mayday"):
    """A Mayday is over.

    Args:
        label: The Mayday's key or label.
    """

    label: Label

    def perform(self, draft: Draft) -> None:
        draft.say(MaydayMarked(_handle(draft, self.label), "cleared"))


class ReopenMayday(BaseAction, frozen=True, tag="reopen_mayday"):
    """A Mayday that was cleared is not over.

    Args:
        label: The Mayday's key or label.
    """

    label: Label

    def perform(self, draft: Draft) -> None:
        draft.say(MaydayMarked(_handle(draft, self.label), "unacknowledged"))


def _handle(draft: Draft, label: str) -> Named:
    for mayday in draft.board.maydays:
        if label in (mayday.key, mayday.label):
            words: Register[Word] = draft.facts.get("mayday", mayday.key)
            return words.writes[0].body.mayday
    raise BadAction(f'There is no Mayday "{label}" on this device.')


def _report(draft: Draft, action: DeclareMayday | UpdateMayday) -> None:
    declares = isinstance(action, DeclareMayday)
    handle = Named(draft.new_key(), action.label) if declares else _handle(draft, action.label)
    crew = _crew_of_seat(draft, action.unit) if action.unit else None
    unit = crew or (known_unit(draft, action.unit) if action.unit else None)
    name = action.name or (tidy(action.unit or "") if crew else "")
    by_command = isinstance(action, DeclareMayday) and action.by_command
    details = action.location, name, action.air, action.needs
    own = action.field, action.answer
    draft.say(MaydayReported(handle, declares, unit, *details, by_command, *own))


def _crew_of_seat(draft: Draft, call_sign: str) -> UnitRef | None:
    """A seat's call sign is its crew's with one more word, such as E51A or Engine 51 Officer."""
    ref = draft.unit(call_sign)
    if (unit := draft.find(ref)) and not unit.rejoined:
        return None
    own, at, agency = ref.key.partition("@")
    key = own.rpartition("-")[0] + at + agency
    return next((unit.ref for unit in draft.board.units if unit.key == key), None)


def read_maydays(reader: Reader) -> list[Mayday]:
    taken: dict[str, int] = {}
    maydays = []
    for number, (key, register) in enumerate(by_first_write(reader.facts.all("mayday")), start=1):
        words: list[Entry[Word]] = register.ordered()
        reports = [word.body for word in words if isinstance(word.body, MaydayReported)][::-1]
        turns = [word for word in words if _marked(word.body) in ("cleared", "unacknowledged")]
        call = turns[-1].id if turns else key
        mayday = Mayday(
            key=key,
            label=unique(words[0].body.mayday.name or str(number), taken),
            state=_state(reader.facts, register),
            stamp=stamp(words[0]),
            changed=stamp(words[-1]),
            call=call,
            delivered=has_reached_command(reader.facts, call),
            unit=next((report.unit for report in reports if report.unit), None),
            location=_given(register, "location"),
            name=_given(register, "name"),
            air=_given(register, "air"),
            needs=_given(register, "needs"),
            answers=[
                Field(field=asked.id, value=value)
                for asked in reader.profile.mayday_fields
                if (value := _given(register, "answer", asked.id))
            ],
        )
        places = _accounts(register, "location")
        if len(places) > 1 and mayday.state != "cleared":
            question = f"Where is the {reader.profile.words.mayday}?"
            about = Topic("mayday", key, mayday.label, question)
            reader.dispute(about, places, places[-1], _location)
        maydays.append(mayday)
    return maydays


def _accounts(register: Register[Word], field: str, asked: str | None = None) -> list[Entry[Word]]:
    """The different answers that stand for one field. Each was given without sight of the rest."""
    given = [word for word in register.writes if getattr(word.body, field, "")]
    given = [word for word in given if not asked or getattr(word.body, "field", None) == asked]
    corrected = register.ancestors(given)
    current = [word for word in given if word not in corrected] or given[-1:]
    return list({tidy(getattr(word.body, field)).lower(): word for word in current}.values())


def _location(body: MaydayReported) -> str:
    return body.location


def _given(register: Register[Word], field: str, asked: str | None = None) -> str:
    return " or ".join(getattr(word.body, field) for word in _accounts(register, field, asked))


def _marked(word: Word) -> MaydayState | None:
    return word.state if isinstance(word, MaydayMarked) else None


def _by_command(word: Entry[Word]) -> bool:
    return getattr(word.body, "by_command", False) and not word.event.envelope.settles


def _state(facts: Facts, register: Register[Word]) -> MaydayState:
    # Two officers can echo one acknowledgement or one all-clear. A call for help is never an echo.
    heads = standing(
        facts,
        register,
        lambda word: _marked(word) if _marked(word) in ("acknowledged", "cleared") else id(word),
    )
    if all(_marked(head.body) == "cleared" for head in heads):
        return "cleared"

    def marks(state: MaydayState) -> list[Entry[Word]]:
        return [write for write in register.writes if _marked(write.body) == state]

    answers = {*marks("acknowledged"), *marks("cleared"), *filter(_by_command, register.writes)}
    heard = answers | register.ancestors(answers)
    news = [write.body for write in register.writes if write not in heard]
    # Details are no new call for help, unless Command has cleared the Mayday without them.
    dismissed = not set(marks("cleared")) <= register.ancestors(marks("unacknowledged"))
    calling = any(isinstance(word, MaydayMarked) or word.declares for word in news)
    return "unacknowledged" if calling or not answers or (news and dismissed) else "acknowledged"
