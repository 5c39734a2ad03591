import gzip
from urllib.parse import urlsplit

from playwright.sync_api import expect

from .devices import wait_until_installed

BUDGET_BYTES = 100_000


def test_the_first_screen_costs_at_most_100_kb_gzipped(devices, static):
    page = devices.stranger(service_workers="block")
    paths = set()
    page.on("request", lambda request: paths.add(urlsplit(request.url).path[1:] or "index.html"))
    page.goto("/")
    expect(page.get_by_role("button", name="Join", exact=True)).to_be_visible()
    sizes = {
        path: len(gzip.compress((static / path).read_bytes()))
        for path in paths
        if not path.startswith("api/")
    }
    print(f"{sum(sizes.values())} bytes before the first screen")
    assert sum(sizes.values()) <= BUDGET_BYTES, sizes


def test_every_file_is_kept_so_that_no_screen_needs_signal(devices, phone, static):
    wait_until_installed(phone)
    devices.link(phone).cut()
    phone.context.new_cdp_session(phone).send("Network.clearBrowserCache")
    files = [path.relative_to(static).as_posix() for path in static.rglob("*") if path.is_file()]
    missing = phone.evaluate(
        """async (files) => {
            const found = await Promise.all(files.map((file) => fetch(file).catch(() => null)));
            return files.filter((_, index) => !found[index]?.ok);
        }""",
        files,
    )
    assert missing == ["sw.js"]


def test_the_browser_finds_the_app_installable(phone):
    wait_until_installed(phone)
    browser = phone.context.new_cdp_session(phone)
    assert browser.send("Page.getAppManifest")["errors"] == []
    errors = browser.send("Page.getInstallabilityErrors")["installabilityErrors"]
    assert {error["errorId"] for error in errors} <= {"in-incognito"}  # as every test's profile is
