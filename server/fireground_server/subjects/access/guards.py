"""Who may use a route. Every route declares one guard, which runs before its input is read."""

from dataclasses import dataclass
from typing import Any

from litestar.connection import ASGIConnection
from litestar.handlers import BaseRouteHandler

from fireground_server.web.requests import AnyRequest
from fireground_sync.api import Role
from fireground_sync.errors import Refused

from .caller import Caller

Connection = ASGIConnection[Any, Any, Any, Any]


@dataclass(frozen=True)
class Guard:
    """A Litestar guard that can say whom it admits. This base class admits everyone."""

    who: str  # finishes "This is only for ...", in errors and in the contract

    async def __call__(self, connection: Connection, _: BaseRouteHandler) -> None: ...


@dataclass(frozen=True)
class RoleGuard(Guard):
    """Admits enrolled devices by role, and checks that they may see the path's `{incident}`."""

    roles: tuple[Role, ...]
    confined: bool = False  # also admits devices that were invited to one incident

    async def __call__(self, connection: Connection, _: BaseRouteHandler) -> None:
        caller = await authenticate(connection)
        if caller.device.role not in self.roles or (caller.confined and not self.confined):
            raise Refused(403, f"This is only for {self.who}.")
        if incident := connection.path_params.get("incident"):
            await connection.app.state.visibility.check(caller, incident)


class LostGuard(Guard):
    async def __call__(self, connection: Connection, _: BaseRouteHandler) -> None:
        devices = connection.app.state.devices
        connection.scope["user"] = await devices.identify_lost(bearer_token(connection))


ANYONE = Guard("anyone")
DEVICE = RoleGuard("enrolled devices", ("admin", "member", "guest", "observer"), confined=True)
OFFICER = RoleGuard("devices that may record", ("admin", "member", "guest"), confined=True)
DEPARTMENT = RoleGuard("the department's own devices", ("admin", "member", "observer"))
MEMBER = RoleGuard("the department's officers", ("admin", "member"))
ADMIN = RoleGuard("administrators", ("admin",))
LOST = LostGuard("devices that were reported lost")


def bearer_token(connection: Connection) -> str:
    scheme, _, token = connection.headers.get("authorization", "").partition(" ")
    if scheme.lower() != "bearer" or not token.strip():
        raise Refused(401, "This needs an Authorization header with a bearer token.")
    return token.strip()


async def authenticate(connection: Connection) -> Caller:
    """Finds the device that the token belongs to, and makes it the request's `user`."""
    caller: Caller = await connection.app.state.devices.identify(bearer_token(connection))
    connection.scope["user"] = caller
    return caller


async def provide_caller(request: AnyRequest) -> Caller:
    """The `caller` dependency, for any route whose guard has authenticated a device."""
    caller: Caller = request.user
    return caller
