"""The measures of the built app, in Chromium."""

import random
import statistics
import subprocess
import time
from contextlib import contextmanager
from functools import cache

from playwright.sync_api import sync_playwright

from fireground_sync.exchange import readable
from tests.browser.chromium import launch
from tests.browser.devices import Devices, open_incident, wait_until_installed
from tests.browser.taps import expect_synced, tile

from .running import BUILD, HERE, fresh_server, node

ASSIGNMENTS, SLOWDOWN = 60, 4
IDLE_PAUSE_SECONDS, IDLE_PAUSES, OTHER_DEVICES = 45, 2, 11

# From the finger lifting to the end of the first frame in which `selector` matches.
# The page reports it unasked, since a question would run on the thread that is being timed.
WATCH = """(selector) => {
  addEventListener("pointerup", ({ timeStamp }) => {
    const frame = () => {
      if (!document.querySelector(selector)) return requestAnimationFrame(frame);
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => console.info(`painted ${performance.now() - timeStamp}`);
      port2.postMessage(null);
    };
    requestAnimationFrame(frame);
  }, { once: true, capture: true });
}"""

# The least that any app could do: store one value, and then show it.
BARE = """<meta name="viewport" content="width=device-width"><button>0</button><script>
  const opening = indexedDB.open("bare");
  opening.onupgradeneeded = () => opening.result.createObjectStore("taps");
  document.querySelector("button").onclick = ({ target }) => {
    const count = Number(target.textContent) + 1;
    const write = opening.result.transaction("taps", "readwrite", { durability: "strict" });
    write.objectStore("taps").put(count, count);
    write.oncomplete = () => Object.assign(target, { id: `tap${count}`, textContent: count });
  };
</script>"""


@cache
def built_app():
    folder = BUILD / "bench-app"
    command = ["npm", "run", "--silent", "build", "--", "--outDir", folder, "--emptyOutDir"]
    subprocess.run(command, cwd=HERE.parents[1] / "pwa", check=True)
    return folder


@contextmanager
def _tablet():
    """With an incident of 2,000 actions open, and synced."""
    with fresh_server(built_app()) as (server, office), sync_playwright() as playwright:
        incident = office.incident(events=readable(node("lines.ts")))
        incident.sync()
        devices = Devices(launch(playwright), server, office)
        try:
            page = devices.tablet()
            wait_until_installed(page)
            open_incident(page, incident)
            page.locator("[data-unit]").first.wait_for()
            expect_synced(page)
            yield page, incident, devices.link(page)
        finally:
            devices.close()


def _tap(page, target, outcome):
    target.evaluate("(element) => element.scrollIntoView({ block: 'center' })")
    page.wait_for_timeout(300)  # a quick officer
    box = target.bounding_box()
    page.evaluate(WATCH, outcome)
    with page.expect_console_message(lambda said: said.text.startswith("painted ")) as report:
        page.touchscreen.tap(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
    return float(report.value.text.split()[1])


def _slow_down(page):
    page.context.new_cdp_session(page).send("Emulation.setCPUThrottlingRate", {"rate": SLOWDOWN})


def _bare_taps(tablet):
    page = tablet.context.browser.new_page(viewport=tablet.viewport_size, has_touch=True)
    page.route("**", lambda route: route.fulfill(content_type="text/html", body=BARE))
    page.goto(tablet.url)
    tablet.close()
    _slow_down(page)
    return [_tap(page, page.locator("button"), f"#tap{n + 1}") for n in range(ASSIGNMENTS)]


def taps():
    """The 95th percentile of the slower kind of tap, and its ratio to the one-button page's."""
    rng, selecting, assigning = random.Random(1), [], []
    with _tablet() as (page, incident, _):
        board = incident.board
        places = {p.key: p.name for p in board.positions if p.type != "branch"}
        where = {u.name: places.get(u.position) for u in board.units if u.status == "on_scene"}
        _slow_down(page)
        for _ in range(ASSIGNMENTS):
            unit = rng.choice(list(where))
            where[unit] = rng.choice([name for name in places.values() if name != where[unit]])
            target = page.locator(f'[data-place="{where[unit]}"]').first
            shown = f'[data-unit="{unit}"]'
            selecting.append(_tap(page, tile(page, unit), f'{shown}[aria-pressed="true"]'))
            assigning.append(_tap(page, target, f'section[aria-label="{where[unit]}"] {shown}'))
        bare = _bare_taps(page)
    figures = {}
    for name, times in {"selecting": selecting, "assigning": assigning, "bare": bare}.items():
        figures[f"tap_ms.{name}"] = statistics.quantiles(times, n=20, method="inclusive")[-1]
        figures[f"tap_ms.{name}_median"] = statistics.median(times)
    slower = max(figures["tap_ms.selecting"], figures["tap_ms.assigning"])
    return {"tap_ms": slower, "tap_ms.over_bare": slower / figures["tap_ms.bare"]} | figures


def idle():
    """The other devices sync as idle ones do, since the tablet is told when each last did."""
    with _tablet() as (page, incident, link):
        office = incident.client
        clients = [
            office.join(office.url, office.code("member", f"Captain {number}").code)
            for number in range(OTHER_DEVICES)
        ]
        others = [client.incident(incident.id, events=incident.log.events) for client in clients]

        def bytes_in(seconds):
            before, began = link.bytes, time.monotonic()
            for other in others:
                other.sync()
            page.wait_for_timeout(max(began + seconds - time.monotonic(), 0) * 1000)
            return link.bytes - before

        bytes_in(0)
        before = link.bytes
        page.evaluate("dispatchEvent(new Event('online'))")
        page.wait_for_timeout(5_000)
        waking = link.bytes - before  # more than the refresh that it makes twice an hour
        steady = sum(bytes_in(IDLE_PAUSE_SECONDS) for _ in range(IDLE_PAUSES))
        expect_synced(page)
        for client in clients:
            client.close()
    return {"idle_kb_hour": (steady * 3600 / (IDLE_PAUSE_SECONDS * IDLE_PAUSES) + 2 * waking) / 1e3}
