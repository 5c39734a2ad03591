"""From the switch on a phone, through the server and a push service, to the service worker.

The browser's own push service is on the internet, so the page is handed a subscription at one on
loopback. The headless browser shows no notifications, so the worker's are noted instead.
"""

import json

import pytest
from playwright.sync_api import expect

from fireground_sync import actions as do
from tests.push_service import push_service

from .devices import open_incident, wait_until_installed
from .scenes import house_fire
from .server import Server
from .taps import Hand, card, expect_synced
from .waiting import eventually

CHECK = "Alerts while locked"
SUBSCRIBE_ON_LOOPBACK = """
    const kept = () => {
        const saved = JSON.parse(localStorage.subscription ?? "null");
        const key = saved && Uint8Array.fromBase64(saved.key, { alphabet: "base64url" }).buffer;
        return saved && {
            endpoint: saved.endpoint,
            options: { applicationServerKey: key },
            toJSON: () => saved,
            unsubscribe: async () => localStorage.removeItem("subscription"),
        };
    };
    PushManager.prototype.getSubscription = async () => kept();
    PushManager.prototype.subscribe = async ({ applicationServerKey }) => {
        localStorage.subscription = JSON.stringify(await newMailbox(applicationServerKey));
        return kept();
    };
    const permission = () => localStorage.permission ?? "default";
    Object.defineProperty(Notification, "permission", { get: permission });
    Notification.requestPermission = async () => (localStorage.permission ??= "granted");
"""
NOTE_NOTIFICATIONS = """() => {
    self.shown = [];
    registration.showNotification = async (title, options) => shown.push({ title, ...options });
}"""
TAP_THE_LAST = """() => {
    const tap = new Event("notificationclick");
    const notification = { ...shown.at(-1), close() {} };
    dispatchEvent(Object.assign(tap, { notification, waitUntil: (work) => work.catch(() => {}) }));
}"""


@pytest.fixture(scope="module")
def service():
    with push_service() as running:
        yield running


@pytest.fixture(scope="module")
def server(service, static, tmp_path_factory):
    server = Server(tmp_path_factory.mktemp("push"), static, "--push-host", service.origin)
    server.start()
    yield server
    server.kill()


class Phone:
    """On the readiness page."""

    def __init__(self, page, service):
        self.page, self.hand, self.check = page, Hand(page), card(page, CHECK)
        self.mailboxes, self._service = [], service
        page.context.expose_function("newMailbox", self._new_mailbox)
        page.context.add_init_script(SUBSCRIBE_ON_LOOPBACK)
        wait_until_installed(page)
        page.reload()
        self.hand.tap("Is this device ready?")
        (self.worker,) = page.context.service_workers
        self.worker.evaluate(NOTE_NOTIFICATIONS)

    def turn_on(self):
        self.hand.tap("Turn on")
        expect(self.check).to_contain_text("✓ Yes")
        return self.mailboxes[-1]

    def deliver(self, message):
        """Returns the notification that the worker makes of it."""
        before, found = self.worker.evaluate("shown.length"), []
        browser = self.page.context.new_cdp_session(self.page)
        browser.on("ServiceWorker.workerRegistrationUpdated", found.append)
        browser.send("ServiceWorker.enable")
        origin = eventually(
            lambda: self.page.evaluate("location.origin") if found else self._idle()
        )
        (registration,) = found[0]["registrations"]
        push = {"origin": origin, "registrationId": registration["registrationId"], "data": message}
        browser.send("ServiceWorker.deliverPushMessage", push)
        return eventually(lambda: self.worker.evaluate("shown")[before:])[0]

    def _idle(self):
        self.page.wait_for_timeout(10)  # Playwright hears events only while it is called

    def _new_mailbox(self, key):
        self.mailboxes.append(mailbox := self._service.subscribe(key))
        return {"endpoint": mailbox.endpoint, "keys": mailbox.keys, "key": key}


def test_a_mayday_reaches_the_worker_and_a_tap_opens_its_incident(devices, service, incident):
    phone = Phone(devices.phone("Chief"), service)
    expect(phone.check).to_contain_text("⚠ No")
    mailbox = phone.turn_on()
    assert phone.deliver(mailbox.messages[0])["title"] == "Fireground test"

    def names_the_incident(response):
        request = response.request
        return request.method == "PUT" and incident.id in json.dumps(request.post_data_json)

    with phone.page.expect_response(names_the_incident):
        open_incident(phone.page, house_fire(incident))
    expect_synced(phone.page)
    phone.hand.more("All incidents")
    devices.link(phone.page).cut()  # so that only the notification can tell it
    incident.record(do.DeclareMayday(unit="E7", location="<b>Floor 2</b>"))
    incident.sync()
    shown = phone.deliver(eventually(lambda: mailbox.messages[1:])[0])
    assert shown["title"] == "MAYDAY: E7"
    assert shown["body"].startswith("<b>Floor 2</b>.")
    phone.worker.evaluate(TAP_THE_LAST)
    phone.page.wait_for_url(f"**/#/incident/{incident.id}")
    assert phone.deliver("not JSON")["title"] == "Fireground"


def test_readiness_says_no_whenever_a_notification_would_not_come(devices, service):
    phone = Phone(devices.phone("Chief", role="admin"), service)
    mailbox = phone.turn_on()
    mailbox.answers = [(403, {})]
    phone.hand.tap("Send a test")
    expect(phone.check).to_contain_text("⚠ No")
    phone.page.reload()
    expect(phone.check).to_contain_text("refused the message")

    mailbox.answers = [(410, {})]
    phone.hand.tap("Send a test")
    expect(phone.check).to_contain_text("not subscribed")
    phone.page.reload()
    expect(phone.check).to_contain_text("✓ Yes")
    assert len(phone.mailboxes) == 2, "the ended subscription is replaced at the next launch"

    phone.hand.tap("Stop for all")
    expect(phone.check).to_contain_text("An administrator has turned this off")
    phone.hand.tap("Allow")
    expect(phone.check).to_contain_text("✓ Yes")
    phone.hand.tap("Turn off")
    eventually(lambda: phone.page.evaluate("!localStorage.subscription"))
    phone.page.evaluate("localStorage.permission = 'denied'")
    phone.page.reload()
    expect(phone.check).to_contain_text("Notifications are blocked")
