"""How soon after a dead zone an order reaches a phone, beside y-websocket in the same Chromium.

Each trial has one phone of each kind, behind ports of their own. Both lose every packet for the
same spell, during which Command gives an order. The trials run side by side.
"""

import json
import os
import random
import sched
import statistics
import subprocess
import sys
import time
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

from playwright.sync_api import sync_playwright

from fireground_sync.actions import Arrive, Assign, Evacuate, Start
from fireground_sync.profiles import shipped_profile
from tests.browser.chromium import launch
from tests.browser.devices import Devices, open_incident, wait_until_installed
from tests.browser.proxy import Proxy
from tests.browser.taps import expect_synced
from tests.browser.waiting import eventually
from tests.ports import free_port

from . import namespace
from .browser import built_app
from .running import BUILD, HERE, fresh_server

ROW = "signal_return"
TRIALS, SHORTEST_SECONDS, LONGEST_SECONDS = 20, 12, 70
SETTLE_SECONDS = 5
STAGGER_SECONDS = 15  # so that the silence begins at no particular point between heartbeats
PATIENCE_SECONDS, RUN_SECONDS = 90, 420
Y_BUNDLE = BUILD / "y-websocket-page.js"

WATCH_FOR_ORDER = """() => {
  const mentions = () => document.body.textContent.match(/evacuat/gi)?.length ?? 0;
  const before = mentions();
  new MutationObserver(() => {
    if (mentions() > before) globalThis.orderSeenAt ??= Date.now();
  }).observe(document.body, { subtree: true, childList: true, characterData: true });
}"""


def signal_return():
    """The app's mean delay over y-websocket's."""
    if reason := namespace.obstacle():
        return {ROW: f"not measured: it needs nftables in a network namespace ({reason})"}
    bundler = HERE.parents[1] / "pwa/node_modules/.bin/rolldown"
    options = ["--format", "iife", "--platform", "browser", "--file", Y_BUNDLE]
    subprocess.run(
        [bundler, HERE / "y-websocket-page.ts", *options], check=True, stdout=subprocess.DEVNULL
    )
    delays = namespace.run_inside(__name__, built_app(), seconds=RUN_SECONDS)
    means = {name: statistics.mean(each) for name, each in delays.items()}
    figures = {ROW: means["fireground"] / means["y_websocket"]}
    for name, each in delays.items():
        figures |= {f"{ROW}.{name}_s": means[name], f"{ROW}.{name}_worst_s": max(each)}
    return figures


class Phone:
    """A page, the port that it reaches its server by, and how Command gives it an order."""

    def __init__(self, page, port, give_order):
        self.page, self.port, self.give_order = page, port, give_order
        self.signal_back_at = self._seen_at = None

    def collect(self):
        """Closes the page once it has the order, since its alarm would slow the other trials."""
        if not self._seen_at:
            self._seen_at = self.page.evaluate("globalThis.orderSeenAt")
            if self._seen_at:
                self.page.close()
        return self._seen_at

    def delay(self):
        """In seconds. The page noted the time itself, so it does not matter when this is asked."""
        left = self.signal_back_at + PATIENCE_SECONDS - time.time()
        seen_at = eventually(self.collect, left)
        delay = seen_at / 1e3 - self.signal_back_at
        if delay < 0:
            raise RuntimeError("An order arrived while packets were being dropped.")
        return delay


def _fireground_phone(browser, server, stack):
    office = stack.enter_context(server.new_department())  # so that trials hear nothing of others
    incident = office.incident()
    incident.record(Start(shipped_profile("nims")))
    incident.record(Arrive(unit="E1", crew=4))
    incident.record(Assign(unit="E1", to="Division 1"))
    incident.sync()
    devices = stack.enter_context(closing(Devices(browser, server, office)))
    page = devices.phone()
    wait_until_installed(page)
    open_incident(page, incident)
    expect_synced(page)
    page.evaluate(WATCH_FOR_ORDER)

    def give_order():
        incident.record(Evacuate())
        incident.sync()

    return Phone(page, devices.link(page).port, give_order)


@contextmanager
def _y_server():
    port = free_port()
    command = ["node", HERE / "node_modules/@y/websocket-server/src/server.js"]
    options = {"PATH": os.environ["PATH"], "HOST": "127.0.0.1", "PORT": str(port)}
    with subprocess.Popen(command, env=options, stdout=subprocess.PIPE) as process:
        try:
            process.stdout.readline()  # it says that it is running
            yield port
        finally:
            process.kill()


def _y_page(browser, port, rooms):
    page = browser.new_page()
    page.goto(f"http://127.0.0.1:{port}/")
    page.add_script_tag(path=Y_BUNDLE)
    for room in rooms:
        page.evaluate("([url, room]) => join(url, room)", [f"ws://127.0.0.1:{port}", room])
    return page


def _y_phones(browser, stack):
    port = stack.enter_context(_y_server())
    rooms = [f"fire{number}" for number in range(TRIALS)]
    command = _y_page(browser, port, rooms)
    for room in rooms:
        link = stack.enter_context(closing(Proxy(port)))
        page = _y_page(browser, link.port, [room])
        yield Phone(page, link.port, lambda room=room: command.evaluate("(r) => order(r)", room))


def _pass_through_dead_zones(loopback, trials):
    """The spells are evenly spread from the shortest to the longest."""

    def restore(phones):
        for phone in phones:
            phone.signal_back_at = time.time()
        loopback.restore(*(phone.port for phone in phones))

    rng, plan = random.Random(1), sched.scheduler()
    for number, phones in enumerate(trials):
        begins = SETTLE_SECONDS + rng.uniform(0, STAGGER_SECONDS)
        lasts = SHORTEST_SECONDS + (LONGEST_SECONDS - SHORTEST_SECONDS) * number / (TRIALS - 1)
        ordered = begins + rng.uniform(1, lasts - 1)
        plan.enter(begins, 0, loopback.drop, [phone.port for phone in phones])
        for phone in phones:
            plan.enter(ordered, 0, phone.give_order)
            plan.enter(begins + lasts + SETTLE_SECONDS, 0, phone.collect)
        plan.enter(begins + lasts, 0, restore, [phones])
    plan.run()


def _delays(loopback, app):
    with fresh_server(app) as (server, _), sync_playwright() as playwright, ExitStack() as stack:
        browser = launch(playwright)
        ours = [_fireground_phone(browser, server, stack) for _ in range(TRIALS)]
        theirs = list(_y_phones(browser, stack))
        _pass_through_dead_zones(loopback, zip(ours, theirs, strict=True))
        return {
            "fireground": [phone.delay() for phone in ours],
            "y_websocket": [phone.delay() for phone in theirs],
        }


if __name__ == "__main__":
    print(json.dumps(_delays(namespace.Loopback(sys.argv[1]), Path(sys.argv[2]))))
