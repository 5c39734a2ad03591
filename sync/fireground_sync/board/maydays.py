"""Maydays. One stays open until everything known of it was in view when it was cleared."""

from ..register import Entry, Register
from ..vocabulary import MaydayMarked, MaydayReported, MaydayState
from .reader import Reader, by_first_write, stamp, unique
from .types import Mayday

Word = MaydayReported | MaydayMarked


def read_maydays(reader: Reader) -> list[Mayday]:
    taken: dict[str, int] = {}
    maydays = []
    for number, (key, register) in enumerate(by_first_write(reader.facts.all("mayday")), start=1):
        words: list[Entry[Word]] = register.ordered()
        reports = [word.body for word in words if isinstance(word.body, MaydayReported)][::-1]
        maydays.append(
            Mayday(
                key=key,
                label=unique(words[0].body.mayday.name or str(number), taken),
                state=_state(register),
                stamp=stamp(words[0]),
                changed=stamp(words[-1]),
                unit=next((report.unit for report in reports if report.unit), None),
                location=next((report.location for report in reports if report.location), ""),
                name=next((report.name for report in reports if report.name), ""),
                air=next((report.air for report in reports if report.air), ""),
                needs=next((report.needs for report in reports if report.needs), ""),
            )
        )
    return maydays


def _marked(word: Word) -> MaydayState | None:
    return word.state if isinstance(word, MaydayMarked) else None


def _state(register: Register[Word]) -> MaydayState:
    # Two officers can echo one acknowledgement or one all-clear. A call for help is never an echo.
    heads = register.standing(
        lambda word: _marked(word) if _marked(word) in ("acknowledged", "cleared") else id(word)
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
