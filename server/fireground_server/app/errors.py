"""The exception handlers. Every error is sent as a `Problem`."""

import logging
import re

from litestar import Response
from litestar.exceptions import HTTPException, ValidationException

from fireground_server.core.errors import StorageError, TooFast, cause_of
from fireground_server.web.requests import AnyRequest
from fireground_sync.api import Problem
from fireground_sync.errors import FiregroundError, Refused

logger = logging.getLogger("fireground")

BAD_PARAMETER = re.compile(r"(?P<reason>.*) - at `\$\.(?P<name>\w+)(?P<item>.*)`", re.DOTALL)


def error_response(request: AnyRequest, error: Exception) -> Response[Problem]:
    headers: dict[str, str] = {}
    if isinstance(error, FiregroundError):
        status, detail = error.status if isinstance(error, Refused) else 400, str(error)
    elif isinstance(error, HTTPException) and error.status_code < 500:
        status, detail = error.status_code, error.detail
        headers |= error.headers or {}
    else:
        status, detail = 500, "The server failed. Its log says why."
        logger.error("request failed", exc_info=error)
    if isinstance(error, StorageError):
        logger.error("database failed", extra={"cause": cause_of(error)})
    if isinstance(error, TooFast):
        headers["retry-after"] = str(error.wait_seconds)
    if status == 405:
        headers["allow"] = ", ".join(sorted(set(headers["allow"].split(", ")) - {"OPTIONS"}))
    if status == 401:
        headers["www-authenticate"] = "Bearer"
    return Response(Problem(status_code=status, detail=detail), status_code=status, headers=headers)


def invalid_input_response(request: AnyRequest, error: ValidationException) -> Response[Problem]:
    """Names the parameter and its fault. Litestar's own message says only that one is wrong."""
    cause = str(error.__cause__)
    if cause == "Object missing required field `data`":  # the body is empty
        refusal = Refused(400, "The request cannot be read: Input data was truncated")
    elif bad := BAD_PARAMETER.fullmatch(cause):
        reason = bad["reason"] + (f" - at `${bad['item']}`" if bad["item"] else "")
        if bad["name"] in request.path_params:
            refusal = Refused(404, f"There is no such {bad['name']}: {reason}")
        else:
            refusal = Refused(400, f"`{bad['name']}` cannot be read: {reason}")
    else:
        refusal = Refused(400, error.detail)
    return error_response(request, refusal)
