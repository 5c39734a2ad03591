"""The API against its own OpenAPI document."""

import subprocess
import sys

import pytest

from fireground_server.app.contract import openapi_document, operations
from fireground_server.app.routes import create_router
from fireground_sync.errors import Refused
from tests.server.support import FIRE, arrival, http, line, push

OPERATIONS = operations(create_router())
# Half of the generated requests name something that exists, to get past the 404. A route that
# declares 422 has rules that no schema can state, such as a profile's; any other may not send it.
SETTINGS = """
[checks.positive_data_acceptance]
expected-statuses = ["2xx", 401, 403, 404, 409, 422]
[dictionaries.incidents]
values = ["{incident}"]
[dictionaries.devices]
values = ["{device}"]
[parameters]
"path.incident" = {{ dictionary = "incidents", probability = 0.5 }}
"path.device" = {{ dictionary = "devices", probability = 0.5 }}
"""


def keep_signed_in(devices, own):
    """Or it enrols a second administrator, revokes itself, and tests nothing but 401s."""
    revoke = devices.revoke

    async def revoke_another(department, device, **how):
        if device == own:
            raise Refused(409, "The test needs this device.")
        await revoke(department, device, **how)

    devices.revoke = revoke_another


def test_the_served_document_is_the_generated_one(server):
    assert http("GET", f"{server.url}/openapi.json").json() == openapi_document(create_router())
    names = [handler.handler_name for _, _, handler in OPERATIONS]
    assert len(set(names)) == len(names), "a handler's name is its operation id"


@pytest.mark.timeout(600)
def test_schemathesis_finds_nothing_with_all_its_checks(server, tmp_path):
    admin, phone = server.client("admin"), server.client()
    keep_signed_in(server.services.devices, admin.device.id)
    push(phone, arrival(1, "e-1"), line(2))
    settings = SETTINGS.format(incident=FIRE, device=phone.device.id)
    (tmp_path / "schemathesis.toml").write_text(settings)
    endless = [f"--exclude-path={path}" for path, _, it in OPERATIONS if "messages" in it.opt]
    done = subprocess.run(
        [
            *(sys.executable, "-m", "schemathesis.cli", "run", f"{server.url}/openapi.json"),
            *("--checks=all", "--max-examples=10", "--seed=1", "--no-color", *endless),
            f"--header=Authorization: Bearer {admin.token}",
        ],
        capture_output=True,
        text=True,
        cwd=tmp_path,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    # It leaves out the route of the document itself.
    assert f"Tested: {len(OPERATIONS) - len(endless) - 1}" in done.stdout
    assert not admin.me().device.revoked, "it must have stayed signed in throughout"
