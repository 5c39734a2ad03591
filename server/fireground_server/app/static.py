"""Serves the built app. Litestar's static files router never answers 304, so it is not used."""

import asyncio
import hashlib
import mimetypes
from pathlib import Path

from litestar import Response, route
from litestar.di import NamedDependency

from fireground_server.core.options import Options
from fireground_server.subjects.access.guards import ANYONE
from fireground_server.web.requests import AnyRequest
from fireground_sync.errors import Refused

# A machine's own table can be wrong about these, and a browser then refuses them.
MEDIA_TYPES = {
    ".js": "text/javascript",
    ".css": "text/css",
    ".webmanifest": "application/manifest+json",
    ".woff2": "font/woff2",
    ".svg": "image/svg+xml",
}
NOT_BUILT = "The app is not built. Run `make app` in the checkout."


@route(["/", "/{name:path}"], http_method=["GET", "HEAD"], guards=[ANYONE], include_in_schema=False)
async def app_files(request: AnyRequest, options: NamedDependency[Options]) -> Response[bytes]:
    name = request.path_params.get("name", "").lstrip("/") or "index.html"
    return await asyncio.to_thread(_respond, options.static, name, request)


def _respond(folder: Path, name: str, request: AnyRequest) -> Response[bytes]:
    try:
        path = (folder / name).resolve()
        found = path.is_relative_to(folder.resolve()) and path.is_file()
    except (OSError, ValueError):
        found = False
    if not found:
        raise Refused(404, NOT_BUILT if name == "index.html" else "There is no such page.")
    content = path.read_bytes()
    tag = f'"{hashlib.sha256(content).hexdigest()[:20]}"'
    # A file in `assets/` has its hash in its name, so it never changes.
    caching = "public, max-age=31536000, immutable" if name.startswith("assets/") else "no-cache"
    headers = {"cache-control": caching, "etag": f"W/{tag}"}
    if tag in request.headers.get("if-none-match", ""):
        return Response(b"", status_code=304, headers=headers)
    media_type = MEDIA_TYPES.get(path.suffix) or mimetypes.guess_type(name)[0]
    return Response(content, media_type=media_type or "application/octet-stream", headers=headers)
