"""A draft of the incident for NERIS. A value that is not in the log is left missing."""

import datetime as dt
import re
from functools import cache
from importlib.resources import files
from typing import Any

import msgspec

from fireground_sync.board.readings import detail
from fireground_sync.board.types import Benchmark
from fireground_sync.profiles.consistency import NERIS_TIMES
from fireground_sync.subjects.incident import DETAILS

from .record import Record
from .responses import Response, responses
from .wire import NerisDraft, NerisGap

VERSION = 1
CALL_TIMES = ("call_arrival", "call_answered", "call_create")
# When benchmarks are given area by area, these take the last area's time and others the first's.
ENDINGS = {
    *("primary_search_complete", "fire_knocked_down", "fire_under_control"),
    *("suppression_complete", "extrication_complete"),
}
# "Under control" is also said of a spill or a crash.
FIRE_ONLY = {"fire_under_control", "suppression_complete"}
STRUCTURE_FIRE = "FIRE||STRUCTURE_FIRE||"
MODULES = {
    "smoke_alarm": "Smoke alarm",
    "fire_alarm": "Fire alarm system",
    "other_alarm": "Other alarm",
    "fire_suppression": "Suppression system",
}
COOKING = {"cooking_fire_suppression": "Cooking suppression system"}
PRESENCES = ("PRESENT", "NOT_PRESENT", "NOT_APPLICABLE")


@cache
def incident_types() -> list[str]:
    lines = files(__package__).joinpath("neris_types.txt").read_text().splitlines()
    return [line for line in lines if not line.startswith("#")]


class _Draft:
    def __init__(self) -> None:
        self.payload: dict[str, Any] = {"base": {}, "dispatch": {}}
        self.missing: list[NerisGap] = []

    def require(self, field: str, value: object, name: str, source: str | None) -> None:
        *parents, last = field.split(".")
        if value:
            (self.payload[parents[0]] if parents else self.payload)[last] = value
        else:
            self.missing.append(NerisGap(field=field, name=name, detail=source))


def neris_draft(record: Record) -> NerisDraft:
    board, draft = record.board, _Draft()
    number, address = detail(board, "number").strip(), detail(board, "address").strip()
    type_ = detail(board, "neris_type")
    type_ = type_ if type_ in incident_types() else ""

    draft.require(
        "base.department_neris_id", record.department_neris_id, "Department's NERIS ID", None
    )
    for part in ("base", "dispatch"):
        usable = number if re.match(r"[A-Za-z0-9_:-]", number) else ""
        draft.require(f"{part}.incident_number", usable, DETAILS["number"], "number")
        # An address is one line of free text here, and taking it apart would be guessing.
        location = address and {"additional_info": address}
        draft.require(f"{part}.location", location, DETAILS["address"], "address")
    types = type_ and [{"type": type_, "primary": True}]
    draft.require("incident_types", types, "NERIS incident type", "neris_type")
    for field in CALL_TIMES:
        draft.require(f"dispatch.{field}", _call_time(record, field), DETAILS[field], field)
    structure = type_.startswith(STRUCTURE_FIRE) if type_ else board.type == "structure_fire"
    needed = MODULES | (COOKING if "COOKING" in type_ else {}) if structure else {}
    for field, name in needed.items():
        presence = detail(board, field)
        draft.require(
            field, presence in PRESENCES and {"presence": {"type": presence}}, name, field
        )

    units = [_unit_response(record, response) for response in responses(record)]
    draft.payload["unit_responses"] = draft.payload["dispatch"]["unit_responses"] = units
    draft.payload["tactic_timestamps"] = _stamps(record, _tactics(record))
    if board.terminated:
        draft.payload["dispatch"] |= _stamps(record, {"incident_clear": board.ended_at})
    if board.drill:  # marked inside the payload, so that a copy is marked too
        draft.payload["dispatch"]["comments"] = [{"comment": "DRILL: not a real incident."}]
    return NerisDraft(
        v=VERSION,
        drill=board.drill,
        ready=not draft.missing and not board.drill,
        missing=draft.missing,
        payload=draft.payload,
    )


def neris_json(record: Record) -> bytes:
    return msgspec.json.format(msgspec.json.encode(neris_draft(record))) + b"\n"


def _call_time(record: Record, field: str) -> str | None:
    text = detail(record.board, field).strip()
    try:
        time = dt.datetime.fromisoformat(text)
    except ValueError:
        return None
    zone = time.tzinfo or record.zone
    has_time = len(text) > len("2026-01-01")
    return time.replace(tzinfo=zone).isoformat() if zone and has_time else None


def _stamps(record: Record, times: dict[str, int | None]) -> dict[str, str]:
    return {name: record.local(at).isoformat() for name, at in times.items() if at is not None}


def _unit_response(record: Record, response: Response) -> dict[str, object]:
    turned_back = (
        response.dispatched is not None and response.arrived is None and not response.places
    )
    times = {
        "dispatch": response.dispatched,
        "on_scene": response.arrived,
        "staging": response.staged,
        "canceled_enroute" if turned_back else "unit_clear": response.released,
    }
    staffing = {} if response.people is None else {"staffing": response.people}
    return {"reported_unit_id": response.unit.name[:255], **staffing, **_stamps(record, times)}


def _tactics(record: Record) -> dict[str, int | None]:
    board = record.board
    names = {rule.id: rule.neris for rule in board.profile.benchmarks if rule.neris in NERIS_TIMES}
    met: dict[str, list[Benchmark]] = {}
    for benchmark in board.benchmarks:
        if benchmark.key in names:
            met.setdefault(names[benchmark.key], []).append(benchmark)
    times: dict[str, int | None] = {}
    if board.command.history:
        times["command_established"] = board.command.history[0].stamp.at
    for name, benchmarks in met.items():
        if name in ENDINGS:
            whole = [benchmark for benchmark in benchmarks if benchmark.where is None]
            times[name] = max(benchmark.stamp.at for benchmark in whole or benchmarks)
        else:
            times.setdefault(name, min(benchmark.stamp.at for benchmark in benchmarks))
    type_ = detail(board, "neris_type")
    fire = type_.startswith("FIRE") if type_ in incident_types() else board.type.endswith("fire")
    return {name: at for name, at in times.items() if fire or name not in FIRE_ONLY}
