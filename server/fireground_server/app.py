"""The Litestar application: every subject's routes, and the built app behind them."""

from typing import Any, cast

from litestar import Litestar, Request
from litestar.exceptions import HTTPException, MethodNotAllowedException
from litestar.handlers import HTTPRouteHandler
from litestar.types import ASGIApp

from .health.metrics import Metrics
from .services import Services
from .web.front import front
from .web.replies import problem
from .web.route import route_table
from .web.static import app_files

METHODS = {"GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "TRACE"}


def litestar_app(services: Services) -> Litestar:
    methods: dict[str, set[str]] = {}
    for route in route_table():
        methods.setdefault(route.litestar_path, set()).add(route.method)
    return Litestar(
        [
            *(_other_methods(path, allowed) for path, allowed in methods.items()),
            *(route.for_litestar(services) for route in route_table()),
            app_files(services.options.static),
        ],
        exception_handlers={Exception: problem, HTTPException: problem},
        openapi_config=None,  # see `contract`
        logging_config=None,
    )


def create_app(services: Services, metrics: Metrics) -> ASGIApp:
    return front(cast(ASGIApp, litestar_app(services)), metrics)


def _other_methods(path: str, allowed: set[str]) -> HTTPRouteHandler:
    """Litestar's own answer lists only some of a path's methods."""

    async def refuse(request: Request[Any, Any, Any]) -> None:
        raise MethodNotAllowedException(headers={"allow": ", ".join(sorted(allowed))})

    others: Any = sorted(METHODS - allowed)
    return HTTPRouteHandler(path, http_method=others, opt={"refuses": True})(refuse)
