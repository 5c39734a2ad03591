"""Wraps every response, errors too: security headers, a line in the log, and the metrics."""

import logging
import time

from litestar.types import ASGIApp, Message, Receive, Scope, Send

from ..health.metrics import Metrics
from .route import API

logger = logging.getLogger("fireground")

APP_POLICY = {
    "default-src": "'none'",
    "script-src": "'self'",
    "style-src": "'self'",
    "img-src": "'self' data: blob:",
    "font-src": "'self'",
    "media-src": "'self' blob:",
    "connect-src": "'self'",
    "manifest-src": "'self'",
    "worker-src": "'self'",
    "base-uri": "'none'",
    "form-action": "'none'",
    "frame-ancestors": "'none'",
}
NO_SNIFFING = (b"x-content-type-options", b"nosniff")
APP_HEADERS = [
    (b"content-security-policy", "; ".join(map(" ".join, APP_POLICY.items())).encode()),
    (b"referrer-policy", b"no-referrer"),
    (b"cross-origin-opener-policy", b"same-origin"),
    NO_SNIFFING,
]
# Short, because an idle device pays for these at every sync.
API_HEADERS = [(b"content-security-policy", b"default-src 'none'"), NO_SNIFFING]


def front(app: ASGIApp, metrics: Metrics) -> ASGIApp:
    async def serve(scope: Scope, receive: Receive, send: Send) -> None:
        began = time.perf_counter()
        extra = API_HEADERS if scope["path"].startswith(API) else APP_HEADERS

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message["headers"], *extra]
                _record(scope, message["status"], time.perf_counter() - began, metrics)
            await send(message)

        await app(scope, receive, send_with_headers)

    return serve


def _record(scope: Scope, status: int, seconds: float, metrics: Metrics) -> None:
    """Names the route and never the URL, so nothing that a caller typed reaches the log."""
    handler = scope.get("route_handler")
    route = handler.opt.get("route") if handler else None
    name = f"{route.method} {route.path}" if route else "other"
    metrics.observe(name, status, seconds)
    level = logging.INFO if route and status >= 400 else logging.DEBUG
    if logger.isEnabledFor(level):
        fields = {"route": name, "status": status, "ms": round(seconds * 1000, 1)}
        caller = {"device": scope["state"].get("device"), "address": (scope["client"] or [""])[0]}
        logger.log(level, "request", extra=fields | caller)
