"""Fixtures for any test that needs a real server."""

import pytest

from fireground_server.app.running import running_server


@pytest.fixture
def server(tmp_path):
    """A server of the test's own, on SQLite, with one department and no rate limits."""
    with running_server(tmp_path / "data") as running:
        yield running
