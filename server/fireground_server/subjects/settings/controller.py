"""The documents that a department's devices keep a copy of."""

from litestar import Controller, get, put
from litestar.di import NamedDependency
from litestar.params import JSONBody

from fireground_server.storage.documents import Documents
from fireground_server.subjects.access.caller import Caller
from fireground_server.subjects.access.guards import ADMIN, DEVICE
from fireground_server.subjects.onscene.laptops import Laptops
from fireground_sync.api import Retention, Settings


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

    @put("/settings/retention", guards=[ADMIN])
    async def set_retention(
        self,
        data: JSONBody[Retention],
        caller: NamedDependency[Caller],
        documents: NamedDependency[Documents],
        now: NamedDependency[int],
    ) -> Retention:
        """Sets how long devices keep an ended incident. The server keeps every one."""
        kept = f"for {data.days} day{'s' * (data.days > 1)}" if data.days else "for ever"
        change = caller.change("settings", f"Set devices to keep ended incidents {kept}", now)
        await documents.put(caller.department.id, "retention", data, change=change)
        return data
