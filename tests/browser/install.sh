#!/bin/sh
# Makes sure that there is a Chromium for the browser tests. It does nothing if there is one.
set -eu
cd "$(dirname "$0")/../.."

found() { python -m tests.browser.chromium; }

found && exit 0

as_root=""
[ "$(id -u)" -eq 0 ] || as_root="sudo -n"
if command -v apt-get >/dev/null && $as_root true 2>/dev/null; then
    $as_root apt-get update -qq || true
    $as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -qq --no-install-recommends chromium fonts-dejavu-core || true
    found && exit 0
    $as_root "$(command -v python)" -m playwright install-deps chromium || true
fi

python -m playwright install --only-shell chromium
found || {
    echo "Chromium would not start. Install it, or name it in FIREGROUND_CHROMIUM." >&2
    exit 1
}
