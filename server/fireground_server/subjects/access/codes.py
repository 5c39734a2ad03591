"""The codes that devices join by. A guest's is short and reusable; any other works once."""

from sqlmodel import col, delete

from fireground_server.core.options import Options
from fireground_server.core.text import one_line
from fireground_server.storage.audit import Change, record
from fireground_server.storage.database import Database
from fireground_server.storage.tables import CodeRow, DeviceRow
from fireground_sync.api import Code, CodeRequest, JoinRequest
from fireground_sync.errors import Refused

from .secrets import LONG_CODE, SHORT_CODE, bare_code, hashed, new_code, new_id, new_token
from .throttle import Throttle

HOUR = 3_600_000
GUEST_LIFE, ENROLMENT_LIFE = 12 * HOUR, 24 * HOUR
ROLE_NAMES = {
    "admin": "an administrator",
    "member": "an officer",
    "guest": "a guest",
    "observer": "an observer",
}
TOO_MANY = "Too many wrong codes."


class Codes:
    def __init__(self, database: Database, options: Options) -> None:
        self._database = database
        self._clock = options.clock
        self._guesses = Throttle(options.limits.guesses, TOO_MANY)
        self._short_guesses = Throttle(options.limits.all_guesses, TOO_MANY)

    async def issue(self, department: str, request: CodeRequest, by: str | None = None) -> Code:
        guest, now = request.role == "guest", self._clock()
        if guest and not request.incident:
            raise Refused(400, "A guest's code needs an incident.")
        if request.incident and request.role in ("admin", "member"):
            raise Refused(400, "Only a guest or an observer can be confined to one incident.")
        expires_at = now + (GUEST_LIFE if guest else ENROLMENT_LIFE)
        async with self._database.writing("codes") as session:
            await session.exec(delete(CodeRow).where(col(CodeRow.expires_at) <= now))
            while True:
                code = new_code(SHORT_CODE if guest else LONG_CODE)
                if not await session.get(CodeRow, hashed(bare_code(code))):
                    break
            session.add(
                CodeRow(
                    hash=hashed(bare_code(code)),
                    department=department,
                    role=request.role,
                    name=one_line(request.name),
                    incident=request.incident,
                    issued_by=by,
                    expires_at=expires_at,
                )
            )
            named = f', "{name}"' if (name := one_line(request.name)) else ""
            text = f"Made a code for {_access(request.role, request.incident)}{named}"
            await record(session, department, Change("code", text, by, now))
        return Code(code=code, role=request.role, expires_at=expires_at)

    async def redeem(self, request: JoinRequest, address: str) -> str:
        """Enrols a device and returns its token."""
        code = bare_code(request.code)
        # Each try counts as wrong until it succeeds, so many at once cannot pass the limit.
        self._guesses.spend(address)
        if len(code) == SHORT_CODE:
            self._short_guesses.spend()
        token = await self._enrol(hashed(code), request)
        self._guesses.refund(address)
        if len(code) == SHORT_CODE:
            self._short_guesses.refund()
        return token

    async def _enrol(self, code_hash: str, request: JoinRequest) -> str:
        token, now = new_token(), self._clock()
        async with self._database.writing("codes") as session:
            code = await session.get(CodeRow, code_hash)
            if not code or code.expires_at <= now:
                raise Refused(403, "That code is wrong, used or expired. Ask for a new one.")
            if code.role != "guest":
                await session.delete(code)
            device = DeviceRow(
                id=new_id(),
                department=code.department,
                token_hash=hashed(token),
                code_hash=code_hash,
                name=one_line(request.name) or code.name or "Unnamed device",
                role=code.role,
                agency=one_line(request.agency) if code.role == "guest" else "",
                incident=code.incident,
                enrolled_at=now,
            )
            session.add(device)
            issuer = await session.get(DeviceRow, code.issued_by) if code.issued_by else None
            source = f'"{issuer.name}"' if issuer else "the command line"
            text = f"Joined as {_access(code.role, code.incident)}, with a code from {source}"
            await record(session, code.department, Change("enrolment", text, device.id, now))
        return token


def _access(role: str, incident: str | None) -> str:
    return ROLE_NAMES[role] + (f" of incident {incident}" if incident else "")
