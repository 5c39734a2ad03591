"""The server's own errors. A handler says no by raising `fireground_sync.errors.Refused`."""

import math

from fireground_sync.errors import FiregroundError, Refused


class SetupError(FiregroundError):
    """The server, or a command, cannot use the port, folder, file or database it was given."""


class TooFast(Refused):
    def __init__(self, reason: str, wait_seconds: float) -> None:
        self.wait_seconds = math.ceil(wait_seconds)
        super().__init__(429, f"{reason} Try again in {self.wait_seconds} s.")


class StorageError(Refused):
    """The database failed. Whatever was being written is not confirmed."""


def cause_of(error: BaseException) -> str:
    """The first line of the database driver's own error, for the log."""
    cause = getattr(error.__cause__, "orig", error.__cause__) or error
    return (str(cause) or type(cause).__name__).splitlines()[0]
