"""Real server processes. They fork from one that has done the imports, so they start fast."""

import multiprocessing
import os
import sys
from contextlib import contextmanager

from fireground_server.app.serving import Site, serve
from fireground_server.core.options import NO_RATE_LIMITS, Options

FORKS = multiprocessing.get_context("forkserver")
FORKS.set_forkserver_preload(["pytest", "fireground_server.app.serving", "uvloop"])


def _serve(options, pipe):
    async def report(services, url):
        pipe.send(url)

    with open(os.devnull, "w") as sys.stdout:  # noqa: PTH123
        serve(options, Site(host="127.0.0.1", port=0), companion=report)


@contextmanager
def server_process(data, database=None):
    """Has a `url`, and ends by SIGKILL."""
    ours, theirs = FORKS.Pipe()
    options = Options(data=data, database=database, limits=NO_RATE_LIMITS)
    process = FORKS.Process(target=_serve, args=(options, theirs), daemon=True)
    with ours:
        with theirs:
            process.start()
        try:
            assert ours.poll(60), "the server did not start"
            process.url = ours.recv()
            yield process
        finally:
            process.kill()
            process.join()
            process.close()
