"""Responses that a browser saves as a file."""

import re
from urllib.parse import quote

from litestar import Response


def download(file_name: str, content: bytes) -> Response[bytes]:
    """Its media type is the one that the handler declares."""
    plain, encoded = re.sub(r"[^A-Za-z0-9._ -]", "_", file_name), quote(file_name, safe="")
    disposition = f"attachment; filename=\"{plain}\"; filename*=UTF-8''{encoded}"
    return Response(content, headers={"content-disposition": disposition})
