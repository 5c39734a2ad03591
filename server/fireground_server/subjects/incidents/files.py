"""Incident files, into and out of a server's database."""

from datetime import UTC, datetime
from typing import NamedTuple

from fireground_server.core.errors import SetupError
from fireground_server.core.text import one_line
from fireground_sync.api import Department, IncidentSummary
from fireground_sync.board.readings import title
from fireground_sync.sharing.incident_file import BadFile, IncidentFile, Source, write_file

from .delivery import Courier
from .directory import Directory
from .service import Incidents

LINES_AT_A_TIME = 2_000  # so that a running server's own writes get their turn


class ImportResult(NamedTuple):
    summary: str
    refused: list[str]


async def export_incident(
    incidents: Incidents, directory: Directory, department: Department, wanted: str
) -> bytes:
    incident = _find(await directory.of(department.id), wanted)
    logs = {
        id: [event.line for event in (await incidents.log(department.id, id)).events]
        for id in await incidents.group(department.id, incident)
    }
    named = await incidents.read(department.id, incident, lambda whole: title(whole.board))
    source = Source(
        title=named, sender="Server", department=department.id, department_name=department.name
    )
    return write_file(IncidentFile(source, logs))


async def import_incident(
    incidents: Incidents, department: Department, file: IncidentFile, expected: str | None
) -> ImportResult:
    named, first = one_line(file.source.title), next(iter(file.logs))
    if expected and not file.logs.keys() & await incidents.group(department.id, expected):
        raise BadFile(f'That file is from another incident: "{named}" ({first}).')
    courier = Courier("file", f"{one_line(file.source.sender) or 'another device'}'s file")
    added, refused, line_number = 0, [], 2
    for id, lines in file.logs.items():
        log = await incidents.log(department.id, id)
        before = len(log)
        for start in range(0, len(lines), LINES_AT_A_TIME):
            some = lines[start : start + LINES_AT_A_TIME]
            refused += [
                f"Line {line_number + start + refusal.index}: {one_line(refusal.reason)}"
                for refusal in await incidents.append(department.id, id, some, courier)
            ]
        added += len(log) - before
        line_number += len(lines)
    total = sum(map(len, file.logs.values()))
    counts = f"{added} new, {total - added - len(refused)} already here, {len(refused)} refused"
    foreign = file.source.department != department.id
    whose = f" It is from another department, {one_line(file.source.department_name)}." * foreign
    return ImportResult(f'"{named}" ({first}): {counts}.{whose}', refused)


def _find(incidents: list[IncidentSummary], wanted: str) -> str:
    if any(wanted in (one.id, *one.joined) for one in incidents):
        return wanted
    spelled = wanted.casefold()
    matches = [one for one in incidents if spelled in (one.name.casefold(), one.address.casefold())]
    if len(matches) == 1:
        return matches[0].id
    if matches:
        listing = "\n".join(map(describe, matches))
        raise SetupError(f'Several incidents are "{wanted}". Give one\'s id:\n{listing}')
    raise SetupError(f'There is no incident "{wanted}". `fireground export` lists them.')


def describe(incident: IncidentSummary) -> str:
    started = datetime.fromtimestamp(incident.started_at // 1000, UTC)
    named = ", ".join(filter(None, (incident.name, incident.address))) or incident.type
    return f"{incident.id}  {started:%Y-%m-%d %H:%M} UTC  {one_line(named)}"
