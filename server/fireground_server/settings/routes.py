"""The documents that a department's devices keep a copy of."""

from fireground_sync.api import Settings

from ..access.guards import DEVICE
from ..onscene import laptops
from ..web.call import Call
from ..web.route import route


@route("GET", "/settings", DEVICE)
async def read_settings(call: Call) -> Settings:
    """The department's public documents. A device invited to one incident gets none."""
    if call.caller.confined:
        return Settings(documents={})
    documents = await call.services.documents.public(call.department)
    return Settings(documents=documents | await laptops.settings(call.services, call.department))


routes = [read_settings]
