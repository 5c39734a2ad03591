"""The measures that set Fireground beside the sync libraries."""

from concurrent.futures import ThreadPoolExecutor
from statistics import median

import brotli

from fireground_server.app.middleware import COMPRESSION

from .running import node, scratch

PEERS = {"fireground": 8, "yjs": 8, "loro": 3, "automerge": 2}  # and their trials in a process
PROCESSES = 3


def _best(trials, figure):
    return min(trial[figure] for trial in trials)


def libraries():
    with scratch() as folder:

        def write(peer):
            (folder / peer).mkdir()
            node("histories.ts", peer, folder / peer)

        def trials(peer, size):
            return node("open.ts", peer, folder / peer, size, PEERS[peer])

        with ThreadPoolExecutor(2) as pool:
            list(pool.map(write, PEERS))
        # In turns, so that a busy spell on the machine falls on all of them.
        turns = [{peer: trials(peer, 20_000) for peer in PEERS} for _ in range(PROCESSES)]
        small = [trial for _ in range(PROCESSES) for trial in trials("fireground", 2_000)]
        sent = {peer: (folder / peer / "catchup").read_bytes() for peer in PEERS}

    large = {peer: [trial for turn in turns for trial in turn[peer]] for peer in PEERS}
    outcomes = {(trial["shown"], trial["merged"]) for peer in PEERS for trial in large[peer]}
    assert [merged for _, merged in outcomes] == [200], "The peers do not show the same incident."
    figures = {}
    for peer in PEERS:
        figures[f"catchup_bytes.{peer}"] = len(
            brotli.compress(sent[peer], quality=COMPRESSION.brotli_quality)
        )
        figures[f"cold_load.{peer}_ms"] = _best(large[peer], "load_ms")
        figures[f"cold_load.first.{peer}_ms"] = _best([turn[peer][0] for turn in turns], "load_ms")
        figures[f"late_merge.{peer}_ms"] = _best(large[peer], "merge_ms")
    figures["catchup_bytes"] = figures["catchup_bytes.fireground"] / figures["catchup_bytes.yjs"]
    for name in ("cold_load", "cold_load.first", "late_merge"):
        figures[name] = figures[f"{name}.fireground_ms"] / figures[f"{name}.yjs_ms"]
    figures["growth.time"] = _best(large["fireground"], "load_ms") / _best(small, "load_ms")
    # Not the least: a trial during which the last one's memory is freed shows next to none.
    held = [median(trial["megabytes"] for trial in size) for size in (large["fireground"], small)]
    figures |= {
        "growth.memory": held[0] / held[1],
        "growth.large_mb": held[0],
        "growth.small_mb": held[1],
    }
    return figures | {"growth": max(figures["growth.time"], figures["growth.memory"])}
