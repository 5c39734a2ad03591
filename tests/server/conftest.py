"""A test that takes `station` or `database` runs on SQLite and again on PostgreSQL."""

import secrets

import pytest

from fireground_server.app.running import running_server
from tests.server.postgres import throwaway_cluster
from tests.server.support import Station


@pytest.fixture(scope="session")
def cluster():
    with throwaway_cluster() as running:
        yield running


def _database(request):
    return request.getfixturevalue("cluster").new_database() if request.param != "sqlite" else None


@pytest.fixture(params=["sqlite", "postgresql"])
def database(request):
    """The `database` option, for a new and empty one."""
    return _database(request)


@pytest.fixture(scope="session", params=["sqlite", "postgresql"])
def shared_server(request, tmp_path_factory):
    data = tmp_path_factory.mktemp("shared")
    with running_server(data, database=_database(request)) as server:
        yield server


@pytest.fixture
def station(shared_server):
    """A department of the test's own, on a shared server."""
    with shared_server.clients:
        yield Station(shared_server, shared_server.add_department(secrets.token_hex(8)))
