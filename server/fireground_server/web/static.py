"""Serves the built app. Files in `assets/` have hashed names; the rest are checked each time."""

import asyncio
import hashlib
import mimetypes
from functools import lru_cache
from pathlib import Path
from typing import Any

from litestar import Request
from litestar.handlers import HTTPRouteHandler
from litestar.response.base import ASGIResponse
from litestar.types import ASGIApp

from fireground_sync.errors import Refused

from .inputs import header
from .replies import compress, encoding_for

# A machine's own table can be wrong about these, and a browser then refuses them.
MEDIA_TYPES = {
    ".js": "text/javascript",
    ".css": "text/css",
    ".webmanifest": "application/manifest+json",
    ".woff2": "font/woff2",
    ".svg": "image/svg+xml",
}
NOT_BUILT = "The app is not built. Run `make app` in the checkout."


def app_files(folder: Path) -> HTTPRouteHandler:
    async def serve(request: Request[Any, Any, Any]) -> ASGIApp:
        name = request.path_params.get("name", "").lstrip("/") or "index.html"
        return await asyncio.to_thread(_respond, request, folder, name)

    return HTTPRouteHandler(["/", "/{name:path}"], http_method=["GET", "HEAD"])(serve)


def _respond(request: Request[Any, Any, Any], folder: Path, name: str) -> ASGIResponse:
    try:
        path = (folder / name).resolve()
        found = path.is_relative_to(folder.resolve()) and path.is_file()
    except (OSError, ValueError):
        found = False
    if not found:
        raise Refused(404, NOT_BUILT if name == "index.html" else "There is no such page.")
    media_type = (
        MEDIA_TYPES.get(path.suffix) or mimetypes.guess_type(name)[0] or "application/octet-stream"
    )
    status = path.stat()
    encoding = encoding_for(request, status.st_size, media_type)
    content, tag = _load(path, status.st_mtime_ns, encoding)
    hashed = name.startswith("assets/")
    headers = {
        "cache-control": "public, max-age=31536000, immutable" if hashed else "no-cache",
        "etag": tag,
        "vary": "accept-encoding",
    }
    if tag in header(request, b"if-none-match"):
        return ASGIResponse(status_code=304, headers=headers)
    if encoding:
        headers["content-encoding"] = encoding
    return ASGIResponse(body=content, media_type=media_type, headers=headers)


@lru_cache(maxsize=256)
def _load(path: Path, _modified: int, encoding: str | None) -> tuple[bytes, str]:
    content = path.read_bytes()
    if encoding:
        content = compress(content, encoding, effort=9)
    return content, f'"{hashlib.sha256(content).hexdigest()[:20]}"'
