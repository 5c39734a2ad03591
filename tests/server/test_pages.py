"""How the app's files and the API's answers are sent."""

import pytest

from fireground_server.app.running import running_server
from tests.server.support import FIRE, http, line, push

SCRIPT = "export const units = [];\n" * 100


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pages")
    (folder / "static/assets").mkdir(parents=True)
    for name in ("index.html", "sw.js", "assets/app-1a2b.js"):
        (folder / "static" / name).write_text(SCRIPT)
    with running_server(folder, static=folder / "static") as server:
        yield server


@pytest.mark.parametrize(
    ("path", "media_type", "caching"),
    [
        ("/", "text/html", "no-cache"),
        ("/index.html", "text/html", "no-cache"),
        ("/sw.js", "text/javascript", "no-cache"),
        ("/assets/app-1a2b.js", "text/javascript", "public, max-age=31536000, immutable"),
    ],
)
def test_only_a_hashed_file_is_cached_for_good(site, path, media_type, caching):
    response = http("GET", site.url + path)
    assert response.text == SCRIPT
    assert response.headers["content-type"].startswith(media_type)
    assert response.headers["cache-control"] == caching
    assert http("HEAD", site.url + path).status_code == 200
    known = {"if-none-match": response.headers["etag"]}
    assert http("GET", site.url + path, headers=known).status_code == 304


@pytest.mark.parametrize(
    ("accepted", "used"), [("gzip, br", "br"), ("gzip, br;q=0", "gzip"), ("identity", None)]
)
def test_answers_are_compressed_as_the_caller_allows(site, accepted, used):
    client = site.client()
    push(client, *map(line, range(1, 20)))
    for path, words in (("/sw.js", SCRIPT), (f"/api/v1/incidents/{FIRE}/log", "note 19")):
        response = http("GET", site.url + path, client.token, {"accept-encoding": accepted})
        assert response.headers.get("content-encoding") == used
        assert words in response.text


@pytest.mark.parametrize(
    "path", ["/assets/old.js", "/assets", "/%2e%2e/fireground.sqlite3", "/a%00", "/" + "a" * 999]
)
def test_a_path_that_is_not_a_built_file_is_not_found(site, path):
    response = http("GET", site.url + path)
    assert response.status_code == 404
    assert response.headers["cache-control"] == "no-store"


@pytest.mark.parametrize("path", ["/", "/sw.js", "/missing", "/healthz", "/api/v1/me"])
def test_every_answer_has_a_strict_content_security_policy(site, path):
    headers = http("GET", site.url + path).headers
    policy = dict(rule.split(" ", 1) for rule in headers["content-security-policy"].split("; "))
    assert policy["default-src"] == "'none'"
    assert policy.get("script-src", "'self'") == "'self'"
    assert set(" ".join(policy.values()).split()) <= {"'none'", "'self'", "data:", "blob:"}
    assert headers["x-content-type-options"] == "nosniff"
