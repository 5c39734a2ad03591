"""A network namespace of a benchmark's own, on whose loopback packets can really be dropped."""

import json
import os
import subprocess
import sys
from pathlib import Path

from .running import HERE

# With process ids of its own too, everything in it ends when its first process does.
UNSHARE = ["unshare", "--map-root-user", "--net", "--pid", "--fork", "--kill-child", "--mount-proc"]
PATH = f"{os.environ['PATH']}:/usr/sbin:/sbin"

# Packets are dropped as they arrive. Dropping them as they leave would tell the sender.
RULES = """
table inet dead_zone {
  set ports { type inet_service; }
  chain arriving {
    type filter hook input priority 0;
    iif lo tcp sport @ports drop
    iif lo tcp dport @ports drop
  }
}"""


def _run(*command, **options):
    return subprocess.run(
        command, check=True, text=True, env=os.environ | {"PATH": PATH}, **options
    )


def _current():
    return str(Path("/proc/self/ns/net").readlink())


def obstacle():
    """Why this machine cannot do it, or None if it can."""
    try:
        trial = "ip link set lo up && nft --file -"
        _run(*UNSHARE, "sh", "-c", trial, input=RULES, capture_output=True, timeout=30)
    except FileNotFoundError:
        return "unshare is not installed"
    except subprocess.CalledProcessError as error:
        return error.stderr.strip().partition("\n")[0]
    return None


def run_inside(module, *arguments, seconds):
    """Runs a module in a new namespace, and returns the JSON that it prints."""
    command = [*UNSHARE, sys.executable, "-m", module, _current(), *map(str, arguments)]
    done = _run(*command, stdout=subprocess.PIPE, cwd=HERE.parents[1], timeout=seconds)
    return json.loads(done.stdout)


class Loopback:
    """For that module, whose first argument names the namespace that must be left alone."""

    def __init__(self, outside):
        if not outside.startswith("net:") or outside == _current():
            raise RuntimeError("Packets are dropped only in a namespace made by `run_inside`.")
        _run("ip", "link", "set", "lo", "up")
        _run("nft", "--file", "-", input=RULES)

    def drop(self, *ports):
        self._change("add", ports)

    def restore(self, *ports):
        self._change("delete", ports)

    def _change(self, verb, ports):
        _run("nft", f"{verb} element inet dead_zone ports {{ {', '.join(map(str, ports))} }}")
