import json
import operator

import click

from . import browser, server
from .dead_zone import signal_return
from .libraries import libraries
from .recording import recording
from .running import BUILD

AT_MOST, AT_LEAST = "≤", "≥"
COMPARISONS = {AT_MOST: operator.le, AT_LEAST: operator.ge}

# The function that measures each row. It may add details, named "row.detail", or give
# words in place of a figure if this machine cannot measure it.
ROWS = {
    "catchup_bytes": libraries,
    "cold_load": libraries,
    "late_merge": libraries,
    "catchup_round_trips": server.round_trips,
    "server_writes": server.writes,
    "growth": libraries,
    "replay_growth": recording,
    "tap_ms": browser.taps,
    "fanout_ms": server.fanout,
    "server_mb": server.fanout,
    "idle_kb_hour": browser.idle,
    "outage_agree_s": server.outage,
    "signal_return": signal_return,
}
GUARDS = {
    "catchup_bytes": (AT_MOST, 1.0),
    "cold_load": (AT_MOST, 0.8),
    "late_merge": (AT_MOST, 1.2),
    "catchup_round_trips": (AT_MOST, 1.5),
    "server_writes": (AT_LEAST, 0.25),
    "growth": (AT_MOST, 12),
    "replay_growth": (AT_MOST, 12),
    "tap_ms.over_bare": (AT_MOST, 2.5),
    "fanout_ms": (AT_MOST, 250),
    "server_mb": (AT_MOST, 300),
    "idle_kb_hour": (AT_MOST, 400),
    "signal_return": (AT_MOST, 0.25),
}


def verdict(name, figure):
    if name not in GUARDS:
        return ""
    sign, limit = GUARDS[name]
    return f"   {sign} {limit:<5}{'met' if COMPARISONS[sign](figure, limit) else 'MISSED'}"


def print_table(figures):
    for row in ROWS:
        if row not in figures:
            continue
        if isinstance(figures[row], str):
            print(f"{row:<38}{figures[row]}")
            continue
        details = [name for name in figures if name.startswith(f"{row}.")]
        for name in [row, *details]:
            label = name.replace(f"{row}.", "  ", 1)
            print(f"{label:<38}{figures[name]:>9g}{verdict(name, figures[name])}")


@click.command()
@click.argument("names", nargs=-1, type=click.Choice(list(ROWS)))
def main(names):
    """Measures these rows, or all of them, into build/bench.json. Other rows there are kept."""
    path, figures = BUILD / "bench.json", {}
    for measure in dict.fromkeys(ROWS[name] for name in names or ROWS):
        click.echo(f"Measuring {measure.__name__.replace('_', ' ')}", err=True)
        for name, figure in measure().items():
            figures[name] = figure if isinstance(figure, str) else round(figure, 3)
    print_table(figures)
    kept = json.loads(path.read_text()) if names and path.exists() else {}
    BUILD.mkdir(exist_ok=True)
    path.write_text(json.dumps(kept | figures, indent=2) + "\n")


if __name__ == "__main__":
    main()
