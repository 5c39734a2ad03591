"""Joining, and the department's devices."""

from typing import Annotated

from msgspec import Meta

from fireground_sync.api import (
    Code,
    CodeRequest,
    Credentials,
    Device,
    Identity,
    JoinRequest,
    Rename,
)
from fireground_sync.errors import Refused
from fireground_sync.fields import Key

from ..web.call import Call
from ..web.route import route
from .guards import ADMIN, ANYONE, DEVICE, MEMBER

CONFINEMENT = {
    "anyOf": [
        {"properties": {"role": {"enum": ["admin", "member"]}, "incident": {"type": "null"}}},
        {"properties": {"role": {"const": "observer"}}},
        {"properties": {"incident": {"type": "string"}, "role": {"const": "guest"}}}
        | {"required": ["incident"]},
    ]
}


@route("POST", "/join", ANYONE, errors=(403, 429))
async def join(call: Call, body: JoinRequest) -> Credentials:
    """Trade a code for a token."""
    token = await call.services.codes.redeem(body, call.address)
    caller = await call.services.devices.identify(token)
    return Credentials(
        device=caller.device, department=caller.department, now=call.now, token=token
    )


@route("GET", "/me", DEVICE)
async def identity(call: Call) -> Identity:
    """This device, its department and the server's time."""
    return Identity(device=call.caller.device, department=call.caller.department, now=call.now)


@route("GET", "/devices", ADMIN)
async def list_devices(call: Call) -> list[Device]:
    """The department's devices, revoked ones included."""
    return await call.services.devices.of(call.department)


@route("PATCH", "/devices/{device}", DEVICE)
async def rename_device(call: Call, device: Key, body: Rename) -> Device:
    """Rename this device or, as an administrator, any other."""
    if call.caller.device.role != "admin" and device != call.caller.device.id:
        raise Refused(403, "Only an administrator can rename another device.")
    return await call.services.devices.rename(call.department, device, body.name)


@route("DELETE", "/devices/{device}", ADMIN, errors=(409,))
async def revoke_device(call: Call, device: Key) -> None:
    """Revoke a device for good, and end its streams."""
    await call.services.devices.revoke(call.department, device)


@route("POST", "/codes", MEMBER)
async def issue_code(
    call: Call, body: Annotated[CodeRequest, Meta(extra_json_schema=CONFINEMENT)]
) -> Code:
    """Make a code to join by. Any but a guest's takes an administrator."""
    if call.caller.device.role != "admin" and body.role != "guest":
        raise Refused(403, "Only an administrator can enrol a device.")
    return await call.services.codes.issue(call.department, body, by=call.caller.device.id)


routes = [join, identity, list_devices, rename_device, revoke_device, issue_code]
