#!/bin/sh
# Prints the folder that holds PostgreSQL's server programs, installing them if they are missing.
set -eu

find_programs() {
    for folder in $(pg_config --bindir 2>/dev/null) /usr/lib/postgresql/*/bin /usr/bin; do
        if [ -x "$folder/initdb" ]; then
            echo "$folder"
            exit 0
        fi
    done
}

find_programs
if ! command -v apt-get >/dev/null; then
    echo "The tests need PostgreSQL. Install it, so that pg_config is on the PATH." >&2
    exit 1
fi
[ "$(id -u)" = 0 ] && as_root= || as_root=sudo
# Test workers may get here together.
$as_root flock /tmp/fireground-postgres.lock sh -c '
    export DEBIAN_FRONTEND=noninteractive
    apt-get update -qq && apt-get install -y -qq --no-install-recommends postgresql' >&2
find_programs
exit 1
