"""The profile that a department's new incidents begin with."""

import msgspec

from fireground_server.storage.documents import Documents
from fireground_sync.events.profile import Profile
from fireground_sync.profiles import DEFAULT, shipped_profile

DOCUMENT = "profile"


async def department_profile(documents: Documents, department: str) -> Profile:
    stored = await documents.get(department, DOCUMENT)
    return msgspec.convert(stored, Profile) if stored else shipped_profile(DEFAULT)
