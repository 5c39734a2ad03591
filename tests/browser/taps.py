"""Works the board as an officer does. `Hand` counts its taps, and has no keyboard."""

from playwright.sync_api import expect


def button(scope, name, exact=True):
    return scope.get_by_role("button", name=name, exact=exact)


def tile(scope, unit):
    return scope.locator(f'[data-unit="{unit}"]')


def card(page, name):
    return page.get_by_role("region", name=name, exact=True)


def sheet(page):
    return page.get_by_role("dialog")


def alerts(page):
    return page.get_by_role("region", name="Alerts").locator(".strip")


def is_tablet(page):
    return page.viewport_size["width"] >= 700


def expect_synced(page):
    expect(page.get_by_role("banner")).to_contain_text("✓ Synced")


class Hand:
    def __init__(self, page):
        self.page = page
        self.taps = 0

    def touch(self, target):
        target.tap()
        self.taps += 1

    def tap(self, *names, exact=True):
        """In the open sheet if there is one. A name that ends with "…" is how the button starts."""
        for name in names:
            live = self.page.locator("body").get_by_role(
                "button", name=name.rstrip("…"), exact=exact and not name.endswith("…")
            )
            self.touch(live.and_(self.page.locator(":not([inert] *)")).first)

    def more(self, *names):
        self.tap("More", *names)

    def assign(self, unit, place):
        self.touch(tile(self.page, unit))
        if is_tablet(self.page):
            self.touch(self.page.locator(f'[data-place="{place}"]'))
        else:
            self.touch(button(sheet(self.page), place))

    def add_units(self, crews):
        kinds = {"E": "Engine", "L": "Ladder", "R": "Rescue", "M": "Medic", "BC": "Battalion"}
        self.tap("+ Unit")
        for unit, crew in crews.items():
            letters = unit.rstrip("0123456789")
            self.tap(kinds[letters], *unit.removeprefix(letters), f"Add with {crew} crew")
        self.tap("Close")

    def work_at(self, position):
        self.more("Where I am working")
        self.touch(button(sheet(self.page), position))

    def slide_mayday(self, left=170, down=0):
        """A real touch: press, slide and let go."""
        box = self.page.locator(".declare > button").bounding_box()
        x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
        screen = self.page.context.new_cdp_session(self.page)
        for step in range(7):
            point = {"x": x - left * step / 6, "y": y + down * step / 6}
            kind = "touchMove" if step else "touchStart"
            screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [point]})
        screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
