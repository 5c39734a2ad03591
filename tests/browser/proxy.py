"""One device's link to the server: a TCP proxy on loopback that fails as real links do.

A browser's own offline switch spares open streams and requests in flight, so it proves little.
"""

import asyncio
import socket
import struct
import threading
from contextlib import suppress

PORTAL_PAGE = b"<!doctype html><title>Hotel Wi-Fi</title><h1>Sign in to continue</h1>"
PORTAL = (
    b"HTTP/1.1 200 OK\r\ncontent-type: text/html\r\nconnection: close\r\n"
    b"content-length: %d\r\n\r\n%s" % (len(PORTAL_PAGE), PORTAL_PAGE)
)


class Proxy:
    def __init__(self, server_port):
        self.bytes = 0  # carried so far, both ways
        self._server_port = server_port
        self._mode = "up"
        self._rate, self._delay = None, 0
        self._connections = {}  # each task, and its two sockets
        self._stranded = set()
        self._flowing = asyncio.Event()
        self._flowing.set()
        self._loop = asyncio.new_event_loop()
        self._thread = threading.Thread(target=self._loop.run_forever, daemon=True)
        self._thread.start()
        self._listener = self._run(asyncio.start_server(self._serve, "127.0.0.1", 0))
        self.port = self._listener.sockets[0].getsockname()[1]

    def cut(self):
        """No signal, and the device knows: every connection is reset, old or new."""
        self._change("cut", reset=True)

    def stall(self):
        """No signal, and nobody knows: connections open, and nothing moves until `restore`."""
        self._change("stalled")

    def reset(self):
        """Resets the connections that are open. New ones work."""
        self._change(self._mode, reset=True)

    def strand(self):
        """Open connections go silent for good, as when a phone changes towers. New ones work."""
        self._stranded |= set(self._connections)

    def lose_replies(self):
        """Requests reach the server, and nothing comes back."""
        self._change("one-way")

    def captive_portal(self):
        """Every request is answered with a sign-in page and a 200."""
        self._change("portal", reset=True)

    def throttle(self, bytes_per_second=None, delay=0):
        """Slows each direction of each connection. The delay is in seconds."""
        self._rate, self._delay = bytes_per_second, delay

    def restore(self, bytes_per_second=None):
        self.throttle(bytes_per_second)
        self._change("up", reset=self._mode == "one-way")

    def close(self):
        async def stop():
            # Closing the listener now would leak a connection that is accepted and not yet begun.
            self._loop.remove_reader(self._listener.sockets[0].fileno())
            while tasks := asyncio.all_tasks() - {asyncio.current_task()}:
                self._reset()
                await asyncio.wait(tasks, timeout=0.1)
            self._listener.close()

        self._mode = "cut"
        self._run(stop())
        self._loop.call_soon_threadsafe(self._loop.stop)
        self._thread.join()
        self._loop.close()

    def _run(self, work):
        return asyncio.run_coroutine_threadsafe(work, self._loop).result(10)

    def _change(self, mode, *, reset=False):
        async def change():
            self._mode = mode
            if reset:
                self._reset()
            (self._flowing.clear if mode == "stalled" else self._flowing.set)()

        self._run(change())

    def _reset(self):
        for task, writers in self._connections.items():
            for writer in writers:
                _slam(writer)
            task.cancel()

    async def _serve(self, from_device, to_device):
        task = asyncio.current_task()
        self._connections[task] = writers = [to_device]
        pumps = []
        try:
            if self._mode == "cut":
                _slam(to_device)
            elif self._mode == "portal":
                to_device.write(PORTAL if await from_device.read(65536) else b"")
                await from_device.read()
            else:
                from_server, to_server = await asyncio.open_connection(
                    "127.0.0.1", self._server_port
                )
                writers.append(to_server)
                pumps = [
                    asyncio.create_task(self._pump(task, from_device, to_server, reply=False)),
                    asyncio.create_task(self._pump(task, from_server, to_device, reply=True)),
                ]
                await asyncio.wait(pumps, return_when=asyncio.FIRST_COMPLETED)
        except (OSError, asyncio.CancelledError):
            _slam(to_device)
        finally:
            for pump in pumps:
                pump.cancel()
            for writer in writers:
                writer.close()
            del self._connections[task]

    async def _pump(self, connection, source, sink, *, reply):
        with suppress(OSError):
            while data := await source.read(1400 if self._rate else 65536):
                if self._rate or self._delay:
                    await asyncio.sleep(self._delay + (len(data) / self._rate if self._rate else 0))
                await self._flowing.wait()
                if connection in self._stranded or (reply and self._mode == "one-way"):
                    continue
                self.bytes += len(data)
                sink.write(data)
                await sink.drain()
        await self._flowing.wait()  # a goodbye does not cross a dead link either
        if reply and connection in self._stranded:
            await asyncio.Future()


def _slam(writer):
    with suppress(OSError):
        no_lingering = struct.pack("ii", 1, 0)  # makes the close a reset
        writer.get_extra_info("socket").setsockopt(
            socket.SOL_SOCKET, socket.SO_LINGER, no_lingering
        )
    writer.transport.abort()
