"""Runs seeds in a Node process, and answers its calls."""

import subprocess
import traceback
from contextlib import nullcontext
from pathlib import Path

import msgspec

from .host import Host
from .planted import PLANTED


class Outcome(msgspec.Struct):
    seed: int
    digest: str
    fault: str
    story: list[str]

    def __str__(self):
        replay = f"python -m tests.simulation --seed {self.seed}"
        return f"Seed {self.seed} failed. To replay it: {replay}\n{self.fault}"


def simulate(seeds, bug=""):
    """Yields each seed's outcome as it ends."""
    seeds, host = iter(seeds), None
    command = ["node", Path(__file__).with_name("run.ts"), bug]
    with (
        PLANTED.get(bug, nullcontext)(),
        subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as node,
    ):
        try:
            for line in node.stdout:
                method, *given = msgspec.json.decode(line)
                if method == "begin":
                    host, reply = Host(), {"value": next(seeds, None)}
                    if reply["value"] is None:
                        return
                elif method == "end":
                    reply = {}
                    yield msgspec.convert(given[0], Outcome)
                else:
                    try:
                        reply = {"value": getattr(host, method)(*given)}
                    except Exception:
                        reply = {"error": traceback.format_exc()}
                node.stdin.write(msgspec.json.encode(reply) + b"\n")
                node.stdin.flush()
        finally:
            node.kill()
    raise RuntimeError("The TypeScript half stopped before its seeds were done.")
