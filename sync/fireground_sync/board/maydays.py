"""Maydays. One stays open until everything known of it was in view when it was cleared."""

from ..dangers import standing
from ..entry import Entry
from ..facts import Facts
from ..names import tidy
from ..register import Register
from ..vocabulary import MaydayMarked, MaydayReported, MaydayState
from .reader import Reader, Topic, by_first_write, stamp, unique
from .types import Mayday

Word = MaydayReported | MaydayMarked


def read_maydays(reader: Reader) -> list[Mayday]:
    taken: dict[str, int] = {}
    maydays = []
    for number, (key, register) in enumerate(by_first_write(reader.facts.all("mayday")), start=1):
        words: list[Entry[Word]] = register.ordered()
        reports = [word.body for word in words if isinstance(word.body, MaydayReported)][::-1]
        mayday = Mayday(
            key=key,
            label=unique(words[0].body.mayday.name or str(number), taken),
            state=_state(reader.facts, register),
            stamp=stamp(words[0]),
            changed=stamp(words[-1]),
            unit=next((report.unit for report in reports if report.unit), None),
            location=_given(register, "location"),
            name=_given(register, "name"),
            air=_given(register, "air"),
            needs=_given(register, "needs"),
        )
        places = _accounts(register, "location")
        if len(places) > 1 and mayday.state != "cleared":
            question = f"Where is the {reader.profile.words.mayday}?"
            about = Topic("mayday", key, mayday.label, question)
            reader.dispute(about, places, places[-1], _location)
        maydays.append(mayday)
    return maydays


def _accounts(register: Register[Word], field: str) -> list[Entry[Word]]:
    """The different answers that stand for one field. Each was given without sight of the rest."""
    given = [word for word in register.writes if getattr(word.body, field, "")]
    corrected = register.ancestors(given)
    current = [word for word in given if word not in corrected] or given[-1:]
    return list({tidy(getattr(word.body, field)).lower(): word for word in current}.values())


def _location(body: MaydayReported) -> str:
    return body.location


def _given(register: Register[Word], field: str) -> str:
    return " or ".join(getattr(word.body, field) for word in _accounts(register, field))


def _marked(word: Word) -> MaydayState | None:
    return word.state if isinstance(word, MaydayMarked) else None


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

    answers = {*marks("acknowledged"), *marks("cleared")}
    heard = answers | register.ancestors(answers)
    news = [write.body for write in register.writes if write not in heard]
    # Details are no new call for help, unless Command has cleared the Mayday without them.
    dismissed = not set(marks("cleared")) <= register.ancestors(marks("unacknowledged"))
    calling = any(isinstance(word, MaydayMarked) or word.declares for word in news)
    return "unacknowledged" if calling or not answers or (news and dismissed) else "acknowledged"
