"""Lets the app that was installed from the main server, and no other page, call a laptop's API."""

from collections.abc import Callable

from litestar.types import ASGIApp, Message, Receive, Scope, Send

from fireground_server.web import API

PREFLIGHT = [
    (b"access-control-allow-methods", b"GET, POST"),
    (b"access-control-allow-headers", b"authorization, content-type, content-encoding"),
    (b"access-control-allow-private-network", b"true"),
    (b"access-control-max-age", b"7200"),
]


def allow_origin(origin: Callable[[], str], app: ASGIApp) -> ASGIApp:
    async def serve(scope: Scope, receive: Receive, send: Send) -> None:
        headers, allowed = dict(scope.get("headers", ())), origin().encode()
        if not (allowed and headers.get(b"origin") == allowed and scope["path"].startswith(API)):
            await app(scope, receive, send)
            return
        allow = [(b"access-control-allow-origin", allowed), (b"vary", b"origin")]

        async def send_allowing(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [*message["headers"], *allow]
            await send(message)

        if scope.get("method") == "OPTIONS":
            await send({"type": "http.response.start", "status": 204, "headers": allow + PREFLIGHT})
            await send({"type": "http.response.body", "body": b"", "more_body": False})
        else:
            await app(scope, receive, send_allowing)

    return serve
