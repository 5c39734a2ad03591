"""The measures of a real server, and of the link to it."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor, wait

import psutil

from .running import HERE, fresh_server, node, scratch

TURNS = 5


def round_trips():
    with fresh_server() as (server, office):
        return node("round-trips.ts", server.url, office.token)


def outage():
    return node("outage.ts")


def _bare_writes():
    with scratch() as folder:
        command = [sys.executable, HERE / "bare.py", folder / "bare.sqlite3"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as bare:
            try:
                return node("writes.ts", bare.stdout.readline().strip(), "", "bare")["per_second"]
            finally:
                bare.kill()


def _our_writes():
    with fresh_server() as (server, office):
        return node("writes.ts", server.url, office.token, "fireground")["per_second"]


def writes():
    turns = [(_our_writes(), _bare_writes()) for _ in range(TURNS)]
    ours, bare = map(max, zip(*turns, strict=True))
    return {
        "server_writes": ours / bare,
        "server_writes.fireground_a_second": ours,
        "server_writes.bare_a_second": bare,
    }


def fanout():
    with fresh_server() as (server, office), ThreadPoolExecutor(1) as pool:
        [process] = [p for p in psutil.Process().children() if str(server.data) in p.cmdline()]
        load, most = pool.submit(node, "fanout.ts", server.url, office.token), 0
        while wait([load], timeout=0.5).not_done:
            most = max(most, process.memory_info().rss)
        return load.result() | {"server_mb": most / 1e6}
