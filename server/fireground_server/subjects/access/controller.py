"""Joining, and the department's devices."""

import ipaddress
from typing import Annotated

from litestar import Controller, delete, get, patch, post
from litestar.di import NamedDependency
from litestar.params import JSONBody
from msgspec import Meta

from fireground_server.storage.database import Database
from fireground_server.web.parameters import KeyInPath
from fireground_server.web.requests import AnyRequest
from fireground_sync.api import (
    Code,
    CodeRequest,
    Credentials,
    Device,
    Erasure,
    ErasureRequest,
    Identity,
    JoinRequest,
    Rename,
)
from fireground_sync.errors import Refused

from .caller import Caller
from .codes import Codes
from .devices import Devices
from .erasure import erasure
from .guards import ADMIN, ANYONE, DEVICE, LOST, MEMBER

# For the contract: the roles whose code must, may or may not name an incident.
CONFINEMENT = {
    "anyOf": [
        {"properties": {"role": {"enum": ["admin", "member"]}, "incident": {"type": "null"}}},
        {"properties": {"role": {"const": "observer"}}},
        {"properties": {"incident": {"type": "string"}, "role": {"const": "guest"}}}
        | {"required": ["incident"]},
    ]
}


class AccessController(Controller):
    tags = ["access"]

    @post("/join", guards=[ANYONE], status_code=200, opt={"errors": (403, 429)})
    async def join(
        self,
        request: AnyRequest,
        data: JSONBody[JoinRequest],
        codes: NamedDependency[Codes],
        devices: NamedDependency[Devices],
        now: NamedDependency[int],
    ) -> Credentials:
        """Trade a code for a token."""
        token = await codes.redeem(data, _client_network(request))
        caller = await devices.identify(token)
        return Credentials(device=caller.device, department=caller.department, now=now, token=token)

    @get("/me", guards=[DEVICE])
    async def identity(
        self, caller: NamedDependency[Caller], now: NamedDependency[int]
    ) -> Identity:
        """This device, its department and the server's time."""
        return Identity(device=caller.device, department=caller.department, now=now)

    @get("/devices", guards=[ADMIN])
    async def list_devices(
        self, caller: NamedDependency[Caller], devices: NamedDependency[Devices]
    ) -> list[Device]:
        """The department's devices, revoked ones included."""
        return await devices.of(caller.department.id)

    @patch("/devices/{device:str}", guards=[DEVICE])
    async def rename_device(
        self,
        device: KeyInPath,
        data: JSONBody[Rename],
        caller: NamedDependency[Caller],
        devices: NamedDependency[Devices],
    ) -> Device:
        """Rename this device or, as an administrator, any other."""
        if caller.device.role != "admin" and device != caller.device.id:
            raise Refused(403, "Only an administrator can rename another device.")
        return await devices.rename(caller.department.id, device, data.name, by=caller.device.id)

    @delete("/devices/{device:str}", guards=[ADMIN], opt={"errors": (409,)})
    async def revoke_device(
        self, device: KeyInPath, caller: NamedDependency[Caller], devices: NamedDependency[Devices]
    ) -> None:
        """Revoke a device for good, and end its streams."""
        await devices.revoke(caller.department.id, device, by=caller.device.id)

    @post("/devices/{device:str}/lost", guards=[ADMIN], status_code=204, opt={"errors": (409,)})
    async def report_device_lost(
        self, device: KeyInPath, caller: NamedDependency[Caller], devices: NamedDependency[Devices]
    ) -> None:
        """Revoke a device, if it is not yet revoked, and have it erase what the server holds."""
        await devices.revoke(caller.department.id, device, by=caller.device.id, lost=True)

    @post("/erasure", guards=[LOST], status_code=200)
    async def ask_what_to_erase(
        self,
        data: JSONBody[ErasureRequest],
        caller: NamedDependency[Caller],
        database: NamedDependency[Database],
    ) -> Erasure:
        """Confirm that this device is lost, and say which of its entries the server holds."""
        return await erasure(database, caller, data)

    @post("/codes", guards=[MEMBER], status_code=200)
    async def issue_code(
        self,
        data: JSONBody[Annotated[CodeRequest, Meta(extra_json_schema=CONFINEMENT)]],
        caller: NamedDependency[Caller],
        codes: NamedDependency[Codes],
    ) -> Code:
        """Make a code to join by. Any but a guest's takes an administrator."""
        if caller.device.role != "admin" and data.role != "guest":
            raise Refused(403, "Only an administrator can enrol a device.")
        return await codes.issue(caller.department.id, data, by=caller.device.id)


def _client_network(request: AnyRequest) -> str:
    """The address that wrong codes are counted against. One IPv6 subscriber has a whole /64."""
    host = request.client.host if request.client else ""
    try:
        address = ipaddress.IPv6Address(host)
    except ValueError:
        return host
    return str(address.ipv4_mapped or ipaddress.IPv6Network((int(address), 64), strict=False))
