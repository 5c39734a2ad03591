"""Builds the Litestar application."""

from collections.abc import Callable

from litestar import Litestar
from litestar.datastructures import State
from litestar.di import Provide
from litestar.exceptions import MethodNotAllowedException, ValidationException

from fireground_server.subjects.access.guards import provide_caller
from fireground_server.web.requests import AnyRequest, StrictRequest, check_query
from fireground_sync.events.limits import REQUEST_BYTES

from .errors import error_response, invalid_input_response
from .middleware import COMPRESSION, RequestLog, add_security_headers
from .routes import create_router
from .services import Services
from .static import app_files


def create_app(services: Services) -> Litestar:
    """A handler asks for a service by its name in `Services`. A guard finds it in `app.state`."""
    named = vars(services)
    return Litestar(
        [create_router(), app_files],
        dependencies={
            **{name: Provide(_constant(it), sync_to_thread=False) for name, it in named.items()},
            "caller": Provide(provide_caller),
            "now": Provide(lambda: services.options.clock(), sync_to_thread=False),
        },
        state=State(named, deep_copy=False),
        lifespan=[lambda _app: services.running()],
        request_class=StrictRequest,
        request_max_body_size=REQUEST_BYTES,
        before_request=_check_request,
        exception_handlers={Exception: error_response, ValidationException: invalid_input_response},
        middleware=[RequestLog(services.metrics)],
        compression_config=COMPRESSION,
        before_send=[add_security_headers],
        openapi_config=None,  # `contract` makes a more exact one
        logging_config=None,
    )


def _constant(value: object) -> Callable[[], object]:
    return lambda: value


async def _check_request(request: AnyRequest) -> None:
    if request.method == "OPTIONS":  # Litestar would answer it, and list only some methods
        path = request.scope["path_template"]
        methods = next(route.methods for route in request.app.routes if route.path_format == path)
        raise MethodNotAllowedException(headers={"allow": ", ".join(methods)})
    check_query(request)
