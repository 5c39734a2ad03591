"""Who is asking."""

from dataclasses import dataclass

from fireground_server.storage.audit import Change
from fireground_sync.api import ChangeKind, Department, Device


@dataclass(frozen=True, slots=True)
class Caller:
    device: Device
    department: Department

    @property
    def confined(self) -> bool:
        """Whether it was invited to one incident only."""
        return self.device.incident is not None

    def change(self, kind: ChangeKind, text: str, at: int) -> Change:
        """An entry for the audit log, in this device's name."""
        return Change(kind, text, self.device.id, at)
