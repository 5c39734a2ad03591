"""The distribution, built from a copy of the sources and run outside the checkout."""

import os
import re
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path

import pytest

from fireground_sync.client import Client
from tests.server.support import http, line, push

ROOT = Path(__file__).parents[2]
BUILT = shutil.ignore_patterns("node_modules", "static", "__pycache__")


@pytest.mark.timeout(600)
def test_a_wheel_built_without_node_serves_the_app(tmp_path):
    source, home = tmp_path / "source", tmp_path / "venv"
    for name in ("pwa", "server", "sync"):
        shutil.copytree(ROOT / name, source / name, ignore=BUILT)
    for name in ("pyproject.toml", "hatch_build.py", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, source)
    folders = [f for f in os.get_exec_path() if not shutil.which("node", path=f)]
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin/sh").symlink_to(shutil.which("sh"))  # in case it sits beside a Node
    environment = os.environ | {"PATH": os.pathsep.join([*folders, str(tmp_path / "bin")])}
    environment.pop("FIREGROUND_STATIC", None)

    subprocess.run([sys.executable, "-m", "venv", "--without-pip", home], check=True)
    pip = [sys.executable, "-m", "pip", "--python", home / "bin/python"]
    subprocess.run([*pip, "install", "-q", "--no-deps", source], check=True, env=environment)
    shutil.rmtree(source)
    # Its dependencies are borrowed. A folder named in a .pth file does not bring the checkout.
    (packages,) = home.glob("lib/*/site-packages")
    (packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"))

    with subprocess.Popen(
        [home / "bin/fireground", "serve", "--port", "0"],
        stdout=subprocess.PIPE,
        encoding="utf-8",
        cwd=tmp_path,
        env=environment,
    ) as process:
        try:
            url = process.stdout.readline().split()[-1]
            code = next(text for text in process.stdout if "Code:" in text).split()[-1]
            (script,) = re.findall(
                r'<script[^>]* src="([^"]*assets/[^"]+)"', http("GET", url).text
            )[:1]
            served = http("GET", url + script).content
            assert served == (packages / f"fireground_server/static{script}").read_bytes()
            assert http("GET", f"{url}/sw.js").status_code == 200
            with Client.join(url, code) as admin:
                assert not push(admin, line(1)).refused
        finally:
            process.kill()
