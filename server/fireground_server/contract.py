"""The OpenAPI document, made from the route table and the msgspec structs.

Litestar's own drops constraints on list items, discriminators and `additionalProperties`.
"""

import inspect
import json
from typing import Any

import msgspec

from fireground_sync.api import Problem

from .web.replies import Download
from .web.route import JSON, Route, route_table

Schema = dict[str, Any]
BINARY = {"type": "string", "format": "binary"}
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


def openapi_document() -> dict[str, Any]:
    schemas = _Schemas()
    paths: dict[str, Schema] = {}
    for route in route_table():
        paths.setdefault(route.path, {})[route.method.lower()] = _operation(route, schemas)
    components = schemas.fill()
    for operation in (operation for path in paths.values() for operation in path.values()):
        for parameter in operation.get("parameters", ()):
            parameter["schema"] = _without_null(parameter["schema"])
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


def _operation(route: Route, schemas: _Schemas) -> Schema:
    summary, _, description = (inspect.getdoc(route.handler) or "").partition("\n\n")
    operation: Schema = {
        "operationId": route.handler.__name__,
        "tags": [route.handler.__module__.split(".")[-2]],
        "summary": summary,
        "description": f"{description}\n\nFor {route.guard.who}.".strip(),
        "security": [{"bearer": []}] if route.guard.roles or route.guard.key else [],
    }
    if route.parameters:
        operation["parameters"] = [
            {
                "name": parameter.name,
                "in": "path" if parameter.in_path else "query",
                "required": parameter.required,
                "schema": schemas.of(parameter.annotation),
            }
            for parameter in route.parameters
        ]
    if body := route.types.get("body"):
        media, schema = (route.consumes, BINARY) if body is bytes else (JSON, schemas.of(body))
        operation["requestBody"] = {"required": True, "content": {media: {"schema": schema}}}
    operation["responses"] = _success(route, schemas) | {
        str(status): {
            "description": ERRORS.get(status, "The request is refused."),
            "content": {JSON: {"schema": schemas.of(Problem)}},
        }
        for status in _errors(route)
    }
    return operation


def _success(route: Route, schemas: _Schemas) -> Schema:
    returned = route.types["return"]
    if returned is type(None):
        return {"204": {"description": "Done."}}
    if route.items:
        content = {"schema": {"type": "string"}, "x-data-schema": schemas.of(route.items)}
    else:
        content = {} if returned is Download else {"schema": schemas.of(returned)}
    return {"200": {"description": "Done.", "content": {route.produces: content}}}


def _errors(route: Route) -> list[int]:
    errors = {503, *route.errors}
    if route.guard.roles or route.guard.key:
        errors |= {401, 403, 429}
    if route.parameters:
        errors.add(400)
    if "{" in route.path:
        errors.add(404)
    if "body" in route.types:
        errors |= {400, 408, 413, 415}
    if route.method != "GET":
        errors.add(507)
    return sorted(errors)


def _without_null(schema: Schema) -> Schema:
    """An optional parameter is left out of a URL, and is never null in it."""
    choices = [choice for choice in schema.get("anyOf", ()) if choice != {"type": "null"}]
    return choices[0] if len(choices) == 1 else schema
