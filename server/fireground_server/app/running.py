"""A real server on a loopback port, in a thread: for drills, the demo and tests."""

import asyncio
import socket
import threading
from collections.abc import Awaitable, Callable, Iterator
from concurrent.futures import Future
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any, TypeVar

from fireground_server.core.options import NO_RATE_LIMITS, Limits, Options
from fireground_sync.api import CodeRequest, Department, Role
from fireground_sync.client import Client

from .listener import Listener, bind, event_loop_runner, origin
from .services import Services, open_services

Result = TypeVar("Result")


class RunningServer:
    def __init__(self, url: str, services: Services, listener: Listener, department: Department):
        self.url = url
        self.services = services
        self.listener = listener
        self.department = department  # the first
        self.clients = ExitStack()
        self._loop = asyncio.get_running_loop()

    def call(self, work: Callable[[Services], Awaitable[Result]]) -> Result:
        """Runs work on the server's own event loop, and waits for it."""

        async def run() -> Result:
            return await work(self.services)

        return asyncio.run_coroutine_threadsafe(run(), self._loop).result()

    def add_department(self, name: str) -> Department:
        return self.call(lambda services: services.departments.add(name))

    def code(
        self,
        role: Role = "member",
        name: str = "",
        *,
        incident: str | None = None,
        department: Department | None = None,
    ) -> str:
        request = CodeRequest(role=role, name=name, incident=incident)
        chosen = (department or self.department).id
        return self.call(lambda services: services.codes.issue(chosen, request)).code

    def client(
        self,
        role: Role = "member",
        name: str = "",
        *,
        incident: str | None = None,
        department: Department | None = None,
        clock: Callable[[], int] | None = None,
    ) -> Client:
        """A newly enrolled device, on the server's clock unless given one. It closes with it."""
        code = self.code(role, name, incident=incident, department=department)
        client = Client.join(self.url, code, clock=clock or self.services.options.clock)
        return self.clients.enter_context(client)


@contextmanager
def running_server(
    data: Path, *, port: int = 0, limits: Limits = NO_RATE_LIMITS, **options: Any
) -> Iterator[RunningServer]:
    """Takes any other field of `Options`, such as `clock`, `database` or `static`."""
    chosen = Options(data=data, limits=limits, **options)
    ready: Future[RunningServer] = Future()
    with bind("127.0.0.1", port) as listening:
        thread = threading.Thread(target=_run, args=(chosen, listening, ready), daemon=True)
        thread.start()
        try:
            server = ready.result()
            try:
                with server.clients:
                    yield server
            finally:
                server.listener.should_exit = True
        finally:
            thread.join(timeout=30)


def _run(options: Options, listening: socket.socket, ready: Future[RunningServer]) -> None:
    with event_loop_runner() as runner:
        runner.run(_serve(options, listening, ready))


async def _serve(options: Options, listening: socket.socket, ready: Future[RunningServer]) -> None:
    try:
        async with open_services(options, serving=True) as services:
            listener = Listener(services, on_ready=lambda: ready.set_result(server))
            url = origin(*listening.getsockname())
            server = RunningServer(url, services, listener, await services.departments.first())
            await listener.serve([listening])
    except BaseException as error:
        if ready.done():
            raise
        ready.set_exception(error)
