"""Lets the app that was installed from the main server, and no other page, call a laptop's API."""

from collections.abc import Callable

from litestar.types import ASGIApp, Message, Receive, Scope, Send

from ..web.route import API

PREFLIGHT = [
    (b"access-control-allow-methods", b"GET, POST"),
    (b"access-control-allow-headers", b"authorization, content-type, content-encoding"),
    (b"access-control-allow-private-network", b"true"),
    (b"access-control-max-age", b"7200"),
]


def answering(origin: Callable[[], str], app: ASGIApp) -> ASGIApp:
    async def serve(scope: Scope, receive: Receive, send: Send) -> None:
        headers, allowed = dict(scope["headers"]), origin().encode()
        if not (allowed and headers.get(b"origin") == allowed and scope["path"].startswith(API)):
            await app(scope, receive, send)
            return
        leave = [(b"access-control-allow-origin", allowed), (b"vary", b"origin")]

        async def send_with_leave(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message["headers"], *leave]
            await send(message)

        if scope.get("method") == "OPTIONS":
            await send({"type": "http.response.start", "status": 204, "headers": leave + PREFLIGHT})
            await send({"type": "http.response.body", "body": b"", "more_body": False})
        else:
            await app(scope, receive, send_with_leave)

    return serve
