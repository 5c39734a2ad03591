"""A throwaway PostgreSQL cluster on loopback."""

import asyncio
import os
import secrets
import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

import asyncpg

from tests.ports import free_port

OWNER = "nobody" if os.geteuid() == 0 else None  # PostgreSQL will not run as root


def execute(url, *statements):
    async def run():
        connection = await asyncpg.connect(url)
        for statement in statements:
            await connection.execute(statement)
        await connection.close()

    asyncio.run(run())


class Cluster:
    def __init__(self, folder):
        script = Path(__file__).with_name("postgres.sh")
        self.programs = Path(subprocess.check_output(["sh", script], text=True).strip())
        self.folder = folder
        self.port = free_port()
        self._run("initdb", "--no-sync", "--auth=trust", "-U", "test", "-E", "UTF8", "--locale=C")

    def start(self):
        settings = f"-p {self.port} -h 127.0.0.1 -k '' -c fsync=off -c shared_buffers=16MB"
        self._run("pg_ctl", "start", "--wait", "-o", settings, "-l", self.folder / "log")

    def crash(self):
        self._run("pg_ctl", "stop", "--wait", "--mode=immediate")

    def new_database(self):
        name, base = f"test_{secrets.token_hex(4)}", f"postgresql://test@127.0.0.1:{self.port}"
        execute(f"{base}/postgres", f"CREATE DATABASE {name}")
        return f"{base}/{name}"

    def _run(self, program, *arguments):
        subprocess.run(
            [self.programs / program, "-D", self.folder / "cluster", *arguments],
            check=True,
            stdout=subprocess.DEVNULL,
            user=OWNER,
            cwd=self.folder,
        )


@contextmanager
def throwaway_cluster():
    with tempfile.TemporaryDirectory(prefix="fireground-postgres-") as folder:
        if OWNER:
            shutil.chown(folder, OWNER)
        cluster = Cluster(Path(folder))
        cluster.start()
        try:
            yield cluster
        finally:
            cluster.crash()
