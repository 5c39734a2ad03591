"""A typed client for the HTTP API. An incident opened through it is a full replica.

with Client.join("https://fire.example.org", code, "Dispatch") as client:
    incident = client.incident(client.incidents()[0].id)
    incident.sync()
    print(incident.board.units)
"""

import gzip
import os
import secrets
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import cache, partial
from ssl import PROTOCOL_TLS_CLIENT, SSLContext, create_default_context
from typing import Any, Self, TypeVar

import httpx
import msgspec
import truststore

from . import api
from .errors import LinkError, Refused
from .events.event import Event
from .exchange import Peer
from .protocol import Notice, Presence, SyncRequest, SyncResponse
from .replica.clock import Clock
from .replica.replica import Replica
from .sharing.rounds import synchronize

Reply = TypeVar("Reply")
COMPRESS_OVER = 512
STREAM_SILENCE_SECONDS = 40  # two missed heartbeats
IMPOSTOR = "Something other than the server answered. The network may want a sign-in."


def wall_clock() -> int:
    return time.time_ns() // 1_000_000


def _system_trust() -> SSLContext:
    """The system's own store, which is where a city puts its certificate authority."""
    file, folder = os.environ.get("SSL_CERT_FILE"), os.environ.get("SSL_CERT_DIR")
    if file or folder:  # truststore would ignore these on Windows and macOS
        return _named_trust(file or None, None if file else folder)
    # One for each client, because a context does one handshake at a time.
    return truststore.SSLContext(PROTOCOL_TLS_CLIENT)


@cache
def _named_trust(file: str | None, folder: str | None) -> SSLContext:
    return create_default_context(cafile=file, capath=folder)  # slow, so clients share it


class Client:
    """A connection to a server, as one enrolled device.

    Every call raises `Refused` when the server says no, and `LinkError` when it did not answer.

    Example:
        with Client("https://fire.example.org", token) as client:
            print([incident.title for incident in client.incidents()])

    Args:
        url: The server's address.
        token: From an earlier `join`.
        clock: Gives the time in milliseconds since 1970.
        timeout: In seconds, for each request.
        trust: The certificates to trust, if not the system's.
    """

    def __init__(
        self,
        url: str,
        token: str = "",
        *,
        clock: Callable[[], int] = wall_clock,
        timeout: float = 20,
        trust: SSLContext | None = None,
    ) -> None:
        self.url = url.rstrip("/")
        self.token = token  # keep it, to connect again
        self.wall = clock
        self._identity: api.Identity | None = None
        self._http = httpx.Client(timeout=timeout, verify=trust or _system_trust())

    @classmethod
    def join(cls, url: str, code: str, name: str = "", *, agency: str = "", **options: Any) -> Self:
        """Enrols a new device. Keep its `token`, to connect again.

        Args:
            url: The server's address.
            code: An invitation or guest code.
            name: What to call the device.
            agency: A guest's department.
            options: As for `Client`.
        """
        client = cls(url, **options)
        asked = api.JoinRequest(code=code, name=name, agency=agency)
        try:
            credentials = client.request("POST", "/join", api.Credentials, asked)
        except BaseException:
            client.close()
            raise
        client.token, client._identity = credentials.token, credentials
        return client

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """Closes its connections."""
        self._http.close()

    @property
    def device(self) -> api.Device:
        """This device, as last fetched."""
        return (self._identity or self.me()).device

    def me(self) -> api.Identity:
        """Fetches this device and its department."""
        self._identity = self.request("GET", "/me", api.Identity)
        return self._identity

    def devices(self) -> list[api.Device]:
        """The department's devices."""
        return self.request("GET", "/devices", list[api.Device])

    def rename(self, device: str, name: str) -> api.Device:
        """Renames a device.

        Args:
            device: The device's id.
            name: Its new name.
        """
        return self.request("PATCH", f"/devices/{device}", api.Device, api.Rename(name=name))

    def revoke(self, device: str, *, lost: bool = False) -> None:
        """Ends a device's access.

        Args:
            device: The device's id.
            lost: Whether the app on it should also erase what the server holds.
        """
        if lost:
            self.request("POST", f"/devices/{device}/lost", type(None))
        else:
            self.request("DELETE", f"/devices/{device}", type(None))

    def code(self, role: api.Role, name: str = "", *, incident: str | None = None) -> api.Code:
        """Makes a code that enrols a device.

        Args:
            role: What the device may do.
            name: What to call it.
            incident: For a guest, the one incident that it may work.
        """
        asked = api.CodeRequest(role=role, name=name, incident=incident)
        return self.request("POST", "/codes", api.Code, asked)

    def audit_log(
        self, limit: int | None = None, *, before: str | None = None
    ) -> list[api.AuditEntry]:
        """Changes to the department's access and settings, newest first.

        Args:
            limit: At most so many, if not 100.
            before: An entry's id, to read on from it.
        """
        return self.request("GET", "/audit", list[api.AuditEntry], limit=limit, before=before)

    def settings(self) -> api.Settings:
        """The department's profile and other settings."""
        return self.request("GET", "/settings", api.Settings)

    def set_retention(self, days: int | None) -> None:
        """Sets when the app drops an ended incident from a device. The server keeps it.

        Args:
            days: After its last entry, or none for never.
        """
        self.request("PUT", "/settings/retention", api.Retention, api.Retention(v=1, days=days))

    def incidents(self, limit: int | None = None) -> list[api.IncidentSummary]:
        """The incidents that this device may see.

        Args:
            limit: At most so many.
        """
        return self.request("GET", "/incidents", list[api.IncidentSummary], limit=limit)

    def board(self, incident: str, at: int | None = None) -> api.BoardView:
        """The server's board and alerts.

        Args:
            incident: The incident's id.
            at: An earlier time to show, in milliseconds since 1970.
        """
        return self.request("GET", f"/incidents/{incident}/board", api.BoardView, at=at)

    def log(self, incident: str) -> list[api.LoggedEvent]:
        """The server's log.

        Args:
            incident: The incident's id.
        """
        return self.request("GET", f"/incidents/{incident}/log", list[api.LoggedEvent])

    def presence(self, incident: str) -> list[Presence]:
        """When each device last synced.

        Args:
            incident: The incident's id.
        """
        return self.request("GET", f"/incidents/{incident}/devices", list[Presence])

    def exchange(self, incident: str, request: SyncRequest) -> SyncResponse:
        """One sync request, for a caller with a `Peer` of its own.

        Args:
            incident: The incident's id.
            request: From `Peer.request`.
        """
        return self.request("POST", f"/incidents/{incident}/sync", SyncResponse, request)

    def incident(
        self,
        id: str | None = None,
        *,
        by: str | None = None,
        events: Iterable[Event] = (),
        writer: str | None = None,
    ) -> "LinkedIncident":
        """A replica of an incident. Nothing travels until it syncs.

        Example:
            incident = client.incident(id)
            incident.sync()
            incident.record(Assign(unit="E3", to="Rehab"))
            incident.sync()

        Args:
            id: The incident's id. Without one it is a new incident.
            by: The name that its entries carry, if not the device's.
            events: Those that it starts with.
            writer: A fixed writer id, for tests.
        """
        return LinkedIncident(self, id or secrets.token_hex(8), by, events, writer)

    @contextmanager
    def stream(self, *incidents: str) -> Iterator[Iterator[Notice]]:
        """Live notices. Sync after it opens, to cover whatever came before.

        Args:
            incidents: The ids of those to follow.
        """
        silence = httpx.Timeout(self._http.timeout.connect, read=STREAM_SILENCE_SECONDS)
        url, query = f"{self.url}/api/v1/stream", {"incident": incidents}
        with (
            _link(),
            self._http.stream(
                "GET", url, params=query, headers=self._headers(), timeout=silence
            ) as response,
        ):
            if not response.headers.get("content-type", "").startswith("text/event-stream"):
                response.read()
                raise _failure(response)
            yield _notices(response)

    def request(
        self, method: str, path: str, reply: type[Reply], body: object = None, **query: Any
    ) -> Reply:
        """Calls any JSON route.

        Args:
            method: Such as "GET".
            path: What follows `/api/v1`.
            reply: The type to read the answer as.
            body: Anything that msgspec can encode.
            query: Its parameters. Any that is none is left out.
        """
        content, headers = b"", self._headers()
        if body is not None:
            content, headers["content-type"] = msgspec.json.encode(body), "application/json"
        if len(content) > COMPRESS_OVER:
            content, headers["content-encoding"] = gzip.compress(content, 6), "gzip"
        given = {name: value for name, value in query.items() if value is not None}
        with _link():
            response = self._http.request(
                method, f"{self.url}/api/v1{path}", content=content, headers=headers, params=given
            )
        if not response.is_success:
            raise _failure(response)
        return _decode(b"null" if response.status_code == 204 else response.content, reply)

    def _headers(self) -> dict[str, str]:
        return {"authorization": f"Bearer {self.token}"} if self.token else {}


class LinkedIncident(Replica):
    """Records with or without a link. It lives in memory: keep `log.events` to outlast it."""

    def __init__(
        self, client: Client, id: str, by: str | None, events: Iterable[Event], writer: str | None
    ) -> None:
        device = client.device
        super().__init__(
            by=by or device.name,
            clock=Clock(client.wall),
            device=device.id,
            events=events,
            writer=writer,
        )
        self.id = id
        self.client = client
        self.peer = Peer(self.log, read_only=device.role == "observer")
        self.devices: list[Presence] = []

    def sync(self, station: str = "") -> None:
        """Returns once both sides hold the same events, but for any in `peer.refused`.

        Args:
            station: The key of the position that this device is working.
        """
        response = synchronize(self, self.peer, partial(self.client.exchange, self.id), station)
        self.devices = response.devices or self.devices


@contextmanager
def _link() -> Iterator[None]:
    try:
        yield
    except (httpx.HTTPError, httpx.InvalidURL) as error:
        raise LinkError(f"The server cannot be reached: {error}") from error


def _decode(content: bytes, kind: type[Reply]) -> Reply:
    try:
        return msgspec.json.decode(content, type=kind)
    except (msgspec.MsgspecError, UnicodeError):
        raise LinkError(IMPOSTOR) from None


def _failure(response: httpx.Response) -> Exception:
    """Only an error in the server's own form is a refusal. A proxy's 401 revokes nobody."""
    try:
        return Refused(response.status_code, _decode(response.content, api.Problem).detail)
    except LinkError:
        return LinkError(f"{IMPOSTOR} (HTTP {response.status_code})")


def _notices(response: httpx.Response) -> Iterator[Notice]:
    # Not `iter_lines`, which also splits at the Unicode line breaks that a note may hold.
    rest = b""
    with _link():
        for chunk in response.iter_bytes():
            *lines, rest = (rest + chunk).split(b"\n")
            for line in lines:
                if line.startswith(b"data:"):
                    yield _decode(line.removeprefix(b"data:"), Notice)
