"""How much of each incident's log the database holds, without reading its events."""

from collections.abc import Collection
from typing import NamedTuple

from sqlmodel import col, select
from sqlmodel.ext.asyncio.session import AsyncSession

from .database import Database
from .tables import IncidentKey, IncidentRow


class Extent(NamedTuple):
    size: int  # in events
    digest: int


async def read_extents(
    database: Database, keys: Collection[IncidentKey], session: AsyncSession | None = None
) -> dict[IncidentKey, Extent]:
    """An incident that the database does not have yet is empty."""
    query = select(IncidentRow.department, IncidentRow.id, IncidentRow.size, IncidentRow.digest)
    query = query.where(
        col(IncidentRow.department).in_({department for department, _ in keys}),
        col(IncidentRow.id).in_([incident for _, incident in keys]),
    )
    rows = await database.rows(query, session) if keys else ()
    found = {(row.department, row.id): Extent(row.size, int(row.digest, 16)) for row in rows}
    return {key: found.get(key, Extent(0, 0)) for key in keys}
