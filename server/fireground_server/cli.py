"""The `fireground` command."""

import importlib
from typing import Any

import click

from fireground_sync.errors import FiregroundError

# Each command's module in `commands/`, and its name there. A module is imported only when its
# command is run, so a command that needs no server starts quickly.
COMMANDS = {
    "admin-code": ("access", "admin_code"),
    "backup": ("backups", "backup"),
    "demo": ("demo", "command"),
    "department": ("access", "departments"),
    "device": ("access", "devices"),
    "export": ("incidents", "export"),
    "import": ("incidents", "import_"),
    "move": ("backups", "move"),
    "profile": ("profile", "command"),
    "replay": ("replay", "command"),
    "restore": ("backups", "restore"),
    "roster": ("roster", "command"),
    "serve": ("serve", "command"),
}


class Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        module_name, attribute = COMMANDS[cmd_name]
        module = importlib.import_module(f"fireground_server.commands.{module_name}")
        command: click.Command = getattr(module, attribute)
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
