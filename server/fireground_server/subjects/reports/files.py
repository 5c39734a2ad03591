"""Every file that an incident can be exported as."""

import re
from collections.abc import Callable

from fireground_sync.board.readings import detail
from fireground_sync.errors import Refused

from .after_action import after_action
from .forms.ics201 import ics_201
from .forms.ics203 import ics_203
from .forms.ics207 import ics_207
from .forms.ics211 import ics_211
from .forms.ics214 import ics_214, unit_214
from .neris import neris_json
from .record import Record, listed
from .spreadsheet import log_csv

FILES: dict[str, Callable[[Record], bytes]] = {
    "ics-201.pdf": ics_201,
    "ics-203.pdf": ics_203,
    "ics-207.pdf": ics_207,
    "ics-211.pdf": ics_211,
    "ics-214.pdf": ics_214,
    "after-action.pdf": after_action,
    "log.csv": log_csv,
    "neris.json": neris_json,
}


def export_file(record: Record, file: str, unit: str | None = None) -> tuple[str, bytes]:
    """A name to save it under, and its content. With a unit's key, it is that unit's 214."""
    if unit is None:
        return _name(record, file), FILES[file](record)
    for lane in record.lanes:
        if lane.unit.key == unit:
            return _name(record, file, lane.unit.name), unit_214(record, lane)
    raise Refused(404, "The server has no such unit on this incident.")


def _name(record: Record, file: str, unit: str = "") -> str:
    """A file name that identifies the incident."""
    board, day = record.board, f"{record.local(record.period.start):%Y-%m-%d}"
    which = (detail(board, "number") or record.title)[:40]
    words = listed("DRILL" * board.drill, day, which, unit[:40], by=" ")
    return re.sub(r"\W+", "-", f"{words} ") + file
