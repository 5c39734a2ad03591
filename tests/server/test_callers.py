"""Every route against every kind of caller, from the route table."""

import re

import httpx
import pytest

from fireground_server.access import guards
from fireground_server.app import litestar_app
from fireground_server.running import running_server
from fireground_server.web.route import route_table
from tests.server.support import FIRE, TRUST, line, push

OPEN = {"POST /api/v1/join", "GET /api/v1/sample-fire", "GET /healthz", "GET /openapi.json"}
SECRET = "Only-For-This-Department"
OURS = {"admin", "member"}
VISITORS = {"guest", "confined observer"}
ELSEWHERE = {"guest elsewhere", "confined observer elsewhere"}
# Written out, so that widening a guard fails here. The stranger administers another department.
ADMITTED = {
    guards.ADMIN: {"admin", "stranger"},
    guards.MEMBER: {*OURS, "stranger"},
    guards.DEPARTMENT: {*OURS, "observer", "stranger"},
    guards.OFFICER: {*OURS, "guest", "guest elsewhere", "stranger"},
    guards.DEVICE: {*OURS, *VISITORS, *ELSEWHERE, "observer", "stranger"},
}
NOBODY = {"none", "unknown", "revoked"}
BODIES = {"POST /api/v1/incidents/{incident}/sync": {"v": 1, "have": {}, "digest": ""}}


def name(route):
    return f"{route.method} {route.path}"


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    with running_server(tmp_path_factory.mktemp("callers")) as server:
        clients = {
            "admin": server.client("admin", SECRET),
            "member": server.client("member"),
            "observer": server.client("observer"),
            "guest": server.client("guest", incident=FIRE),
            "confined observer": server.client("observer", incident=FIRE),
            "guest elsewhere": server.client("guest", incident="otherfire"),
            "confined observer elsewhere": server.client("observer", incident="otherfire"),
            "stranger": server.client("admin", department=server.add_department("Elsewhere")),
            "revoked": server.client("admin"),
        }
        clients["admin"].revoke(clients["revoked"].device.id)
        push(clients["admin"], line(1, {"kind": "detail", "field": "name", "value": SECRET}))
        tokens = {kind: client.token for kind, client in clients.items()}
        yield server, tokens | {"none": None, "unknown": "x" * 43}


def ask(server, route, token):
    path = re.sub(r"\{\w+\}", "nothing1", route.path.replace("{incident}", FIRE))
    with httpx.stream(
        route.method,
        server.url + path,
        headers={"authorization": f"Bearer {token}"} if token else {},
        json=BODIES.get(name(route)),
        verify=TRUST,
        timeout=60,
    ) as response:
        return response.status_code, b"" if route.items else response.read()


@pytest.mark.parametrize("route", [r for r in route_table() if name(r) not in OPEN], ids=name)
def test_a_route_admits_only_those_its_guard_names(site, route):
    server, tokens = site
    assert route.guard.key or route.guard in ADMITTED, "list it in OPEN, or its guard in ADMITTED"
    for kind, token in tokens.items():
        status, content = ask(server, route, token)
        if route.guard.key or kind in NOBODY:
            assert status == 401, kind
        elif kind not in ADMITTED[route.guard] or (
            kind in ELSEWHERE and "{incident}" in route.path
        ):
            assert status == 403, kind
        else:
            assert status < 500, kind
            assert status not in (401, 403), kind
        if kind in {*NOBODY, *ELSEWHERE, "stranger"}:
            assert SECRET.encode() not in content, kind


def test_no_route_that_changes_something_admits_an_observer_unawares():
    checks_for_itself = {"POST /api/v1/incidents/{incident}/sync", "PATCH /api/v1/devices/{device}"}
    writing = {name(r) for r in route_table() if r.method != "GET" and "observer" in r.guard.roles}
    assert writing == checks_for_itself


def test_a_route_about_one_incident_names_it_where_the_guard_looks():
    paths = [route.path for route in route_table() if "/incidents/{" in route.path]
    assert paths
    assert all("/incidents/{incident}" in path for path in paths)


def test_nothing_is_mounted_without_a_guard_but_the_apps_files(site):
    unguarded = {
        mounted.path
        for mounted in litestar_app(site[0].services).routes
        for handler in mounted.route_handlers
        if not {"route", "refuses"} & handler.opt.keys()
    }
    assert unguarded == {"/", "/{name:path}"}
