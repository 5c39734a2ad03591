"""Carries the QR frames that one page draws to another page's camera, and drops every fifth."""

import time
from itertools import count
from pathlib import Path

from playwright.sync_api import expect

from .taps import Hand, button, sheet

SCRIPT = Path(__file__).with_name("camera.js").read_text()
PATIENCE_SECONDS = 90


def with_camera(page):
    page.evaluate(f"() => {{ {SCRIPT} }}")
    return page


def film(shower, scanner, each=lambda: None):
    """Until the scanner has the whole message."""
    camera, deadline = scanner.get_by_label("Camera"), time.monotonic() + PATIENCE_SECONDS
    expect(shower.get_by_label("Code for the other device")).to_be_visible()
    expect(camera).to_be_visible()
    for number in count():
        frame = shower.evaluate("nextFrame()")
        scanner.evaluate("svg => holdUp(svg)", frame if number % 5 else None)
        scanner.wait_for_timeout(100)
        if not camera.is_visible():
            return
        each()
        assert time.monotonic() < deadline, sheet(scanner).inner_text()


def show_and_scan(shower, scanner, show="Show"):
    Hand(shower).more("Swap by QR code", show)
    Hand(scanner).more("Swap by QR code", "Scan")
    film(shower, scanner)


def reverse(shower, scanner):
    button(scanner, "Scan theirs").tap()
    film(shower, scanner)
