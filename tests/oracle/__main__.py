"""Checks both folds against the design's rule for dangers, over generated histories.

story.py follows what each writer had seen, and crews.py and reading.py follow each firefighter.
dangers/ and promises.py say what a board must show, and quiet.py what it must not.
"""

import argparse
import sys
import time

from .adapter import stop_typescript
from .runner import run, shrunk_drill
from .trial import FOLDS


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.oracle", description=__doc__)
    parser.add_argument("--histories", type=int, default=1000, help="how many to try")
    parser.add_argument("--seed", type=int, default=0, help="the first history's seed")
    parser.add_argument("--jobs", type=int, default=1, help="how many processes to use")
    parser.add_argument("--fold", choices=FOLDS, help="check this fold alone")
    options = parser.parse_args()
    folds = {options.fold: FOLDS[options.fold]} if options.fold else FOLDS
    began = time.monotonic()
    counts, first = run(range(options.seed, options.seed + options.histories), options.jobs, folds)
    took = time.monotonic() - began
    print(f"{options.histories} histories in {took:.0f} s: {counts.total()} failures")
    for kind, count in counts.most_common():
        print(f"{count:7}  {kind}")
    for kind in sorted(counts):
        print(f"\n{kind}\n{shrunk_drill(first[kind], kind, folds)}", end="", flush=True)
    stop_typescript()
    return bool(counts)


if __name__ == "__main__":
    sys.exit(main())
