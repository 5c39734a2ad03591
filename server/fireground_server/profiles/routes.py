"""Choosing, uploading and editing a department's SOP profile."""

import asyncio
from collections.abc import Callable
from typing import TypeVar

from fireground_sync.errors import BadProfile, Refused
from fireground_sync.profile import Profile
from fireground_sync.profiles import (
    check_profile,
    read_profile,
    shipped_names,
    shipped_profile,
    write_profile,
)

from ..access.guards import ADMIN, DEPARTMENT
from ..web.call import Call
from ..web.replies import Download
from ..web.route import route
from .department import DOCUMENT, department_profile
from .wire import ProfileChoice, ShippedProfile

Given = TypeVar("Given")

TOML = "application/toml"


@route("GET", "/profiles", DEPARTMENT)
async def list_profiles(call: Call) -> list[ShippedProfile]:
    """The profiles that ship with Fireground, the default first."""
    return [
        ShippedProfile(name=p.name, title=p.title, source=p.source, unofficial=p.unofficial)
        for p in map(shipped_profile, shipped_names())
    ]


@route("PUT", "/profile/shipped", ADMIN, errors=(422,))
async def choose_profile(call: Call, body: ProfileChoice) -> Profile:
    """Adopts a shipped profile for new incidents."""
    return await _adopt(call, shipped_profile, body.name)


@route("PUT", "/profile/file", ADMIN, errors=(422,))
async def upload_profile(call: Call, body: bytes) -> Profile:
    """Adopts a TOML file. A refusal's `detail` has one mistake to a line."""
    return await _adopt(call, read_profile, body)


@route("PUT", "/profile", ADMIN, errors=(422,))
async def save_profile(call: Call, body: Profile) -> Profile:
    """Adopts a whole profile, held to the same checks as a file."""
    return await _adopt(call, check_profile, body)


@route("GET", "/profile/file", DEPARTMENT, produces=TOML)
async def download_profile(call: Call) -> Download:
    """The department's profile, as a file that can be edited and uploaded."""
    profile = await department_profile(call.services.documents, call.department)
    text = await asyncio.to_thread(write_profile, profile)
    return Download(text.encode(), TOML, f"{profile.name}.toml")


async def _adopt(call: Call, read: Callable[[Given], Profile], given: Given) -> Profile:
    try:
        profile = await asyncio.to_thread(read, given)
    except BadProfile as error:
        raise Refused(422, str(error)) from None
    await call.services.documents.put(call.department, DOCUMENT, profile)
    return profile


routes = [list_profiles, choose_profile, upload_profile, save_profile, download_profile]
