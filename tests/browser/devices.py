"""Tablets and phones: each a browser profile of its own, behind a link of its own."""

from urllib.parse import urlsplit

from playwright.sync_api import expect

from .proxy import Proxy
from .waiting import PATIENCE_SECONDS, eventually

TABLET, PHONE = (1280, 800), (390, 844)
VIOLATION = "Content security policy violated:"
REPORT_VIOLATIONS = f"""
    addEventListener("securitypolicyviolation", (event) =>
        console.error("{VIOLATION}", event.violatedDirective, event.blockedURI, event.sourceFile));
"""


class Devices:
    """Pages come back on the incident list. Other options go to Playwright's `new_context`."""

    def __init__(self, browser, server, office):
        self.faults = []  # any of these fails the test
        self.on_scene = set()  # hosts and ports, which are no third party
        self._browser = browser
        self._server = server
        self._office = office
        self._links = {}

    def tablet(self, name="Command tablet", *, role="admin", **options):
        return self.enrolled(name, role=role, **{"size": TABLET} | options)

    def phone(self, name="Phone", *, role="member", **options):
        return self.enrolled(name, role=role, **{"size": PHONE} | options)

    def enrolled(self, name, *, role, incident=None, **options):
        page = self.stranger(**options)
        self.join(page, self._office.code(role, name, incident=incident).code)
        return page

    def stranger(self, *, size=PHONE, host="127.0.0.1", browser=None, **options):
        """A blank page on a device that has never seen the app. `page.goto("/")` opens it."""
        link = Proxy(self._server.port)
        origin = f"{host}:{link.port}"
        usual = {
            "base_url": f"http://{origin}",
            "viewport": {"width": size[0], "height": size[1]},
            "has_touch": True,
            "is_mobile": True,
            "locale": "en-US",
            "timezone_id": "America/New_York",
        }
        context = (browser or self._browser).new_context(**usual | options)
        self._links[context] = link
        context.set_default_timeout(PATIENCE_SECONDS * 1000)
        context.add_init_script(REPORT_VIOLATIONS)
        context.on("weberror", lambda web: self.faults.append(web.error.stack or web.error.message))
        context.on("console", self._note_violation)
        context.on("request", lambda request: self._note_third_party(request.url, origin))
        return context.new_page()

    def join(self, page, code):
        page.goto(f"/#/join/{code}")
        button = page.get_by_role("button", name="Join", exact=True)
        button.wait_for()
        if (agency := page.get_by_label("Your department")).is_visible():
            agency.fill("Lakeside")
        button.tap()
        expect(page.get_by_label("Code", exact=True)).to_be_hidden()

    def link(self, page):
        """The proxy between this page's device and the server."""
        return self._links[page.context]

    def close(self):
        while self._links:
            context, link = self._links.popitem()
            context.close()
            link.close()

    def _note_violation(self, message):
        if message.text.startswith(VIOLATION):
            self.faults.append(message.text)

    def _note_third_party(self, url, origin):
        parts = urlsplit(url)
        if parts.scheme not in ("data", "blob") and parts.netloc not in (origin, *self.on_scene):
            self.faults.append(f"Request to a third party: {url}")


def wait_until_installed(page):
    """After this the app starts, and opens every screen, with its link cut."""
    eventually(lambda: page.evaluate("navigator.serviceWorker.controller?.state === 'activated'"))


def open_incident(page, incident):
    page.goto(f"/#/incident/{incident.id}")
