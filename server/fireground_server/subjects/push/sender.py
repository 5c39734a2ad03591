"""Posts one message to one push service, and says what came of it."""

import asyncio
from dataclasses import dataclass
from email.utils import parsedate_to_datetime
from functools import lru_cache

import httpx
import msgspec

from fireground_server.core.options import Options

from .encryption import authorization, encrypt
from .hosts import extra_origin, is_allowed, origin_of
from .subscriptions import Subscriber

TIMEOUT_SECONDS = 10
KEPT_SECONDS = 300  # by the service, for a phone with no signal. An older alarm would mislead.
TOKEN_SECONDS = 6 * 3600  # Apple asks that a token be reused for an hour or more
UNKNOWN_SERVICE = "This browser's push service is not one that the server may use."

_authorization = lru_cache(maxsize=64)(authorization)


@dataclass(frozen=True)
class Notification:
    title: str
    body: str
    tag: str  # a later one with the same tag takes its place on the screen
    route: str  # in the app, after `#/`


@dataclass(frozen=True)
class Outcome:
    problem: str = ""  # empty if the service took the message
    gone: bool = False  # the subscription has ended
    retry_after: float | None = None  # the least wait in seconds, if trying again may help


def _new_client() -> httpx.AsyncClient:
    trust = httpx.create_ssl_context()
    trust.load_default_certs()  # a city that inspects TLS puts its authority in the system's store
    # With no limit on connections, a service that has stalled holds up no other.
    return httpx.AsyncClient(verify=trust, timeout=None, limits=httpx.Limits(max_connections=None))


class Sender:
    def __init__(self, options: Options) -> None:
        self._clock = options.clock
        self._extra = {extra_origin(host) for host in options.push_hosts}
        self._client: httpx.AsyncClient | None = None
        self._opening = asyncio.Lock()

    def allows(self, endpoint: str) -> bool:
        return is_allowed(endpoint, self._extra)

    async def send(self, to: Subscriber, notification: Notification) -> Outcome:
        subscription = to.subscription
        if not self.allows(subscription.endpoint):  # the setting may have changed since
            return Outcome(UNKNOWN_SERVICE)
        text = _declarative(notification, subscription.origin)
        content = encrypt(text, subscription.p256dh, subscription.auth)
        try:
            client = await self._open()
            async with (
                asyncio.timeout(TIMEOUT_SECONDS),
                # As a stream, so that the answer's body is never read.
                client.stream(
                    "POST", subscription.endpoint, content=content, headers=self._headers(to)
                ) as response,
            ):
                return self._outcome(response)
        except (httpx.HTTPError, TimeoutError):
            return Outcome("The server could not reach the push service.", retry_after=0)

    async def close(self) -> None:
        if self._client:
            await self._client.aclose()

    async def _open(self) -> httpx.AsyncClient:
        async with self._opening:
            # Reading the certificates is slow.
            self._client = self._client or await asyncio.to_thread(_new_client)
            return self._client

    def _headers(self, to: Subscriber) -> dict[str, str]:
        audience = origin_of(to.subscription.endpoint)
        contact = "https://" + to.subscription.origin.partition("://")[2]
        expires = (self._clock() // 1000 // TOKEN_SECONDS + 2) * TOKEN_SECONDS
        # There is no Topic, which would let one alarm replace another that is still queued.
        return {
            "authorization": _authorization(to.private_key, audience, contact, expires),
            "content-encoding": "aes128gcm",
            "content-type": "application/octet-stream",
            "ttl": str(KEPT_SECONDS),
            "urgency": "high",
        }

    def _outcome(self, response: httpx.Response) -> Outcome:
        if response.is_success:
            return Outcome()
        status = response.status_code
        problem = f"The push service refused the message (HTTP {status})."
        if status == 429 or response.is_server_error:
            return Outcome(problem, retry_after=self._wait(response.headers.get("retry-after", "")))
        return Outcome(problem, gone=status in (404, 410))

    def _wait(self, retry_after: str) -> float:
        """The header is a number of seconds, or a date."""
        try:
            if retry_after.isdecimal():
                return float(retry_after)
            return parsedate_to_datetime(retry_after).timestamp() - self._clock() / 1000
        except (ValueError, OverflowError):
            return 0


def _declarative(notification: Notification, origin: str) -> bytes:
    """Safari shows this form by itself. Elsewhere the service worker does."""
    shown = {
        "title": notification.title,
        "body": notification.body,
        "tag": notification.tag,
        "navigate": f"{origin}/#/{notification.route}",
    }
    return msgspec.json.encode({"web_push": 8030, "notification": shown})
