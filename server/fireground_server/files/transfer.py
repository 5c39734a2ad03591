"""Incident files, into and out of a server's database."""

from datetime import UTC, datetime
from typing import NamedTuple

from fireground_sync.api import IncidentSummary
from fireground_sync.board.readings import title
from fireground_sync.incident_file import BadFile, IncidentFile, Source, write_file

from ..access.caller import tidy
from ..errors import SetupError
from ..incidents.rows import Courier
from ..services import Services

LINES_AT_A_TIME = 2_000  # so that a running server's own writes get their turn


class Report(NamedTuple):
    summary: str
    refused: list[str]


async def list_incidents(services: Services, department: str | None) -> list[str]:
    chosen = await services.departments.named(department)
    return [_described(summary) for summary in await services.directory.of(chosen.id)]


async def export_incident(services: Services, department: str | None, wanted: str) -> bytes:
    chosen = await services.departments.named(department)
    incident = _find(await services.directory.of(chosen.id), wanted)
    logs = {
        id: [event.line for event in (await services.incidents.log(chosen.id, id)).events]
        for id in await services.incidents.group(chosen.id, incident)
    }
    named = await services.incidents.read(chosen.id, incident, lambda whole: title(whole.board))
    source = Source(title=named, sender="Server", department=chosen.id, department_name=chosen.name)
    return write_file(IncidentFile(source, logs))


async def import_incident(
    services: Services, department: str | None, file: IncidentFile, expected: str | None
) -> Report:
    chosen = await services.departments.named(department)
    named, first = tidy(file.source.title), next(iter(file.logs))
    if expected and not file.logs.keys() & await services.incidents.group(chosen.id, expected):
        raise BadFile(f'That file is from another incident: "{named}" ({first}).')
    courier = Courier("file", f"{tidy(file.source.sender) or 'another device'}'s file")
    added, refused, line_number = 0, [], 2
    for id, lines in file.logs.items():
        log = await services.incidents.log(chosen.id, id)
        before = len(log)
        for start in range(0, len(lines), LINES_AT_A_TIME):
            some = lines[start : start + LINES_AT_A_TIME]
            refused += [
                f"Line {line_number + start + refusal.index}: {tidy(refusal.reason)}"
                for refusal in await services.incidents.append(chosen.id, id, some, courier)
            ]
        added += len(log) - before
        line_number += len(lines)
    total = sum(map(len, file.logs.values()))
    counts = f"{added} new, {total - added - len(refused)} already here, {len(refused)} refused"
    foreign = file.source.department != chosen.id
    whose = f" It is from another department, {tidy(file.source.department_name)}." * foreign
    return Report(f'"{named}" ({first}): {counts}.{whose}', refused)


def _find(incidents: list[IncidentSummary], wanted: str) -> str:
    if any(wanted in (one.id, *one.joined) for one in incidents):
        return wanted
    spelled = wanted.casefold()
    matches = [one for one in incidents if spelled in (one.name.casefold(), one.address.casefold())]
    if len(matches) == 1:
        return matches[0].id
    if matches:
        listing = "\n".join(map(_described, matches))
        raise SetupError(f'Several incidents are "{wanted}". Give one\'s id:\n{listing}')
    raise SetupError(f'There is no incident "{wanted}". `fireground export` lists them.')


def _described(incident: IncidentSummary) -> str:
    started = datetime.fromtimestamp(incident.started_at // 1000, UTC)
    named = ", ".join(filter(None, (incident.name, incident.address))) or incident.type
    return f"{incident.id}  {started:%Y-%m-%d %H:%M} UTC  {tidy(named)}"
