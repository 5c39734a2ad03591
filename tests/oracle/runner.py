"""Tries many histories, and keeps the first failure of each kind."""

from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from functools import partial

from .histories import history
from .shrink import as_drill, shrink
from .trial import FOLDS

BATCH = 200


def kinds_by_seed(seeds, folds=FOLDS):
    found = {seed: {f.fault.kind for f in history(seed, folds).finish()} for seed in seeds}
    return {seed: kinds for seed, kinds in found.items() if kinds}


def run(seeds, jobs=1, folds=FOLDS):
    """How many histories failed in each way, and the first seed that did."""
    if jobs == 1:
        results = [kinds_by_seed(seeds, folds)]
    else:
        batches = [seeds[start : start + BATCH] for start in range(0, len(seeds), BATCH)]
        with ProcessPoolExecutor(jobs) as pool:
            results = list(pool.map(partial(kinds_by_seed, folds=folds), batches))
    failed = [
        (kind, seed) for result in results for seed in result for kind in sorted(result[seed])
    ]
    return Counter(kind for kind, _ in failed), dict(reversed(failed))


def shrunk_drill(seed, kind, folds=FOLDS):
    trial = history(seed, folds)
    failure = next(failure for failure in trial.finish() if failure.fault.kind == kind)
    return as_drill(*shrink(trial.header, failure, folds))
