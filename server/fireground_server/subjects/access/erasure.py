"""What a lost device may erase: only what this server holds now.

The device's own record of what was confirmed will not do, as a restore may have made it untrue.
"""

import hashlib

from sqlmodel import select

from fireground_server.storage.database import Database
from fireground_server.storage.tables import EventRow
from fireground_sync.api import Erasure, ErasureRequest

from .caller import Caller


async def erasure(database: Database, caller: Caller, request: ErasureRequest) -> Erasure:
    """Names no entry but those that the device shows it already has."""
    query = select(EventRow.line).where(
        EventRow.department == caller.department.id, EventRow.incident == request.incident
    )
    lines = await database.rows(query) if request.fingerprints else []
    ours = {hashlib.sha256(line.encode()).hexdigest()[:16] for line in lines}
    held = [fingerprint for fingerprint in request.fingerprints if fingerprint in ours]
    return Erasure(v=1, device=caller.device.id, held=held)
