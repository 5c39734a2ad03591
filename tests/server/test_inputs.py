"""How parameters and methods are refused."""

import pytest
from msgspec import Meta

from fireground_server.app.contract import operations
from fireground_server.app.routes import create_router
from fireground_server.app.running import running_server
from tests.server.support import FIRE, http

BOARD = f"/incidents/{FIRE}/board"


@pytest.fixture(scope="module")
def admin(tmp_path_factory):
    with running_server(tmp_path_factory.mktemp("inputs")) as server:
        yield server.client("admin")


@pytest.mark.parametrize(
    ("method", "path", "status", "words"),
    [
        ("GET", "/incidents/SHORT/board", 404, "There is no such incident: Expected `str` match"),
        ("GET", f"/incidents/{FIRE}/forms/x", 404, "There is no such form: Invalid enum value 'x'"),
        ("DELETE", "/devices/A%00", 404, "There is no such device: Expected `str` matching"),
        ("GET", "/incidents?limit=0", 400, "`limit` cannot be read: Expected `int` >= 1"),
        ("GET", "/incidents?limit=1&limit=2", 400, "`limit` is given more than once."),
        ("GET", f"{BOARD}?at=-1", 400, "`at` cannot be read: Expected `int` >= 0"),
        ("GET", f"{BOARD}?at=null", 400, "`at` cannot be read."),
        ("GET", "/stream?incident=x", 400, "- at `$[0]`"),
        ("GET", "/stream?" + f"incident={FIRE}&" * 33, 400, "`array` of length <= 32"),
        ("POST", "/drills/two-alarm/play?zone=" + "x" * 201, 400, "`str` of length <= 200"),
    ],
    ids=lambda value: str(value)[:40],
)
def test_a_bad_parameter_is_named(admin, method, path, status, words):
    response = http(method, f"{admin.url}/api/v1{path}", admin.token)
    assert response.status_code == status
    assert words in response.json()["detail"]


@pytest.mark.parametrize("method", ["PUT", "OPTIONS", "HEAD"])
def test_another_method_is_told_all_that_the_path_allows(admin, method):
    response = http(method, f"{admin.url}/api/v1/dispatch/key")
    assert (response.status_code, response.headers["allow"]) == (405, "DELETE, GET, POST")


def test_no_parameter_has_a_limit_that_litestar_would_ignore():
    for path, _, handler in operations(create_router()):
        for name, field in handler.parsed_fn_signature.parameters.items():
            parts = field.inner_types if field.is_union else [field]
            ignored = [it for part in parts for it in part.metadata if isinstance(it, Meta)]
            assert name == "data" or not ignored, f"{path}: use PathParameter or QueryParameter"
