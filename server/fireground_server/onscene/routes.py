"""Pairing an on-scene laptop, and keeping it current."""

from fireground_sync.api import Code
from fireground_sync.errors import Refused

from ..access.guards import ADMIN, DEPARTMENT, Guard
from ..web.call import Call
from ..web.route import route
from . import laptops
from .wire import CheckIn, Laptop, Orders, PairingRequest


async def _is_laptop(call: Call) -> None:
    call.caller = await call.services.devices.identify(call.bearer)
    if call.caller.device.id not in await laptops.paired(call.services, call.department):
        raise Refused(401, "That code was not made for an on-scene server.")


LAPTOP = Guard("paired on-scene servers", key=_is_laptop)


@route("POST", "/on-scene/codes", ADMIN)
async def issue_pairing_code(call: Call, body: PairingRequest) -> Code:
    """Make a code that pairs one laptop, for `fireground serve --lan --pair`."""
    return await laptops.issue(call.services, call.department, body, call.caller.device.id)


@route("GET", "/on-scene/servers", DEPARTMENT)
async def list_laptops(call: Call) -> list[Laptop]:
    """The paired laptops that are not revoked."""
    return await laptops.listed(call.services, call.department)


@route("POST", "/on-scene/check-in", LAPTOP)
async def check_in_laptop(call: Call, body: CheckIn) -> Orders:
    """Say where this laptop is, and learn who may use it and which incidents have changed."""
    return await laptops.check_in(call.services, call.department, call.caller.device.id, body)


routes = [issue_pairing_code, list_laptops, check_in_laptop]
