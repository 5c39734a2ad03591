"""The only place that decides which incidents a confined device may see.

It sees its own incident and those joined to it. A join counts only while both logs record it,
and a guest can write only in its own log, so it cannot join its way into another incident.
"""

from collections.abc import Awaitable, Callable

from fireground_sync.errors import Refused

from .caller import Caller


class Visibility:
    def __init__(self, joined_logs: Callable[[str, str], Awaitable[list[str]]]) -> None:
        self._joined_logs = joined_logs

    async def incidents(self, caller: Caller) -> set[str] | None:
        """The ids that the caller may see, or None if it may see all of its department's."""
        if caller.device.incident is None:
            return None
        return set(await self._joined_logs(caller.department.id, caller.device.incident))

    async def check(self, caller: Caller, *incidents: str) -> None:
        if set(incidents) <= {caller.device.incident}:
            return
        visible = await self.incidents(caller)
        if visible is not None and not visible.issuperset(incidents):
            raise Refused(403, "This device was invited to another incident.")
