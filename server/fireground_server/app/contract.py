"""The OpenAPI document, made from the controllers and the msgspec structs.

Litestar's own drops constraints on list items, discriminators and `additionalProperties`.
"""

import inspect
import json
from typing import Annotated, Any

import msgspec
from litestar import Response, Router
from litestar.handlers import HTTPRouteHandler
from litestar.params import ParameterKwarg, PathParameter, QueryParameter
from litestar.routes import HTTPRoute
from litestar.typing import FieldDefinition

from fireground_server.subjects.access.guards import ANYONE, Guard
from fireground_sync.api import Problem

Schema = dict[str, Any]
JSON = "application/json"
UPLOAD = {"application/octet-stream": {"schema": {"type": "string", "format": "binary"}}}
ERRORS = {
    400: "The request cannot be read.",
    401: "The token is missing, unknown or revoked.",
    403: "The caller may not do this.",
    404: "There is no such thing.",
    408: "The request took too long to arrive.",
    409: "It cannot be done as things stand.",
    413: "The request is too large, before or after decompression.",
    415: "The request is compressed with something other than gzip.",
    422: "It is well formed, but what it says cannot be used.",
    429: "Too many requests. `Retry-After` says how long to wait.",
    503: "The database is unavailable. Nothing is confirmed.",
    507: "The server's disk is full. Nothing is confirmed.",
}


class _Schemas:
    """Hands out empty schemas and fills them all at once, so that equal names are told apart."""

    def __init__(self) -> None:
        self._wanted: list[tuple[Any, Schema]] = []

    def of(self, annotation: Any) -> Schema:
        self._wanted.append((annotation, {}))
        return self._wanted[-1][1]

    def fill(self) -> dict[str, Schema]:
        schemas, components = msgspec.json.schema_components(
            [annotation for annotation, _ in self._wanted],
            ref_template="#/components/schemas/{name}",
        )
        for (_, blank), schema in zip(self._wanted, schemas, strict=True):
            blank.update(schema)
        return components


def operations(router: Router) -> list[tuple[str, str, HTTPRouteHandler]]:
    """The path, method and handler of everything in the contract."""
    return sorted(
        (route.path_format, method, handler)
        for route in router.routes
        if isinstance(route, HTTPRoute)
        for handler in route.route_handlers
        if handler.resolve_include_in_schema()
        for method in handler.http_methods
    )


def guard_of(handler: HTTPRouteHandler) -> Guard:
    guards = [guard for guard in handler.resolve_guards() if isinstance(guard, Guard)]
    if len(guards) != 1:
        raise TypeError(f"{handler} must have exactly one guard. For an open route, use ANYONE.")
    return guards[0]


def openapi_document(router: Router) -> dict[str, Any]:
    schemas = _Schemas()
    paths: dict[str, Schema] = {}
    for path, method, handler in operations(router):
        paths.setdefault(path, {})[method.lower()] = _operation(method, handler, schemas)
    components = schemas.fill()
    document = {
        "openapi": "3.1.0",
        "info": {"title": "Fireground", "version": "1"},
        "paths": paths,
        "components": {
            "schemas": dict(sorted(components.items())),
            "securitySchemes": {"bearer": {"type": "http", "scheme": "bearer"}},
        },
    }
    # The lookahead only makes Python's `$` mean what JSON Schema's already does.
    plain: dict[str, Any] = json.loads(json.dumps(document).replace(r"$(?!\\n)", "$"))
    return plain


def _operation(method: str, handler: HTTPRouteHandler, schemas: _Schemas) -> Schema:
    summary, _, description = (inspect.getdoc(inspect.unwrap(handler.fn)) or "").partition("\n\n")
    guard, fields = guard_of(handler), handler.parsed_fn_signature.parameters
    operation: Schema = {
        "operationId": handler.handler_name,
        "tags": handler.resolve_tags(),
        "summary": summary,
        "description": f"{description}\n\nFor {guard.who}.".strip(),
        "security": [] if guard == ANYONE else [{"bearer": []}],
    }
    errors = {503, *handler.opt.get("errors", ())}
    if guard != ANYONE:
        errors |= {401, 403, 429}
    if method != "GET":
        errors.add(507)
    for field in fields.values():
        if isinstance(limits := field.kwarg_definition, PathParameter | QueryParameter):
            operation.setdefault("parameters", []).append(_parameter(field, limits, schemas))
            errors |= {400, 404} if limits.param_type == "path" else {400}
    if "data" in fields or "body" in fields:
        content = {JSON: {"schema": schemas.of(fields["data"].raw)}} if "data" in fields else UPLOAD
        operation["requestBody"] = {"required": True, "content": content}
        errors |= {400, 408, 413, 415}
    operation["responses"] = {str(handler.status_code): _success(handler, schemas)} | {
        str(status): {
            "description": ERRORS.get(status, "The request is refused."),
            "content": {JSON: {"schema": schemas.of(Problem)}},
        }
        for status in sorted(errors)
    }
    return operation


def _parameter(field: FieldDefinition, limits: ParameterKwarg, schemas: _Schemas) -> Schema:
    # An optional parameter is left out of a URL, and is never null in it.
    annotation = field.inner_types[0].annotation if field.is_optional else field.annotation
    meta = {name: getattr(limits, name) for name in ("gt", "ge", "lt", "le", "pattern")}
    meta["min_length"] = limits.min_items or limits.min_length
    meta["max_length"] = limits.max_items or limits.max_length
    return {
        "name": field.name,
        "in": limits.param_type.value,
        "required": not field.has_default,
        "schema": schemas.of(Annotated[annotation, msgspec.Meta(**meta)]),
    }


def _success(handler: HTTPRouteHandler, schemas: _Schemas) -> Schema:
    returned = handler.parsed_fn_signature.return_type
    if returned.is_none_type:
        return {"description": "Done."}
    if messages := handler.opt.get("messages"):
        content = {"schema": {"type": "string"}, "x-data-schema": schemas.of(messages)}
    else:
        content = {} if returned.is_subclass_of(Response) else {"schema": schemas.of(returned.raw)}
    return {"description": "Done.", "content": {handler.media_type or JSON: content}}
