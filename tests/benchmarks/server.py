"""The measures of a real server, and of the link to it."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor, wait

import psutil

from .running import HERE, fresh_server, node, scratch


def round_trips():
    with fresh_server() as (server, office):
        return node("round-trips.ts", server.url, office.token)


def outage():
    return node("outage.ts")


def writes():
    with scratch() as folder, fresh_server() as (server, office):
        command = [sys.executable, HERE / "bare.py", folder / "bare.sqlite3"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as bare:
            try:
                return node("writes.ts", server.url, office.token, bare.stdout.readline().strip())
            finally:
                bare.kill()


def fanout():
    with fresh_server() as (server, office), ThreadPoolExecutor(1) as pool:
        [process] = [p for p in psutil.Process().children() if str(server.data) in p.cmdline()]
        load, most = pool.submit(node, "fanout.ts", server.url, office.token), 0
        while wait([load], timeout=0.5).not_done:
            most = max(most, process.memory_info().rss)
        return load.result() | {"server_mb": most / 1e6}
