"""Who is asking, and what they may reach."""

from dataclasses import dataclass

from fireground_sync.api import Department, Device

CONTROLS_TO_SPACES = dict.fromkeys([*range(0x20), *range(0x7F, 0xA0)], " ")


@dataclass(frozen=True, slots=True)
class Caller:
    device: Device
    department: Department

    @property
    def confined(self) -> bool:
        return self.device.incident is not None


def tidy(name: str) -> str:
    """One line with no control characters. PostgreSQL refuses NUL, and a terminal obeys ESC."""
    return " ".join(name.translate(CONTROLS_TO_SPACES).split())
