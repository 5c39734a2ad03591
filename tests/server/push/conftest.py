import secrets

import pytest

from fireground_server.app.running import running_server
from tests.push_service import push_service
from tests.server.push.phones import Department


@pytest.fixture(scope="module")
def service():
    with push_service() as running:
        yield running


@pytest.fixture(scope="module")
def pushing_server(service, tmp_path_factory):
    with running_server(tmp_path_factory.mktemp("push"), push_hosts=(service.origin,)) as server:
        yield server


@pytest.fixture
def department(pushing_server, service):
    with pushing_server.clients:
        own = pushing_server.add_department(secrets.token_hex(8))
        yield Department(pushing_server, service, own)
