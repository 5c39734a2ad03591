"""Who is asking."""

from dataclasses import dataclass

from fireground_sync.api import Department, Device


@dataclass(frozen=True, slots=True)
class Caller:
    device: Device
    department: Department

    @property
    def confined(self) -> bool:
        """Whether it was invited to one incident only."""
        return self.device.incident is not None
