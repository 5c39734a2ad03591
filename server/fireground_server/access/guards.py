"""Who may use a route. Every route names one guard, which runs before its input is read.

A guard that admits devices also checks an `{incident}` in the path against `reach`.
"""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass

from fireground_sync.api import Role
from fireground_sync.errors import Refused

from ..web.call import Call


@dataclass(frozen=True)
class Guard:
    who: str  # finishes "This is only for ..."
    roles: tuple[Role, ...] = ()  # none if the route does not take a device's token
    confined: bool = False  # also admits devices that may see only one incident
    key: Callable[[Call], Awaitable[None]] | None = None  # checks a bearer key of another kind

    async def admit(self, call: Call) -> None:
        if self.key:
            await self.key(call)
        if not self.roles:
            return
        call.caller = caller = await call.services.devices.identify(call.bearer)
        call.request.scope["state"]["device"] = caller.device.id  # for the log
        if caller.device.role not in self.roles or (caller.confined and not self.confined):
            raise Refused(403, f"This is only for {self.who}.")
        if incident := call.request.scope["path_params"].get("incident"):
            await check_reach(call, incident)


ANYONE = Guard("anyone")
DEVICE = Guard("enrolled devices", ("admin", "member", "guest", "observer"), confined=True)
OFFICER = Guard("devices that may record", ("admin", "member", "guest"), confined=True)
DEPARTMENT = Guard("the department's own devices", ("admin", "member", "observer"))
MEMBER = Guard("the department's officers", ("admin", "member"))
ADMIN = Guard("administrators", ("admin",))


async def reach(call: Call) -> set[str] | None:
    """The incidents that the caller may see, or none for all of its department's.

    This is the only place that decides it. A guest can write any event in its own log, so it
    reaches another only while that one claims the join too, which no guest can make it do.
    """
    incident = call.caller.device.incident
    if incident is None:
        return None
    return set(await call.services.incidents.group(call.department, incident))


async def check_reach(call: Call, *incidents: str) -> None:
    if set(incidents) <= {call.caller.device.incident}:
        return
    allowed = await reach(call)
    if allowed is not None and not allowed.issuperset(incidents):
        raise Refused(403, "This device was invited to another incident.")
