"""The demo: one page that frames a tablet and a phone, with a switch for the phone's signal.

Each of the three has a loopback port, and so an origin and a storage, of its own. The devices'
ports serve the ordinary app and API, except that the demo's page may frame them.
"""

import secrets
import signal
import socket
from collections.abc import Callable
from contextlib import ExitStack
from functools import partial
from pathlib import Path
from typing import Any, cast

from litestar import Litestar, post
from litestar.params import FromPath
from litestar.static_files import create_static_files_router
from litestar.types import ASGIApp, Message, Receive, Scope, Send

from fireground_server.core.options import Options
from fireground_server.subjects.training.samples import FIRE, samples
from fireground_sync.api import CodeRequest
from fireground_sync.events.fields import MINUTE

from .listener import Listener, bind, origin
from .services import Services, open_services

PAGE = Path(__file__).with_name("demo_page")
HOST = "127.0.0.1"
ALREADY_BURNING = 9 * MINUTE  # so that the first look is at a working fire
DEVICES = {"tablet": ("BC1", "admin", "command"), "phone": ("L2", "member", "division-2")}


async def run_demo(options: Options, port: int, speed: int, ready: Callable[[str], object]) -> None:
    with ExitStack() as stack:
        ports = {"page": port, "tablet": 0, "phone": 0}
        sockets = {name: stack.enter_context(bind(HOST, port)) for name, port in ports.items()}
        async with open_services(options, serving=True) as services:
            department = await services.departments.first("Sample Fire Department")
            demo = Demo(services, department.id, sockets, speed)
            await demo.start_fire()
            for stop in (signal.SIGINT, signal.SIGTERM):  # or the folder would be left behind
                signal.signal(stop, demo.handle_exit)
            ready(demo.link)  # the sockets are listening, so an early visitor only waits
            await demo.serve(list(sockets.values()))


class Demo(Listener):
    def __init__(
        self, services: Services, department: str, sockets: dict[str, socket.socket], speed: int
    ) -> None:
        self._department = department
        self._speed = speed
        self._ports = {name: listening.getsockname()[1] for name, listening in sockets.items()}
        self._origins = {name: origin(HOST, port) for name, port in self._ports.items()}
        self._secret = secrets.token_urlsafe(12)  # the page hands out codes to join by
        self._incident = ""
        self._signal = True
        self._page = cast(ASGIApp, self._page_app())
        super().__init__(services, wrap=lambda app: partial(self._answer, app))

    @property
    def link(self) -> str:
        return f"{self._origins['page']}/{self._secret}/index.html"

    async def start_fire(self) -> None:
        if self._incident:
            await self._services.drills.stop(self._department, self._incident)
        playing = await self._services.drills.start(
            self._department, samples()[FIRE], speed=self._speed, skip=ALREADY_BURNING
        )
        self._incident = playing.incident

    async def _answer(self, app: ASGIApp, scope: Scope, receive: Receive, send: Send) -> None:
        _, port = scope.get("server") or ("", None)  # the lifespan has no port
        if port == self._ports["page"]:
            await self._page(scope, receive, send)
        elif port == self._ports["phone"] and not self._signal:
            self._drop_phone()
            while (await receive())["type"] != "http.disconnect":
                pass
        else:
            await app(scope, receive, self._framable(send))

    def _framable(self, send: Send) -> Send:
        by_nobody, by_page = (
            f"frame-ancestors {who}".encode() for who in ("'none'", self._origins["page"])
        )

        async def send_framable(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = message["headers"]
                message["headers"] = [(k, v.replace(by_nobody, by_page)) for k, v in headers]
            await send(message)

        return send_framable

    def _drop_phone(self) -> None:
        """Ends its connections, open streams included, without an answer."""
        for connection in list(self.server_state.connections):
            if connection.transport.get_extra_info("sockname")[1] == self._ports["phone"]:
                connection.transport.abort()

    async def _scene(self) -> dict[str, Any]:
        scene: dict[str, Any] = {"signal": self._signal}
        for device, (name, role, station) in DEVICES.items():
            request = CodeRequest(role=cast(Any, role), name=name)
            code = (await self._services.codes.issue(self._department, request)).code
            place = f"{self._department}/{code}/{self._incident}/{station}"
            scene[device] = f"{self._origins[device]}/#/demo/{place}"
        return scene

    def _page_app(self) -> Litestar:
        frames = f"{self._origins['tablet']} {self._origins['phone']}"
        policy = f"default-src 'self'; img-src data:; frame-src {frames}; frame-ancestors 'none'"
        headers = {"content-security-policy": policy, "referrer-policy": "no-referrer"}

        @post("/do/{action:str}")
        async def act(action: FromPath[str]) -> dict[str, Any]:
            if action in ("cut", "restore", "restart"):
                self._signal = action != "cut"
            if not self._signal:
                self._drop_phone()
            if action == "restart":
                await self.start_fire()
            return await self._scene()

        files = create_static_files_router("/", directories=[PAGE])
        return Litestar(
            [files, act],
            path=self._secret,
            response_headers=headers,
            openapi_config=None,
            logging_config=None,
        )
