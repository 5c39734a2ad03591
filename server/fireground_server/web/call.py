"""One request, as a handler sees it."""

import ipaddress
from typing import Any

from litestar import Request

from fireground_sync.errors import Refused

from ..access.caller import Caller
from ..incidents.rows import Courier
from ..services import Services
from .inputs import header


class Call:
    caller: Caller  # set by a guard that admits devices

    def __init__(self, request: Request[Any, Any, Any], services: Services) -> None:
        self.request = request
        self.services = services

    @property
    def department(self) -> str:
        return self.caller.department.id

    @property
    def courier(self) -> Courier:
        return Courier(self.caller.device.id, self.caller.device.name)

    @property
    def now(self) -> int:
        return self.services.options.clock()

    @property
    def bearer(self) -> str:
        scheme, _, token = header(self.request, b"authorization").partition(" ")
        if scheme.lower() != "bearer" or not token.strip():
            raise Refused(401, "This needs an Authorization header with a bearer token.")
        return token.strip()

    @property
    def address(self) -> str:
        """Where it came from, for rate limits. One IPv6 subscriber has a whole /64."""
        host = self.request.client.host if self.request.client else ""
        try:
            address = ipaddress.IPv6Address(host)
        except ValueError:
            return host
        return str(address.ipv4_mapped or ipaddress.IPv6Network((int(address), 64), strict=False))
