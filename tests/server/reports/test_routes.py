import pytest

from fireground_server.app.running import running_server
from fireground_server.subjects.reports.wire import NerisDepartment
from fireground_sync import actions as do
from fireground_sync.profiles import DEFAULT, shipped_profile
from tests.server.reports.incidents import START, text_of
from tests.server.support import http, refused

FORMS = [f"forms/ics-{number}.pdf" for number in (201, 203, 207, 211, 214)]
FOR_ANYONE_THERE = [*FORMS, "units/e-1@belen/ics-214.pdf", "log.csv"]
FOR_THE_DEPARTMENT = ["after-action.pdf", "neris.json"]


def started(client, *, drill=False):
    fire = client.incident()
    fire.record(do.Start(shipped_profile(DEFAULT), zone="UTC", drill=drill))
    fire.record(do.SetDetail("name", 'Peña "Mill"\r\n/..'))
    fire.record(do.Arrive("E1", 3, "Belén"))
    fire.sync()
    return fire


def get(client, fire, path):
    return http("GET", f"{client.url}/api/v1/incidents/{fire.id}/{path}", client.token)


def test_a_guest_gets_the_forms_but_not_the_departments_own_reports(server):
    fire = started(server.client())
    observer, guest = server.client("observer"), server.client("guest", incident=fire.id)
    for path in FOR_ANYONE_THERE + FOR_THE_DEPARTMENT:
        reply = get(observer, fire, path)
        text = text_of(reply.content) if path.endswith(".pdf") else reply.text
        assert "E1 (Belén)" in text, path
        assert get(guest, fire, path).status_code == (200 if path in FOR_ANYONE_THERE else 403)
    assert get(observer, fire, "units/e-9/ics-214.pdf").status_code == 404


@pytest.mark.parametrize("drill", [False, True])
def test_a_files_name_is_safe_and_marks_a_drill(server, drill):
    phone = server.client()
    name = get(phone, started(phone, drill=drill), "log.csv").headers["content-disposition"]
    assert name.endswith("-Pe%C3%B1a-Mill-log.csv")
    assert name.startswith('attachment; filename="DRILL-') == drill


def test_the_departments_neris_id_is_given_once_for_every_draft(server):
    admin = server.client("admin")
    with refused(400):
        admin.request("PUT", "/neris/department", None, NerisDepartment(neris_id="12345678"))
    admin.request("PUT", "/neris/department", None, NerisDepartment(neris_id="FD12345678"))
    draft = get(admin, started(admin), "neris.json").json()
    assert draft["payload"]["base"] == {"department_neris_id": "FD12345678"}


def test_the_report_says_what_reached_the_server_late(tmp_path):
    now = [START]
    with running_server(tmp_path, clock=lambda: now[0]) as server:
        phone = server.client("member", "Division 2", clock=lambda: now[0])
        fire = started(phone)
        fire.record(do.Assign("L2", "Roof"))
        now[0] += 6 * 60_000
        fire.sync()
        late = text_of(get(phone, fire, "after-action.pdf").content).partition("Known Late")[2]
    assert "03:30:00 L2 to Roof Division 2 03:36:00 6 min" in late
    assert "E1" not in late
