"""Pairing an on-scene laptop, and keeping it current."""

from litestar import Controller, get, post
from litestar.di import NamedDependency
from litestar.handlers import BaseRouteHandler
from litestar.params import JSONBody

from fireground_server.subjects.access.caller import Caller
from fireground_server.subjects.access.guards import (
    ADMIN,
    DEPARTMENT,
    Connection,
    Guard,
    authenticate,
)
from fireground_sync.api import Code
from fireground_sync.errors import Refused

from .laptops import Laptops
from .wire import CheckIn, Laptop, Orders, PairingRequest


class LaptopGuard(Guard):
    async def __call__(self, connection: Connection, _: BaseRouteHandler) -> None:
        caller = await authenticate(connection)
        if caller.device.id not in await connection.app.state.laptops.paired(caller.department.id):
            raise Refused(401, "That code was not made for an on-scene server.")


LAPTOP = LaptopGuard("paired on-scene servers")


class OnSceneController(Controller):
    path = "/on-scene"
    tags = ["onscene"]

    @post("/codes", guards=[ADMIN], status_code=200)
    async def issue_pairing_code(
        self,
        data: JSONBody[PairingRequest],
        caller: NamedDependency[Caller],
        laptops: NamedDependency[Laptops],
    ) -> Code:
        """Make a code that pairs one laptop, for `fireground serve --lan --pair`."""
        return await laptops.issue_code(caller.department.id, data, caller.device.id)

    @get("/servers", guards=[DEPARTMENT])
    async def list_laptops(
        self, caller: NamedDependency[Caller], laptops: NamedDependency[Laptops]
    ) -> list[Laptop]:
        """The paired laptops that are not revoked."""
        return await laptops.of(caller.department.id)

    @post("/check-in", guards=[LAPTOP], status_code=200)
    async def check_in_laptop(
        self,
        data: JSONBody[CheckIn],
        caller: NamedDependency[Caller],
        laptops: NamedDependency[Laptops],
    ) -> Orders:
        """Say where this laptop is, and learn who may use it and which incidents have changed."""
        return await laptops.check_in(caller.department.id, caller.device.id, data)
