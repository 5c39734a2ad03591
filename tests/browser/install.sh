#!/bin/sh
# Installs what the browser tests lack: Chromium, and WebKit where apt has it.
set -eu
cd "$(dirname "$0")/../.."

has_chromium() { python -m tests.browser.chromium; }
has_webkit() { command -v WebKitWebDriver >/dev/null && command -v Xvfb >/dev/null; }

as_root=""
[ "$(id -u)" -eq 0 ] || as_root="sudo -n"
has_apt() { command -v apt-get >/dev/null && $as_root true 2>/dev/null; }
updated=""
from_apt() {
    [ "$updated" ] || $as_root apt-get update -qq || true
    updated=yes
    $as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -qq -y --no-install-recommends "$@" >/dev/null
}

has_webkit || { has_apt && from_apt webkit2gtk-driver xvfb; } ||
    echo "WebKit could not be installed, so its one test will be skipped." >&2

# The layout tests measure text, and this is near the width of a phone's own font.
fc-list 2>/dev/null | grep -q Inter || { has_apt && from_apt fonts-inter; } || true

has_chromium && exit 0
if has_apt; then
    for package in chromium-headless-shell chromium; do
        from_apt "$package" fonts-dejavu-core && has_chromium && exit 0
    done
    $as_root "$(command -v python)" -m playwright install-deps chromium || true
fi
python -m playwright install --only-shell chromium
has_chromium || {
    echo "Chromium would not start. Install it, or name it in FIREGROUND_CHROMIUM." >&2
    exit 1
}
