"""Who is asking, and what they may reach."""

from dataclasses import dataclass

from fireground_sync.api import Department, Device


@dataclass(frozen=True, slots=True)
class Caller:
    device: Device
    department: Department

    @property
    def confined(self) -> bool:
        return self.device.incident is not None


def tidy(name: str) -> str:
    """One line with no control characters. PostgreSQL refuses NUL, and a terminal obeys ESC."""
    return " ".join("".join(" " if c < " " or "\x7f" <= c <= "\x9f" else c for c in name).split())
