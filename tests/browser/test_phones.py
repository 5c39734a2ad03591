"""Where phones differ from a desktop browser. Each difference is played by a small script."""

import pytest
from playwright.sync_api import expect

from .devices import PHONE, TABLET, open_incident, wait_until_installed
from .scenes import house_fire
from .taps import Hand, card, sheet
from .waiting import eventually

IPHONE = "Mozilla/5.0 (iPhone; CPU iPhone OS {} like Mac OS X) AppleWebKit/605.1.15 Mobile/15E148"
IPAD = "Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 {}"
INSTALLED_ON_IOS = """
    Object.defineProperty(navigator, "maxTouchPoints", { value: 5 });
    const match = matchMedia;
    matchMedia = (query) => (query.includes("standalone") ? { matches: true } : match(query));
    WakeLock.prototype.request = async () => ({ released: false, release() {} });
"""
WATCH_AUDIO = """
    navigator.audioSession = { type: "auto" };
    window.contexts = [];
    window.tones = [];
    AudioContext = class extends AudioContext {
        constructor() { super(); contexts.push(this); }
    };
    const { start } = OscillatorNode.prototype;
    OscillatorNode.prototype.start = function (at) {
        const { context } = this;
        tones.push([contexts.indexOf(context), context.state, navigator.audioSession.type]);
        start.call(this, at);
    };
"""
FREEZE = "Object.defineProperty(contexts.at(-1), 'currentTime', { value: 1 }) && null"


def with_script(page, script):
    page.add_init_script(script)
    page.reload()
    return page


@pytest.mark.parametrize(
    ("agent", "stays"),
    [
        (IPHONE.format("18_3"), False),
        (IPHONE.format("18_4"), True),
        (IPAD.format("Version/26.0"), True),
        (IPAD.format(""), False),
    ],
    ids=["18.3", "18.4", "26", "untold"],
)
def test_an_installed_app_on_ios_stays_awake_only_from_18_4(devices, incident, agent, stays):
    phone = with_script(devices.phone(user_agent=agent), INSTALLED_ON_IOS)
    open_incident(phone, incident)
    Hand(phone).more("Is this device ready?")
    expect(card(phone, "Sounds an alarm")).to_contain_text("✓ Yes")  # so it has been examined
    expect(card(phone, "Stays awake")).to_contain_text("✓ Yes" if stays else "Auto-Lock to Never")


def test_the_alarm_outlives_interruptions_and_holds_other_audio_only_while_it_sounds(phone):
    hand = Hand(with_script(phone, WATCH_AUDIO))
    hand.tap("Is this device ready?")
    expect(card(phone, "Sounds an alarm")).to_contain_text("✓ Yes")
    assert phone.evaluate("navigator.audioSession.type") == "auto"

    phone.evaluate("contexts.at(-1).suspend()")
    expect(card(phone, "Sounds an alarm")).to_contain_text("⚠ No")
    phone.evaluate("document.dispatchEvent(new Event('visibilitychange'))")
    expect(card(phone, "Sounds an alarm")).to_contain_text("✓ Yes")

    phone.evaluate(FREEZE)
    frozen = phone.evaluate("contexts.length - 1")
    hand.tap("Test the alarm")
    assert eventually(lambda: phone.evaluate("tones")) == [[frozen + 1, "running", "playback"]]
    eventually(lambda: phone.evaluate("navigator.audioSession.type") == "auto")


def test_a_browser_that_is_too_old_is_told_so(devices):
    page = devices.stranger()
    page.add_init_script("delete String.prototype.toWellFormed")
    page.goto("/")
    expect(page.get_by_role("alert")).to_contain_text("needs iOS 16.4, Chrome 111 or Firefox 119")
    expect(page.get_by_role("button")).to_have_count(0)


def test_no_gesture_of_the_system_is_in_the_boards_way(phone, incident):
    open_incident(phone, house_fire(incident))
    for width, height in (PHONE, TABLET):
        phone.set_viewport_size({"width": width, "height": height})
        button = phone.locator(f"{'.bar' if width > 700 else '.toolbar'} .declare > button")
        box = button.bounding_box()
        assert width - box["x"] - box["width"] >= 40
    expect(phone.locator("html")).to_have_css("overscroll-behavior-y", "none")


def test_a_blocked_local_network_is_named(phone):
    wait_until_installed(phone)
    browser = phone.context.new_cdp_session(phone)
    target = browser.send("Target.getTargetInfo")["targetInfo"]
    Hand(phone).tap("On-scene server")
    expect(sheet(phone)).to_contain_text("knows of none")
    phone.context.browser.new_browser_cdp_session().send(
        "Browser.setPermission",
        {
            "permission": {"name": "local-network"},
            "setting": "denied",
            "browserContextId": target["browserContextId"],
        },
    )
    expect(sheet(phone)).to_contain_text("allow Local network access")
