"""Every route against every kind of caller, from the application's own routes."""

import re
from typing import NamedTuple

import httpx
import pytest
from litestar import get

from fireground_server.app.contract import guard_of, operations
from fireground_server.app.factory import create_app
from fireground_server.app.routes import create_router
from fireground_server.app.running import running_server
from fireground_server.subjects.access import guards
from fireground_server.subjects.dispatch.controller import CAD
from fireground_server.subjects.onscene.controller import LAPTOP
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
OTHER_KEYS = {CAD, LAPTOP, guards.LOST}  # no ordinary device's token passes these
NOBODY = {"none", "unknown", "revoked"}
BODIES = {"POST /api/v1/incidents/{incident}/sync": {"v": 1, "have": {}, "digest": ""}}


class Route(NamedTuple):
    method: str
    path: str
    guard: guards.Guard
    streams: bool


TABLE = [
    Route(method, path, guard_of(handler), "messages" in handler.opt)
    for path, method, handler in operations(create_router())
]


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
        return response.status_code, b"" if route.streams else response.read()


@pytest.mark.parametrize("route", [r for r in TABLE if name(r) not in OPEN], ids=name)
def test_a_route_admits_only_those_its_guard_names(site, route):
    server, tokens = site
    assert route.guard in {*ADMITTED, *OTHER_KEYS}, "list it in OPEN, or its guard in ADMITTED"
    for kind, token in tokens.items():
        status, content = ask(server, route, token)
        if route.guard in OTHER_KEYS or kind in NOBODY:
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
    writing = {
        name(r) for r in TABLE if r.method != "GET" and "observer" in getattr(r.guard, "roles", ())
    }
    assert writing == checks_for_itself


def test_a_route_about_one_incident_names_it_where_the_guard_looks():
    paths = [route.path for route in TABLE if "/incidents/{" in route.path]
    assert paths
    assert all("/incidents/{incident}" in path for path in paths)


def test_every_mounted_handler_has_a_guard_and_only_the_listed_ones_are_open(site):
    guarded = {
        (mounted.path_format, handler.handler_name): guard_of(handler)
        for mounted in create_app(site[0].services).routes
        for handler in mounted.route_handlers
        if handler.handler_name != "options_handler"  # Litestar adds these, and each answers 405
    }
    open_paths = {path for (path, _), guard in guarded.items() if guard == guards.ANYONE}
    assert open_paths == {"/", "/{name}", *(route.split()[1] for route in OPEN)}


def test_a_handler_with_no_guard_is_an_error():
    @get("/forgotten")
    async def forgotten() -> None: ...

    with pytest.raises(TypeError, match="exactly one guard"):
        guard_of(forgotten)
