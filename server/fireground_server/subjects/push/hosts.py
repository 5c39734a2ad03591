"""Which push services the server will post to. A device names the address, so it is checked."""

import re
from collections.abc import Collection

import httpx

from fireground_server.core.errors import SetupError

KNOWN = re.compile(
    r"https://(fcm\.googleapis\.com"
    r"|updates\.push\.services\.mozilla\.com"
    r"|([a-z0-9-]+\.)+push\.apple\.com"
    r"|([a-z0-9-]+\.)+notify\.windows\.com)"
)
LOOPBACK = ("127.0.0.1", "::1", "localhost")


def origin_of(address: str) -> str:
    """Read by the parser that will make the request. Empty if it is not a plain address."""
    try:
        url = httpx.URL(address)
        return f"{url.scheme}://{url.netloc.decode()}" if url.host and not url.userinfo else ""
    except (httpx.InvalidURL, ValueError):
        return ""


def is_allowed(endpoint: str, extra: Collection[str]) -> bool:
    origin = origin_of(endpoint)
    return bool(KNOWN.fullmatch(origin)) or origin in extra


def extra_origin(setting: str) -> str:
    """Reads one `--push-host`: a host, or an origin, which only on loopback may be plain HTTP."""
    origin = origin_of(setting if "://" in setting else f"https://{setting}")
    if origin.startswith("https://") or (
        origin.startswith("http://") and httpx.URL(origin).host in LOOPBACK
    ):
        return origin
    raise SetupError(f'"{setting}" is not a push host. One looks like push.example.org.')
