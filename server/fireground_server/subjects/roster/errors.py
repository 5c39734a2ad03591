"""What is wrong with a roster, with one mistake on each line."""

from fireground_sync.errors import Refused

MOST_SHOWN = 20


class BadRoster(Refused):
    def __init__(self, *mistakes: str) -> None:
        hidden = len(mistakes) - MOST_SHOWN
        more = [f"And {hidden} more."] if hidden > 0 else []
        super().__init__(422, "\n".join([*mistakes[:MOST_SHOWN], *more]))


def quoted(text: str) -> str:
    return f'"{text}"' if len(text) <= 40 else f'"{text[:40]}..."'
