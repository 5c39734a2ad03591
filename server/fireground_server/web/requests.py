"""Makes Litestar read requests strictly. By default it would take "1" for 1, and not read gzip."""

import asyncio
import zlib
from typing import Any

import msgspec
from litestar import Request
from litestar.exceptions import InternalServerException
from litestar.exceptions.http_exceptions import RequestEntityTooLarge

from fireground_sync.errors import Refused
from fireground_sync.events.limits import REQUEST_BYTES

AnyRequest = Request[Any, Any, Any]

BODY_SECONDS = 120
TOO_LARGE = f"The request is larger than {REQUEST_BYTES} bytes."


class StrictRequest(AnyRequest):
    _plain_body: bytes | None = None

    async def body(self) -> bytes:
        """The body, decompressed, within the limits on its size and on how long it takes."""
        if self._plain_body is None:
            encoding = self.headers.get("content-encoding", "identity").lower()
            if encoding not in ("identity", "gzip"):
                raise Refused(415, "A request may be compressed only with gzip.")
            try:
                async with asyncio.timeout(BODY_SECONDS):
                    body = await super().body()
            except TimeoutError:
                raise Refused(408, "The request took too long to arrive.") from None
            except RequestEntityTooLarge:
                raise Refused(413, TOO_LARGE) from None
            except InternalServerException:  # Litestar raises this when the client hangs up
                raise Refused(400, "The request was cut short.") from None
            self._plain_body = _inflate(body) if encoding == "gzip" else body
        return self._plain_body

    async def json(self) -> Any:
        """The body as the type of the handler's `data`, with no value coerced."""
        wanted = self.route_handler.parsed_fn_signature.parameters["data"].annotation
        body = await self.body()
        try:
            try:
                return msgspec.json.decode(body, type=wanted)
            except msgspec.ValidationError:
                # JSON Schema counts 5.0 as an integer and msgspec does not, so try again.
                values = msgspec.json.Decoder(float_hook=_int_if_whole).decode(body)
                return msgspec.convert(values, wanted)
        except (msgspec.MsgspecError, UnicodeError) as error:
            raise Refused(400, f"The request cannot be read: {error}") from None
        except RecursionError:
            raise Refused(400, "The request is nested too deeply.") from None


def check_query(request: AnyRequest) -> None:
    """Refuses a repeated parameter and the word null, both of which Litestar would accept."""
    if not request.scope["query_string"]:
        return
    for name, field in request.route_handler.parsed_fn_signature.parameters.items():
        values = request.query_params.getall(name, [])
        if len(values) > 1 and not field.is_non_string_sequence:
            raise Refused(400, f"`{name}` is given more than once.")
        if values and field.is_optional and values[0].lower() == "null":
            raise Refused(400, f"`{name}` cannot be read.")


def _inflate(body: bytes) -> bytes:
    inflater = zlib.decompressobj(wbits=31)
    try:
        plain = inflater.decompress(body, REQUEST_BYTES + 1)
    except zlib.error:
        raise Refused(400, "The request is not valid gzip.") from None
    if len(plain) > REQUEST_BYTES:
        raise Refused(413, TOO_LARGE)
    if not inflater.eof or inflater.unused_data:
        raise Refused(400, "The request is not one whole gzip stream.")
    return plain


def _int_if_whole(text: str) -> int | float:
    number = float(text)
    return int(number) if number.is_integer() else number
