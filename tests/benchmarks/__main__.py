import json
import operator

import click

from . import browser, server
from .libraries import libraries
from .running import BUILD

AT_MOST, AT_LEAST = ("≤", operator.le), ("≥", operator.ge)
ROWS = {
    "catchup_bytes": (libraries, AT_MOST, 0.8),
    "cold_load": (libraries, AT_MOST, 0.5),
    "late_merge": (libraries, AT_MOST, 1.0),
    "catchup_round_trips": (server.round_trips, AT_MOST, 1.5),
    "server_writes": (server.writes, AT_LEAST, 0.25),
    "growth": (libraries, AT_MOST, 12),
    "tap_ms": (browser.taps, AT_MOST, 100),
    "fanout_ms": (server.fanout, AT_MOST, 250),
    "server_mb": (server.fanout, AT_MOST, 300),
    "idle_kb_hour": (browser.idle, AT_MOST, 400),
    "outage_agree_s": (server.outage, None, None),
}


def print_table(figures):
    for name, (_, rule, target) in ROWS.items():
        if name not in figures:
            continue
        verdict = rule and ("met" if rule[1](figures[name], target) else "MISSED")
        print(f"{name:<38}{figures[name]:>9g}", f"  {rule[0]} {target:<5}{verdict}" if rule else "")
        for part in figures:
            if part.startswith(f"{name}."):
                print(f"  {part.removeprefix(f'{name}.'):<36}{figures[part]:>9g}")


@click.command()
@click.argument("names", nargs=-1, type=click.Choice(list(ROWS)))
def main(names):
    """Measures these rows, or all of them, into build/bench.json. Other rows there are kept."""
    path, figures = BUILD / "bench.json", {}
    for measure in dict.fromkeys(ROWS[name][0] for name in names or ROWS):
        click.echo(f"Measuring {measure.__name__.replace('_', ' ')}", err=True)
        figures |= {name: round(figure, 3) for name, figure in measure().items()}
    print_table(figures)
    kept = json.loads(path.read_text()) if names and path.exists() else {}
    BUILD.mkdir(exist_ok=True)
    path.write_text(json.dumps(kept | figures, indent=2) + "\n")


if __name__ == "__main__":
    main()
