"""The documents that a department's devices keep a copy of."""

from litestar import Controller, get
from litestar.di import NamedDependency

from fireground_server.storage.documents import Documents
from fireground_server.subjects.access.caller import Caller
from fireground_server.subjects.access.guards import DEVICE
from fireground_server.subjects.onscene.laptops import Laptops
from fireground_sync.api import Settings


class SettingsController(Controller):
    tags = ["settings"]

    @get("/settings", guards=[DEVICE])
    async def read_settings(
        self,
        caller: NamedDependency[Caller],
        documents: NamedDependency[Documents],
        laptops: NamedDependency[Laptops],
    ) -> Settings:
        """The department's public documents. A device invited to one incident gets none."""
        if caller.confined:
            return Settings(documents={})
        public = await documents.public(caller.department.id)
        return Settings(documents=public | await laptops.settings(caller.department.id))
