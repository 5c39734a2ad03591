"""Ports for servers that start later or restart, which the system must not hand out meanwhile."""

import os
import socket
from contextlib import suppress
from itertools import cycle, islice

UNASSIGNED = range(12_000, 32_000)  # below those that port 0 and outgoing connections get
_turns = islice(cycle(UNASSIGNED), os.getpid() * 500 % len(UNASSIGNED), None)  # apart, by process


def free_port():
    for port in islice(_turns, len(UNASSIGNED)):
        with suppress(OSError), socket.create_server(("127.0.0.1", port)):
            return port
    raise RuntimeError("No port is free.")
