"""Finds and starts the browser. Run as a module, its exit status says whether it can."""

import os
import shutil
import sys
from contextlib import suppress
from functools import partial

from playwright.sync_api import Error, sync_playwright

NAMES = (
    "chromium-headless-shell",  # first, since the whole browser draws a window for every device
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
)
INSECURE_HOST = "insecure.test"  # loopback, under a name that browsers do not trust
ARGUMENTS = [
    f"--host-resolver-rules=MAP {INSECURE_HOST} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    "--no-proxy-server",
]


def launch(playwright, *arguments, **options):
    """The one in FIREGROUND_CHROMIUM, or else the first on PATH that starts, or Playwright's."""
    start = partial(playwright.chromium.launch, args=[*ARGUMENTS, *arguments], **options)
    if chosen := os.environ.get("FIREGROUND_CHROMIUM"):
        return start(executable_path=chosen)
    for path in filter(None, map(shutil.which, NAMES)):
        with suppress(Error):  # Ubuntu's is a stub for a snap
            return start(executable_path=path)
    return start()


if __name__ == "__main__":
    with sync_playwright() as playwright:
        try:
            launch(playwright).close()
        except Error:
            sys.exit(1)
