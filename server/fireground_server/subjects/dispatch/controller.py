"""The webhook for a CAD system, and its key."""

from litestar import Controller, delete, get, post
from litestar.di import NamedDependency
from litestar.handlers import BaseRouteHandler
from litestar.params import JSONBody

from fireground_server.core.clock import check_zone
from fireground_server.storage.documents import Documents
from fireground_server.subjects.access.caller import Caller
from fireground_server.subjects.access.guards import ADMIN, Connection, Guard, bearer_token
from fireground_server.web.requests import AnyRequest

from .feed import Feed
from .keys import DOCUMENT, identify, make_key, stored_key
from .message import CadCall, CadReceipt
from .wire import FeedKey, FeedKeyRequest, FeedStatus


class DispatchKeyGuard(Guard):
    async def __call__(self, connection: Connection, _: BaseRouteHandler) -> None:
        documents = connection.app.state.documents
        connection.scope["auth"] = await identify(documents, bearer_token(connection))


CAD = DispatchKeyGuard("a CAD system, with the department's dispatch key as its token")


class DispatchController(Controller):
    path = "/dispatch"
    tags = ["dispatch"]

    @post(guards=[CAD], status_code=200, opt={"errors": (422,)})
    async def receive_call(
        self, request: AnyRequest, data: JSONBody[CadCall], feed: NamedDependency[Feed]
    ) -> CadReceipt:
        """Opens or updates the incident for a call.

        Messages may repeat and come in any order. None overrides what an officer recorded.
        """
        return await feed.receive(request.auth, data)

    @get("/key", guards=[ADMIN])
    async def read_feed_status(
        self, caller: NamedDependency[Caller], documents: NamedDependency[Documents]
    ) -> FeedStatus:
        """Whether the department has a dispatch key."""
        key = await stored_key(documents, caller.department.id)
        return FeedStatus(made_at=key.made_at if key else None, zone=key.zone if key else "")

    @post("/key", guards=[ADMIN], status_code=200, opt={"errors": (422,)})
    async def make_feed_key(
        self,
        data: JSONBody[FeedKeyRequest],
        caller: NamedDependency[Caller],
        documents: NamedDependency[Documents],
        now: NamedDependency[int],
    ) -> FeedKey:
        """Makes the dispatch key, in place of any other."""
        check_zone(data.zone)
        key = await make_key(documents, caller.department.id, data.zone, now, caller.device.id)
        return FeedKey(key=key)

    @delete("/key", guards=[ADMIN])
    async def remove_feed_key(
        self,
        caller: NamedDependency[Caller],
        documents: NamedDependency[Documents],
        now: NamedDependency[int],
    ) -> None:
        """Turns the dispatch feed off."""
        change = caller.change("key", "Removed the dispatch key", now)
        await documents.delete(caller.department.id, DOCUMENT, change=change)
