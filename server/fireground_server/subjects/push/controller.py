"""A device's push subscription, and the department's switch."""

from litestar import Controller, delete, get, post, put
from litestar.di import NamedDependency
from litestar.params import JSONBody

from fireground_server.subjects.access.caller import Caller
from fireground_server.subjects.access.guards import ADMIN, OFFICER
from fireground_sync.errors import Refused

from .notifier import Notifier
from .sender import UNKNOWN_SERVICE, Sender
from .subscriptions import Subscriptions
from .wire import PushPolicy, PushStatus, PushSubscription


class PushController(Controller):
    path = "/push"
    tags = ["push"]

    @get(guards=[OFFICER])
    async def read_push_status(
        self, caller: NamedDependency[Caller], subscriptions: NamedDependency[Subscriptions]
    ) -> PushStatus:
        """The key to subscribe with, and whether this device can be reached."""
        return await subscriptions.status(caller)

    @put("/subscription", guards=[OFFICER], opt={"errors": (409, 422)})
    async def subscribe(
        self,
        data: JSONBody[PushSubscription],
        caller: NamedDependency[Caller],
        subscriptions: NamedDependency[Subscriptions],
        push_sender: NamedDependency[Sender],
    ) -> PushStatus:
        """Sets this device's one subscription. Its endpoint must be at a known push service."""
        if not push_sender.allows(data.endpoint):
            raise Refused(422, UNKNOWN_SERVICE)
        await subscriptions.save(caller.device.id, data)
        return await subscriptions.status(caller)

    @delete("/subscription", guards=[OFFICER])
    async def unsubscribe(
        self, caller: NamedDependency[Caller], subscriptions: NamedDependency[Subscriptions]
    ) -> None:
        """Stops messages to this device."""
        await subscriptions.remove(caller.device.id)

    @post("/test", guards=[OFFICER], status_code=200, opt={"errors": (409,)})
    async def send_test_push(
        self,
        caller: NamedDependency[Caller],
        subscriptions: NamedDependency[Subscriptions],
        notifier: NamedDependency[Notifier],
    ) -> PushStatus:
        """Sends this device a test, and waits to hear whether its push service took it."""
        await notifier.send_test(caller)
        return await subscriptions.status(caller)

    @put("/policy", guards=[ADMIN])
    async def set_push_policy(
        self,
        data: JSONBody[PushPolicy],
        caller: NamedDependency[Caller],
        subscriptions: NamedDependency[Subscriptions],
    ) -> PushStatus:
        """Turns push off or on for the department. Subscriptions are kept meanwhile."""
        await subscriptions.set_policy(caller.department.id, data, caller.device.id)
        return await subscriptions.status(caller)
