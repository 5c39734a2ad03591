"""Declares a route once, for Litestar, for the contract and for the test of who may use it.

    @route("PUT", "/things/{thing}", ADMIN, errors=(409,))
    async def put_thing(call: Call, thing: Key, body: Thing, force: bool = False) -> Thing:

`body` is strict JSON, or the raw upload if it is `bytes`. Any other argument is in the path if
the path names it, and otherwise in the query. Return a struct, `None` for 204, or a `Download`.
"""

import importlib
import inspect
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from functools import cache, cached_property, partial
from pathlib import Path
from typing import Any, Literal, get_type_hints

import msgspec
from litestar import Request
from litestar.handlers import HTTPRouteHandler
from litestar.types import Receive, Scope, Send

from fireground_sync.errors import Refused

from ..access.guards import Guard
from ..services import Services
from .call import Call
from .inputs import parse_body, parse_query, parse_segment, read_body
from .replies import reply

API = "/api/v1"
JSON = "application/json"
Method = Literal["GET", "POST", "PUT", "PATCH", "DELETE"]
Handler = Callable[..., Awaitable[Any]]


@dataclass(frozen=True)
class Parameter:
    name: str
    annotation: Any
    in_path: bool
    required: bool
    repeats: bool


@dataclass(frozen=True)
class Route:
    method: Method
    path: str
    guard: Guard
    handler: Handler
    errors: tuple[int, ...]  # beyond those that its guard and inputs imply
    consumes: str
    produces: str
    items: Any  # the type of each message, if it streams

    @cached_property
    def types(self) -> dict[str, Any]:
        return get_type_hints(self.handler, include_extras=True)

    @cached_property
    def parameters(self) -> list[Parameter]:
        collections = msgspec.inspect.CollectionType
        return [
            Parameter(
                name=name,
                annotation=self.types[name],
                in_path=f"{{{name}}}" in self.path,
                required=argument.default is argument.empty,
                repeats=isinstance(msgspec.inspect.type_info(self.types[name]), collections),
            )
            for name, argument in inspect.signature(self.handler).parameters.items()
            if name not in ("call", "body")
        ]

    @cached_property
    def _decoder(self) -> msgspec.json.Decoder[Any]:
        return msgspec.json.Decoder(self.types["body"])

    @property
    def litestar_path(self) -> str:
        return self.path.replace("}", ":str}")

    def for_litestar(self, services: Services) -> HTTPRouteHandler:
        """Litestar routes, and answers errors. The route is its own middleware, and so skips
        the injection of arguments, which it has no use for and which is a tenth of a sync."""

        async def unreached() -> None: ...

        return HTTPRouteHandler(
            self.litestar_path,
            http_method=self.method,
            middleware=[lambda app: partial(self._serve, services)],
            opt={"route": self},
        )(unreached)

    async def _serve(self, services: Services, scope: Scope, receive: Receive, send: Send) -> None:
        call = Call(Request(scope, receive, send), services)
        await self.guard.admit(call)
        value = await self.handler(call, **await self._arguments(call.request))
        await (value if self.items else await reply(call.request, value))(scope, receive, send)

    async def _arguments(self, request: Request[Any, Any, Any]) -> dict[str, Any]:
        arguments = {}
        for parameter in self.parameters:
            name, annotation = parameter.name, parameter.annotation
            if parameter.in_path:
                arguments[name] = parse_segment(name, request.path_params[name], annotation)
            elif values := request.query_params.getall(name, []):
                arguments[name] = parse_query(name, values, annotation, repeats=parameter.repeats)
            elif parameter.required:
                raise Refused(400, f"`{name}` is missing.")
        if "body" in self.types:
            body = await read_body(request)
            raw = self.types["body"] is bytes
            arguments["body"] = body if raw else parse_body(body, self._decoder)
        return arguments


def route(
    method: Method,
    path: str,
    guard: Guard,
    *,
    errors: tuple[int, ...] = (),
    consumes: str = "application/octet-stream",
    produces: str = JSON,
    items: Any = None,
    prefix: str = API,
) -> Callable[[Handler], Route]:
    """`consumes` describes a `bytes` body, and `produces` a `Download`."""
    return lambda handler: Route(
        method, prefix + path, guard, handler, errors, consumes, produces, items
    )


@cache
def route_table() -> list[Route]:
    """The `routes` of every subject's `routes.py`."""
    subjects = sorted(path.parent.name for path in Path(__file__).parents[1].glob("*/routes.py"))
    modules = [importlib.import_module(f"fireground_server.{name}.routes") for name in subjects]
    return [declared for module in modules for declared in module.routes]
