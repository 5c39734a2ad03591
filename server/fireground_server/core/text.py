"""Cleans the names that users type."""

CONTROLS_TO_SPACES = dict.fromkeys([*range(0x20), *range(0x7F, 0xA0)], " ")


def one_line(text: str) -> str:
    """Removes control characters, because PostgreSQL refuses NUL and a terminal obeys ESC."""
    return " ".join(text.translate(CONTROLS_TO_SPACES).split())
