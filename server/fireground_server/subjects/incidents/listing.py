"""Shows boards that were joined as one incident in a list."""

from msgspec.structs import replace

from fireground_sync.api import IncidentSummary
from fireground_sync.replica.joining import group


def as_one(
    summaries: list[IncidentSummary], claims: dict[str, list[str]], preferred: str | None
) -> list[IncidentSummary]:
    """A joined incident takes the id of the `preferred` log, or else of its oldest.

    It is listed where its most recently updated log was.
    """
    waiting = {summary.id: summary for summary in summaries}
    listed = []
    for summary in summaries:
        if summary.id not in waiting:
            continue
        ids = group(summary.id, lambda id: claims.get(id, []))
        parts = [waiting.pop(id) for id in ids if id in waiting]
        parts.sort(key=lambda part: (part.id != preferred, part.started_at, part.id))
        listed.append(
            replace(
                parts[0],
                name=next((part.name for part in parts if part.name), ""),
                address=next((part.address for part in parts if part.address), ""),
                updated_at=max(part.updated_at for part in parts),
                terminated=all(part.terminated for part in parts),
                joined=[part.id for part in parts[1:]],
            )
        )
    return listed
