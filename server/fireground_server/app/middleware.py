"""What is done to every response: security headers, compression, the log and the metrics."""

import logging
import re
import time

from litestar.config.compression import CompressionConfig
from litestar.datastructures import Headers
from litestar.middleware import ASGIMiddleware
from litestar.middleware.compression import CompressionMiddleware
from litestar.types import ASGIApp, Message, Receive, Scope, Send

from fireground_server.web import API

from .metrics import Metrics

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
# The API's are few, because an idle device downloads them at every sync.
API_HEADERS = {
    "content-security-policy": "default-src 'none'",
    "x-content-type-options": "nosniff",
    "cache-control": "no-store",
}
APP_HEADERS = API_HEADERS | {
    "content-security-policy": "; ".join(map(" ".join, APP_POLICY.items())),
    "referrer-policy": "no-referrer",
    "cross-origin-opener-policy": "same-origin",
}


async def add_security_headers(message: Message, scope: Scope) -> None:
    """This is a `before_send` hook because middleware does not see the router's own errors."""
    if message["type"] == "http.response.start":
        defaults = API_HEADERS if scope["path"].startswith(API) else APP_HEADERS
        present = {name.decode() for name, _ in message["headers"]}
        missing = [(k.encode(), v.encode()) for k, v in defaults.items() if k not in present]
        message["headers"] = [*message["headers"], *missing]


class Compression(CompressionMiddleware):
    """Litestar's compression, except that `br;q=0` is read as a refusal of brotli."""

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        offers = Headers.from_scope(scope).get("accept-encoding", "").lower().replace(" ", "")
        accepted = re.sub(r"[^,]*;q=0(\.0*)?(,|$)", "", offers)
        if encoding := next((name for name in ("br", "gzip") if name in accepted), None):
            send = self.create_compression_send_wrapper(send, encoding, scope)
        await self.app(scope, receive, send)


COMPRESSION = CompressionConfig(
    backend="brotli",
    minimum_size=512,
    gzip_compress_level=5,
    exclude_opt_key="uncompressed",
    middleware_class=Compression,
)


class RequestLog(ASGIMiddleware):
    """Names the route and never the URL, so nothing that a caller typed reaches the log."""

    def __init__(self, metrics: Metrics) -> None:
        self._metrics = metrics

    async def handle(self, scope: Scope, receive: Receive, send: Send, next_app: ASGIApp) -> None:
        began = time.perf_counter()

        async def send_and_record(message: Message) -> None:
            if message["type"] == "http.response.start":
                self._record(scope, message["status"], time.perf_counter() - began)
            await send(message)

        await next_app(scope, receive, send_and_record)

    def _record(self, scope: Scope, status: int, seconds: float) -> None:
        in_contract = getattr(scope["route_handler"], "include_in_schema", True) is not False
        route = f"{scope.get('method')} {scope['path_template']}" if in_contract else "other"
        self._metrics.observe(route, status, seconds)
        caller = scope.get("user")
        fields = {
            "route": route,
            "status": status,
            "ms": round(seconds * 1000, 1),
            "device": caller.device.id if caller else None,
            "address": (scope["client"] or [""])[0],
        }
        level = logging.INFO if in_contract and status >= 400 else logging.DEBUG
        logger.log(level, "request", extra=fields)
