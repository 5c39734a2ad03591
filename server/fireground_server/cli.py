"""The `fireground` command. Each `commands/NAME.py` is imported only when it is asked for."""

import importlib
from pathlib import Path
from typing import Any

import click

from fireground_sync.errors import FiregroundError


def _modules() -> dict[str, str]:
    """`admin_code.py` is `admin-code`, and `import_.py` is `import`."""
    paths = Path(__file__).with_name("commands").glob("[a-z]*.py")
    return {path.stem.rstrip("_").replace("_", "-"): path.stem for path in paths}


class Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(_modules())

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _modules():
            return None
        module = importlib.import_module(f"fireground_server.commands.{_modules()[cmd_name]}")
        command: click.Command = module.command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except FiregroundError as error:
            click.echo(str(error), err=True)
            ctx.exit(1)


@click.group(cls=Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="fireground", prog_name="fireground")
def main() -> None:
    """Fireground, an offline-first incident command board."""
