"""A department's one key for its dispatch feed. The key names its department."""

import hmac
import re
from typing import Literal

import msgspec

from fireground_server.storage.audit import Change
from fireground_server.storage.documents import Documents
from fireground_server.subjects.access.secrets import hashed, new_token
from fireground_sync.errors import Refused

DOCUMENT = "dispatch-key"
_KEY = re.compile(r"cad1\.([a-z0-9]{1,32})\.[A-Za-z0-9_-]+")


class StoredKey(msgspec.Struct, frozen=True, kw_only=True):
    v: Literal[1]
    department: str
    hash: str
    zone: str
    made_at: int


async def make_key(
    documents: Documents, department: str, zone: str, now: int, by: str | None = None
) -> str:
    """Any earlier key stops working."""
    key = f"cad1.{department}.{new_token()}"
    stored = StoredKey(v=1, department=department, hash=hashed(key), zone=zone, made_at=now)
    change = Change("key", "Made a new dispatch key", by, now)
    await documents.put(department, DOCUMENT, stored, public=False, change=change)
    return key


async def stored_key(documents: Documents, department: str) -> StoredKey | None:
    stored = await documents.get(department, DOCUMENT)
    return msgspec.convert(stored, StoredKey) if stored else None


async def identify(documents: Documents, key: str) -> StoredKey:
    match = _KEY.fullmatch(key)
    stored = await stored_key(documents, match[1]) if match else None
    if not stored or not hmac.compare_digest(stored.hash, hashed(key)):
        raise Refused(401, "This is not the dispatch key. An administrator makes one in the app.")
    return stored
