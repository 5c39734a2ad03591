"""The webhook for a CAD system, and its key."""

from ..access.guards import ADMIN, Guard
from ..web.call import Call
from ..web.route import route
from .feed import Feed
from .keys import DOCUMENT, identify, make_key, stored_key
from .message import CadCall, CadReceipt, check_zone
from .wire import FeedKey, FeedKeyRequest, FeedStatus


async def _check_key(call: Call) -> None:
    call.request.state.feed_key = await identify(call.services.documents, call.bearer)


CAD = Guard("a CAD system, with the department's dispatch key as its token", key=_check_key)


@route("POST", "/dispatch", CAD, errors=(422,))
async def receive_call(call: Call, body: CadCall) -> CadReceipt:
    """Opens or updates the incident for a call.

    Messages may repeat and come in any order. None overrides what an officer recorded.
    """
    state = call.request.app.state
    if "feed" not in state:
        state.feed = Feed(call.services)
    feed: Feed = state.feed
    return await feed.receive(call.request.state.feed_key, body)


@route("GET", "/dispatch/key", ADMIN)
async def read_feed_status(call: Call) -> FeedStatus:
    """Whether the department has a dispatch key."""
    key = await stored_key(call.services.documents, call.department)
    return FeedStatus(made_at=key.made_at if key else None, zone=key.zone if key else "")


@route("POST", "/dispatch/key", ADMIN, errors=(422,))
async def make_feed_key(call: Call, body: FeedKeyRequest) -> FeedKey:
    """Makes the dispatch key, in place of any other."""
    check_zone(body.zone)
    return FeedKey(
        key=await make_key(call.services.documents, call.department, body.zone, call.now)
    )


@route("DELETE", "/dispatch/key", ADMIN)
async def remove_feed_key(call: Call) -> None:
    """Turns the dispatch feed off."""
    await call.services.documents.delete(call.department, DOCUMENT)


routes = [receive_call, read_feed_status, make_feed_key, remove_feed_key]
