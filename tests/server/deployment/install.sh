#!/bin/sh
# Unpacks Debian's Caddy, nginx and PgBouncer into .venv/deployment, with any library they lack.
# They are not installed, because that would start each as a system service.
set -eu
cd "$(dirname "$0")/../../.."
folder=$PWD/.venv/deployment

[ -d "$folder" ] && exit 0
has() { command -v "$1" >/dev/null; }
has caddy && has nginx && has pgbouncer && exit 0
if ! has apt-get; then
    echo "The tests need caddy, nginx and pgbouncer on the PATH." >&2
    exit 1
fi

# apt keeps its lists and downloads here, so this needs no root and waits for no other install.
mkdir -p .venv
work=$(mktemp -d "$folder.XXXXXX")
trap 'rm -rf "$work"' EXIT
mkdir -p "$work/lists/partial" "$work/cache/archives/partial"
apt() {
    apt-get -qq -o Dir::State::lists="$work/lists" -o Dir::Cache="$work/cache" \
        -o Debug::NoLocking=true -o APT::Sandbox::User="$(id -un)" "$@" >&2
}
apt update
apt install -y --download-only --reinstall --no-install-recommends caddy nginx pgbouncer
for package in "$work"/cache/archives/*.deb; do
    dpkg-deb --extract "$package" "$work/unpacked"
done
mv -T "$work/unpacked" "$folder" || [ -d "$folder" ] # test workers may get here together
