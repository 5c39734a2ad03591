import os
import sys
import time
from concurrent.futures import ProcessPoolExecutor

import click

from .runner import simulate

SEEDS_PER_PROCESS = 500


def failures(seeds, bug):
    return [outcome for outcome in simulate(seeds, bug) if outcome.fault]


@click.command()
@click.option("--seeds", default=200, help="How many to run.")
@click.option("--first", default=1, help="The seed to start from.")
@click.option("--seed", type=int, help="Replay this one, and tell its story.")
@click.option("--bug", default="", help="Plant one from planted.py or planted.ts.")
@click.option("--jobs", default=os.cpu_count(), help="How many to run at once.")
def main(seeds, first, seed, bug, jobs):
    """Drives the sync code of both languages through seeded faults."""
    if seed is not None:
        [outcome] = simulate([seed], bug)
        print(*outcome.story, outcome.fault or f"Seed {seed} passed.", sep="\n")
        sys.exit(bool(outcome.fault))
    began, done, failed = time.monotonic(), 0, 0
    chosen, size = range(first, first + seeds), min(SEEDS_PER_PROCESS, -(-seeds // jobs))
    shares = [chosen[start : start + size] for start in range(0, seeds, size)]
    with ProcessPoolExecutor(jobs) as pool:
        for share, found in zip(
            shares, pool.map(failures, shares, [bug] * len(shares)), strict=True
        ):
            done, failed = done + len(share), failed + len(found)
            seconds = time.monotonic() - began
            print(*found, f"{done} seeds, {failed} failed, {seconds:.0f} s", sep="\n", flush=True)
    sys.exit(bool(failed))


if __name__ == "__main__":
    main()
