"""The note that `fireground move` leaves beside a SQLite file.

Without it, a command that lacks `--database` would revoke a device in the old copy, or back that
copy up, and report success.
"""

from pathlib import Path
from urllib.parse import urlsplit

import msgspec

from fireground_server.core.errors import SetupError


class Moved(msgspec.Struct, frozen=True, kw_only=True):
    v: int = 1
    to: str


def mark_moved(file: Path, url: str) -> None:
    parts = urlsplit(url)  # a password may be before the host, or in the query
    to = f"{parts.scheme}://{parts.netloc.rpartition('@')[2]}{parts.path}"
    try:
        _note(file).write_bytes(msgspec.json.encode(Moved(to=to)))
    except OSError as error:
        raise SetupError(
            f"Everything was copied, but {_note(file)} could not be written: {error.strerror}. "
            f"Take {file} away, so that nothing uses it by mistake."
        ) from None


def refuse_if_moved(file: Path) -> None:
    note = _note(file)
    if not note.exists():
        return
    try:
        to = msgspec.json.decode(note.read_bytes(), type=Moved).to
    except (OSError, ValueError, msgspec.MsgspecError):
        to = "PostgreSQL"
    raise SetupError(
        f"The data in {file.parent} was moved to {to}. Give its URL with --database or "
        f"FIREGROUND_DATABASE. To go back to the old copy, delete {note}."
    )


def _note(file: Path) -> Path:
    return file.with_suffix(".moved")
