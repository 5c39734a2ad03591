"""Listens to a page's alarm."""

from .waiting import eventually

COUNT_ALARMS = """
    window.alarms = {tones: 0, buzzes: 0, locks: 0};
    const start = OscillatorNode.prototype.start;
    OscillatorNode.prototype.start = function (at) { alarms.tones++; start.call(this, at); };
    navigator.vibrate = () => alarms.buzzes++;
    const request = WakeLock.prototype.request;
    WakeLock.prototype.request = function () { alarms.locks++; return request.call(this); };
"""
SIREN_REPEATS_MS = 2000


def count_alarms(page):
    page.add_init_script(COUNT_ALARMS)
    page.reload()
    return page


def expect_siren(page):
    before = page.evaluate("alarms.tones")
    eventually(lambda: page.evaluate("alarms.tones") > before)


def expect_silence(page):
    before = page.evaluate("alarms.tones")
    page.wait_for_timeout(SIREN_REPEATS_MS + 200)
    assert page.evaluate("alarms.tones") == before
