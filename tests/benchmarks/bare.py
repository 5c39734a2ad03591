"""The yardstick for writes: a Litestar handler that group-commits one row, and does no more."""

import asyncio
import socket
import sqlite3
import sys

import uvicorn
from litestar import Litestar, Request, post

queued = []


def commit(database, rows):
    with database:
        database.executemany("INSERT INTO events VALUES (?)", rows)


async def write_whatever_has_queued(database):
    while queued:
        batch = queued[:]
        await asyncio.to_thread(commit, database, [(line,) for line, _ in batch])
        del queued[: len(batch)]
        for _, committed in batch:
            committed.set_result(None)


@post("/", status_code=200)
async def write(request: Request) -> dict:
    line, committed = (await request.json())["line"], asyncio.get_running_loop().create_future()
    queued.append((line, committed))
    if len(queued) == 1:
        state = request.app.state
        state.writer = asyncio.create_task(write_whatever_has_queued(state.database))
    await committed
    return {"ok": True}


def serve(path):
    app = Litestar([write])
    app.state.database = sqlite3.connect(path, check_same_thread=False)
    app.state.database.executescript(
        "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL; CREATE TABLE events (line TEXT)"
    )
    listening = socket.create_server(("127.0.0.1", 0))
    listening.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    print(f"http://127.0.0.1:{listening.getsockname()[1]}", flush=True)
    uvicorn.Server(uvicorn.Config(app, access_log=False, log_level="error")).run([listening])


if __name__ == "__main__":
    serve(sys.argv[1])
