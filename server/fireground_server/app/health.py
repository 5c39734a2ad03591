"""What a monitor or a developer asks for, outside the API."""

from importlib.metadata import version
from typing import Literal

import msgspec
from litestar import Controller, Response, get
from litestar.di import NamedDependency

from fireground_server.subjects.access.departments import Departments
from fireground_server.subjects.access.guards import ANYONE
from fireground_server.web.requests import AnyRequest

from .contract import openapi_document

VERSION = version("fireground")


class Health(msgspec.Struct, frozen=True, kw_only=True):
    status: Literal["ok"]
    version: str


class HealthController(Controller):
    tags = ["health"]

    @get("/healthz", guards=[ANYONE])
    async def health(self, departments: NamedDependency[Departments]) -> Health:
        """Answers 200 while the server can read its database."""
        await departments.all()
        return Health(status="ok", version=VERSION)

    @get("/openapi.json", guards=[ANYONE])
    async def contract(self, request: AnyRequest) -> Response[bytes]:
        """This document."""
        if "contract" not in request.app.state:
            request.app.state.contract = msgspec.json.encode(openapi_document(request.app))
        return Response(request.app.state.contract)
