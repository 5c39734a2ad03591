"""Finds and starts the browser. Run as a module, its exit status says whether it can."""

import os
import shutil
import sys
from contextlib import suppress

from playwright.sync_api import Error, sync_playwright

NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable")
INSECURE_HOST = "insecure.test"  # loopback, under a name that browsers do not trust
ARGUMENTS = [
    f"--host-resolver-rules=MAP {INSECURE_HOST} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    "--no-proxy-server",
]


def launch(playwright, *arguments):
    """The one in FIREGROUND_CHROMIUM, or else the first on PATH that starts, or Playwright's."""
    args = [*ARGUMENTS, *arguments]
    if chosen := os.environ.get("FIREGROUND_CHROMIUM"):
        return playwright.chromium.launch(executable_path=chosen, args=args)
    for path in filter(None, map(shutil.which, NAMES)):
        with suppress(Error):  # Ubuntu's is a stub for a snap
            return playwright.chromium.launch(executable_path=path, args=args)
    return playwright.chromium.launch(args=args)


if __name__ == "__main__":
    with sync_playwright() as playwright:
        try:
            launch(playwright).close()
        except Error:
            sys.exit(1)
