import msgspec

from fireground_server.subjects.profiles.wire import ProfileChoice, ShippedProfile
from fireground_sync.actions import Start
from fireground_sync.events.profile import Profile, Timer
from fireground_sync.profiles import read_profile, shipped_names, shipped_profile
from tests.server.support import http, refused, synced

FILE = 'format = 1\r\nname = "ours"\r\ntitle = "Peña Blanca"\r\n[par]\r\nevery_minutes = 15\r\n'


def choose(client, name):
    return client.request("PUT", "/profile/shipped", Profile, ProfileChoice(name=name))


def file(client, method, content=None):
    return http(method, f"{client.url}/api/v1/profile/file", client.token, content=content)


def given_to(client):
    return msgspec.convert(client.settings().documents["profile"], Profile)


def test_the_chosen_profile_reaches_every_device_but_no_open_incident(server):
    admin, phone = server.client("admin"), server.client()
    fire = phone.incident()
    fire.record(Start(profile=shipped_profile("nims")))
    fire.sync()
    listed = admin.request("GET", "/profiles", list[ShippedProfile])
    assert [profile.name for profile in listed] == shipped_names()
    choose(admin, "toledo")
    assert given_to(phone) == shipped_profile("toledo")
    assert synced(phone, fire.id).board.profile.name == "nims"


def test_a_file_saved_on_windows_is_adopted_and_comes_back_whole(server):
    admin = server.client("admin")
    assert read_profile(file(admin, "GET").content) == shipped_profile("nims")
    assert file(admin, "PUT", FILE.encode("utf-16")).status_code == 200
    profile = given_to(admin)
    assert (profile.title, profile.par.every_minutes) == ("Peña Blanca", 15)
    assert read_profile(file(admin, "GET").content) == profile


def test_a_mistake_is_explained_and_leaves_the_profile_as_it_was(server):
    admin = server.client("admin")
    valencia = choose(admin, "valencia")
    reply = file(admin, "PUT", FILE.replace("minutes", "minuts").encode())
    assert reply.status_code == 422
    assert reply.json()["detail"].startswith('line 5: There is no setting "every_minuts"')
    with refused(422, 'Did you mean "toledo"'):
        choose(admin, "tolido")
    dangling = [Timer(id="burn", name="Burn", stops="gone")]
    with refused(422, "not in benchmarks"):
        admin.request(
            "PUT", "/profile", Profile, msgspec.structs.replace(valencia, timers=dangling)
        )
    assert given_to(admin) == valencia


def test_saving_an_edit_changes_nothing_else(server):
    admin = server.client("admin")
    edited = msgspec.structs.replace(shipped_profile("manasquan"), title="Ours", timers=[])
    admin.request("PUT", "/profile", Profile, edited)
    assert given_to(admin) == edited


def test_a_member_cannot_change_the_profile(server):
    with refused(403):
        choose(server.client(), "toledo")
