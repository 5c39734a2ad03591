"""Choosing, uploading and editing a department's SOP profile."""

import asyncio
from collections.abc import Callable

from litestar import Controller, Response, get, put
from litestar.di import NamedDependency
from litestar.params import JSONBody, RawBody

from fireground_server.storage.documents import Documents
from fireground_server.subjects.access.caller import Caller
from fireground_server.subjects.access.guards import ADMIN, DEPARTMENT
from fireground_server.web.downloads import download
from fireground_sync.errors import BadProfile, Refused
from fireground_sync.events.profile import Profile
from fireground_sync.profiles import (
    check_profile,
    read_profile,
    shipped_names,
    shipped_profile,
    write_profile,
)

from .department import DOCUMENT, department_profile
from .wire import ProfileChoice, ShippedProfile


class ProfileController(Controller):
    tags = ["profiles"]

    @get("/profiles", guards=[DEPARTMENT])
    async def list_profiles(self) -> list[ShippedProfile]:
        """The profiles that ship with Fireground, the default first."""
        return [
            ShippedProfile(name=p.name, title=p.title, source=p.source, unofficial=p.unofficial)
            for p in map(shipped_profile, shipped_names())
        ]

    @put("/profile/shipped", guards=[ADMIN], opt={"errors": (422,)})
    async def choose_profile(
        self,
        data: JSONBody[ProfileChoice],
        caller: NamedDependency[Caller],
        documents: NamedDependency[Documents],
        now: NamedDependency[int],
    ) -> Profile:
        """Adopts a shipped profile for new incidents."""
        return await _adopt(documents, caller, now, lambda: shipped_profile(data.name))

    @put("/profile/file", guards=[ADMIN], opt={"errors": (422,)})
    async def upload_profile(
        self,
        body: RawBody,
        caller: NamedDependency[Caller],
        documents: NamedDependency[Documents],
        now: NamedDependency[int],
    ) -> Profile:
        """Adopts a TOML file. A refusal's `detail` has one mistake to a line."""
        return await _adopt(documents, caller, now, lambda: read_profile(body))

    @put("/profile", guards=[ADMIN], opt={"errors": (422,)})
    async def save_profile(
        self,
        data: JSONBody[Profile],
        caller: NamedDependency[Caller],
        documents: NamedDependency[Documents],
        now: NamedDependency[int],
    ) -> Profile:
        """Adopts a whole profile, held to the same checks as a file."""
        return await _adopt(documents, caller, now, lambda: check_profile(data))

    @get("/profile/file", guards=[DEPARTMENT], media_type="application/toml")
    async def download_profile(
        self, caller: NamedDependency[Caller], documents: NamedDependency[Documents]
    ) -> Response[bytes]:
        """The department's profile, as a file that can be edited and uploaded."""
        profile = await department_profile(documents, caller.department.id)
        text = await asyncio.to_thread(write_profile, profile)
        return download(f"{profile.name}.toml", text.encode())


async def _adopt(
    documents: Documents, caller: Caller, now: int, read: Callable[[], Profile]
) -> Profile:
    try:
        profile = await asyncio.to_thread(read)
    except BadProfile as error:
        raise Refused(422, str(error)) from None
    change = caller.change("settings", f'Saved the profile "{profile.title}"', now)
    await documents.put(caller.department.id, DOCUMENT, profile, change=change)
    return profile
