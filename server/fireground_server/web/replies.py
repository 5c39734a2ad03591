"""Turns what a handler returns or raises into a response."""

import asyncio
import gzip
import logging
import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Any
from urllib.parse import quote

import brotli
import msgspec
from litestar import Request, Response
from litestar.exceptions import HTTPException
from litestar.types import ASGIApp, Receive, Scope, Send

from fireground_sync.api import Problem
from fireground_sync.errors import FiregroundError, Refused

from ..errors import StorageError, TooFast
from ..storage.database import cause_of
from .inputs import header

logger = logging.getLogger("fireground")

WORTH_COMPRESSING = 512
WORTH_EFFORT = 2_048  # anything smaller ends as one packet either way
WORTH_A_THREAD = 100_000
COMPRESSIBLE = re.compile(r"^text/|json|javascript|xml")


@dataclass(frozen=True)
class Download:
    """Anything but a struct. With a file name, a browser saves it."""

    content: bytes
    media_type: str
    file_name: str | None = None


@lru_cache(maxsize=64)
def best_encoding(accepted: str) -> str | None:
    offers = {
        name.strip().lower()
        for name, _, quality in (part.partition(";") for part in accepted.split(","))
        if not re.fullmatch(r"\s*q=0(\.0*)?\s*", quality)
    }
    return next((encoding for encoding in ("br", "gzip") if encoding in offers), None)


def encoding_for(request: Request[Any, Any, Any], size: int, media_type: str) -> str | None:
    if size < WORTH_COMPRESSING or not COMPRESSIBLE.search(media_type):
        return None
    return best_encoding(header(request, b"accept-encoding"))


def compress(content: bytes, encoding: str, effort: int = 5) -> bytes:
    if encoding == "gzip":
        return gzip.compress(content, effort, mtime=0)
    window = min(max(len(content).bit_length() + 1, 10), 22)
    return bytes(brotli.compress(content, quality=effort, lgwin=window))


async def reply(request: Request[Any, Any, Any], value: Any) -> ASGIApp:
    headers = [(b"cache-control", b"no-store")]
    if value is None:
        return _sending(204, headers, b"")
    if isinstance(value, Download):
        content, media_type = value.content, value.media_type
        if value.file_name:
            headers.append((b"content-disposition", _attachment(value.file_name).encode()))
    else:
        content, media_type = msgspec.json.encode(value), "application/json"
    if encoding := encoding_for(request, len(content), media_type):
        headers.append((b"content-encoding", encoding.encode()))
        if len(content) > WORTH_A_THREAD:
            content = await asyncio.to_thread(compress, content, encoding)
        else:
            content = compress(content, encoding, 5 if len(content) > WORTH_EFFORT else 2)
    if media_type.startswith("text/"):
        media_type += "; charset=utf-8"
    headers += [(b"content-type", media_type.encode()), (b"content-length", b"%d" % len(content))]
    return _sending(200, headers, content)


def _sending(status: int, headers: list[tuple[bytes, bytes]], body: bytes) -> ASGIApp:
    """Building Litestar's response costs about as much as reading an event."""

    async def respond(scope: Scope, receive: Receive, send: Send) -> None:
        await send({"type": "http.response.start", "status": status, "headers": headers})
        await send({"type": "http.response.body", "body": body, "more_body": False})

    return respond


def _attachment(name: str) -> str:
    plain = re.sub(r"[^A-Za-z0-9._ -]", "_", name)
    return f"attachment; filename=\"{plain}\"; filename*=UTF-8''{quote(name, safe='')}"


def problem(request: Request[Any, Any, Any], error: Exception) -> Response[Problem]:
    """Every error has one shape. Any `FiregroundError` is the caller's to mend."""
    headers = {"cache-control": "no-store"}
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
    if status == 401:
        headers["www-authenticate"] = "Bearer"
    return Response(Problem(status_code=status, detail=detail), status_code=status, headers=headers)
