"""The Caddy, nginx and PgBouncer examples in docs/deployment.md."""

import ssl
from contextlib import ExitStack
from functools import partial

import httpx
import pytest
from sqlalchemy import func
from sqlmodel import select

from fireground_server.app.running import running_server
from fireground_sync.client import Client
from tests.ports import free_port
from tests.server.deployment.examples import caddy, nginx, pgbouncer
from tests.server.support import FIRE, cli, eventually, line, notes, push, storage, wait_for

NO_POLLING = 600  # so that only NOTIFY can wake the other process


def has_failed_over(proxy, folder, port):
    """Until its health check has failed, Caddy 2.6 answers 502 to a POST that it has to retry."""
    return proxy is nginx or check_failed(folder, port)


def check_failed(folder, port):
    logged = (folder / "caddy.log").read_text().splitlines()
    return any("request failed" in entry and f":{port}" in entry for entry in logged)


@pytest.mark.parametrize("proxy", [caddy, nginx])
def test_the_live_stream_passes_a_proxy_and_outlasts_one_process(tmp_path, cluster, proxy):
    ports, database = [free_port(), free_port()], cluster.new_database()
    with ExitStack() as first, running_server(tmp_path, port=ports[1], database=database) as second:
        first.enter_context(running_server(tmp_path, port=ports[0], database=database))
        with proxy(tmp_path, ports) as url:
            trust = ssl.create_default_context(cafile=tmp_path / "cert")
            with Client.join(url, second.code(), trust=trust) as client:
                for seq in (1, 2):
                    with client.stream(FIRE) as notices:
                        assert next(notices).type == "heartbeat"
                        push(client, line(seq))
                        assert wait_for(notices, "events", "changed").incident == FIRE
                    first.close()
                    eventually(partial(has_failed_over, proxy, tmp_path, ports[0]))
                assert notes(client) == ["note 1", "note 2"]


def test_caddy_soon_finds_a_server_that_has_come_back(tmp_path):
    ports = [free_port(), free_port()]
    with caddy(tmp_path, ports) as url:
        eventually(lambda: check_failed(tmp_path, ports[0]))
        trust = ssl.create_default_context(cafile=tmp_path / "cert")
        with (
            running_server(tmp_path, port=ports[0]),
            httpx.Client(verify=trust, timeout=30) as http,
        ):
            # Caddy holds each try for 5 s, so three end well before its default check, at 30 s.
            assert any(http.get(f"{url}/healthz").is_success for _ in range(3))


def test_two_servers_share_a_database_through_pgbouncer(tmp_path, cluster):
    timeout = select(func.current_setting("idle_in_transaction_session_timeout"))

    async def idle_limit(services):
        async with services.database.writing() as session:
            return await session.scalar(timeout)

    with pgbouncer(cluster) as database:
        options = {"database": database, "poll_seconds": NO_POLLING}
        where = storage(tmp_path, database)
        with running_server(tmp_path, **options) as one, running_server(tmp_path, **options) as two:
            writer, watcher = one.client(), two.client()
            with watcher.stream(FIRE) as notices:
                assert next(notices).type == "heartbeat"
                push(writer, line(1))
                assert wait_for(notices, "events", "changed").incident == FIRE
            assert notes(watcher) == ["note 1"]
            assert one.call(idle_limit) == "20s"
            cli("backup", tmp_path / "backup", *where)
            assert "server is running" in cli("restore", tmp_path / "backup", *where, fails=True)
        # The pool keeps the stopped servers' connections open, and they must not pass for servers.
        assert "1 event" in cli("restore", tmp_path / "backup", *where)
