"""`fireground demo`"""

import tempfile
from pathlib import Path

import click

from fireground_server.app.demo import run_demo
from fireground_server.app.listener import event_loop_runner
from fireground_server.app.static import NOT_BUILT
from fireground_server.core.errors import SetupError
from fireground_server.core.options import Options


@click.command("demo")
@click.option("--port", type=click.IntRange(0, 65535), default=0, help="Any free one by default.")
@click.option(
    "--speed",
    type=click.IntRange(1, 60),
    default=4,
    show_default=True,
    help="How many times faster than life.",
)
def command(port: int, speed: int) -> None:
    """Play a sample fire on a tablet and a phone, side by side in your browser."""

    def ready(link: str) -> None:
        click.echo(f"A sample two-alarm fire is playing. Open this in a browser:\n\n  {link}\n")
        click.echo("Nothing is kept. Press Ctrl+C to stop.")

    with tempfile.TemporaryDirectory(prefix="fireground-demo-") as folder:
        options = Options(data=Path(folder))
        if not (options.static / "index.html").is_file():
            raise SetupError(NOT_BUILT)
        with event_loop_runner() as runner:
            runner.run(run_demo(options, port, speed, ready))
