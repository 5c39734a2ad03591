"""What a monitor or a developer asks for, outside the API."""

from functools import cache
from importlib.metadata import version
from typing import Literal

import msgspec

from ..access.guards import ANYONE
from ..contract import openapi_document
from ..web.call import Call
from ..web.replies import Download
from ..web.route import route

VERSION = version("fireground")


class Health(msgspec.Struct, frozen=True, kw_only=True):
    status: Literal["ok"]
    version: str


@route("GET", "/healthz", ANYONE, prefix="")
async def health(call: Call) -> Health:
    """Answers 200 while the server can read its database."""
    await call.services.departments.all()
    return Health(status="ok", version=VERSION)


@route("GET", "/openapi.json", ANYONE, prefix="", produces="application/json")
async def contract(call: Call) -> Download:
    """This document."""
    return Download(_encoded_contract(), "application/json")


@cache
def _encoded_contract() -> bytes:
    return msgspec.json.encode(openapi_document())


routes = [health, contract]
