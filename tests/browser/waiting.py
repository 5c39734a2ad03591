import time

PATIENCE_SECONDS = 20  # only a failing test waits this long


def eventually(check, seconds=PATIENCE_SECONDS):
    """Returns the first true result of `check`, for what Playwright's `expect` cannot see."""
    deadline = time.monotonic() + seconds
    while not (result := check()):
        assert time.monotonic() < deadline, f"Still {result!r} after {seconds} s"
        time.sleep(0.05)
    return result
