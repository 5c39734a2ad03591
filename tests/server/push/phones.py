"""A department whose phones have subscribed, at a fire."""

from fireground_server.subjects.push.wire import PushStatus
from fireground_sync import actions as do
from fireground_sync.profiles import DEFAULT, shipped_profile
from tests.server.support import FIRE, eventually

APP = "https://fire.example.org"


def status(client):
    return client.request("GET", "/push", PushStatus)


def send_test(client):
    return client.request("POST", "/push/test", PushStatus)


def subscribe(client, mailbox, **fields):
    body = {"v": 1, "endpoint": mailbox.endpoint, "server_key": mailbox.server_key, "origin": APP}
    return client.request("PUT", "/push/subscription", PushStatus, body | mailbox.keys | fields)


def record(replica, *actions):
    for action in actions:
        replica.record(action)
    replica.sync()
    return replica


class Department:
    def __init__(self, server, service, department=None):
        self.server = server
        self.service = service
        self.department = department
        self.admin = self.client("admin", "BC1")
        self._marker = self.phone("Marker", opened=["markers1"])
        self._marks = self.admin.incident("markers1")

    def client(self, role="member", name="", **options):
        return self.server.client(role, name, department=self.department, **options)

    def phone(self, name, role="member", incident=None, **fields):
        """A mailbox, with its device's `client`."""
        client = self.client(role, name, incident=incident)
        mailbox = self.service.subscribe(status(client).server_key)
        mailbox.client = client
        assert subscribe(client, mailbox, **fields).subscribed
        return mailbox

    def fire(self, id=FIRE, *, drill=False, client=None):
        """E1 leads Division 1. L2 leads Division 2, with E7."""
        return record(
            (client or self.admin).incident(id),
            do.Start(profile=shipped_profile(DEFAULT), drill=drill),
            do.SetDetail("address", "12 Elm St"),
            *(do.Arrive(unit, 3) for unit in ("E1", "L2", "E7")),
            do.Appoint("E1", "Division 1"),
            do.Appoint("L2", "Division 2"),
            do.Assign("E7", "Division 2"),
        )

    def settle(self):
        """Sends two later alarms through the server in turn, so that what was due has come."""
        for _ in range(2):
            count = len(self._marker.messages)
            record(self._marks, do.DeclareMayday())
            eventually(lambda count=count: len(self._marker.messages) > count)
