"""`fireground admin-code`"""

from pathlib import Path

import click

from fireground_sync.api import CodeRequest

from ..services import Services
from ._shared import department_option, show_invitation, storage_options, url_option, with_services


@click.command("admin-code")
@storage_options
@department_option
@url_option
def command(data: Path, database: str | None, department: str | None, url: str | None) -> None:
    """Make a code for a new administrator, as when a device is lost."""

    async def invite(services: Services) -> None:
        chosen = await services.departments.named(department)
        code = await services.codes.issue(chosen.id, CodeRequest(role="admin"))
        purpose = f"Join with this to administer {chosen.name}, then revoke any lost device."
        show_invitation(purpose, code.code, url)

    with_services(data, database, invite)
