"""Reads a request's body and parameters strictly, and within bounds."""

import asyncio
import re
import zlib
from functools import lru_cache
from typing import Any, cast

import msgspec
from litestar import Request

from fireground_sync.errors import Refused
from fireground_sync.limits import REQUEST_BYTES

BODY_SECONDS = 120
TOO_LARGE = f"The request is larger than {REQUEST_BYTES} bytes."
TOO_SLOW = "The request took too long to arrive."


def header(request: Request[Any, Any, Any], name: bytes, absent: str = "") -> str:
    """`request.headers` would first decode them all."""
    for found, value in request.scope["headers"]:
        if found == name:
            return value.decode("latin-1")
    return absent


async def read_body(request: Request[Any, Any, Any]) -> bytes:
    encoding = header(request, b"content-encoding", "identity").lower()
    if encoding not in ("identity", "gzip"):
        raise Refused(415, "A request may be compressed only with gzip.")
    if int(header(request, b"content-length") or 0) > REQUEST_BYTES:
        raise Refused(413, TOO_LARGE)
    body, loop = bytearray(), asyncio.get_running_loop()
    # Not `asyncio.timeout`, which costs a sync as much as reading its event does.
    reading = cast("asyncio.Task[Any]", asyncio.current_task())
    deadline = loop.call_later(BODY_SECONDS, reading.cancel, TOO_SLOW)
    try:
        while (message := await request.receive())["type"] == "http.request":
            body += message.get("body", b"")
            if len(body) > REQUEST_BYTES:
                raise Refused(413, TOO_LARGE)
            if not message.get("more_body"):
                return _inflate(body) if encoding == "gzip" else bytes(body)
    except asyncio.CancelledError as error:
        if error.args != (TOO_SLOW,) or reading.uncancel():
            raise
        raise Refused(408, TOO_SLOW) from None
    finally:
        deadline.cancel()
    raise Refused(400, "The request was cut short.")


def _inflate(body: bytearray) -> bytes:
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


def _number(text: str) -> int | float:
    number = float(text)
    return int(number) if number.is_integer() else number


_decode_loosely = msgspec.json.Decoder(float_hook=_number).decode


def parse_body(body: bytes, decoder: msgspec.json.Decoder[Any]) -> Any:
    try:
        try:
            return decoder.decode(body)
        except msgspec.ValidationError:
            # JSON Schema calls 5.0 an integer, and msgspec does not.
            return msgspec.convert(_decode_loosely(body), decoder.type)
    except (msgspec.MsgspecError, UnicodeError) as error:
        raise Refused(400, f"The request cannot be read: {error}") from None
    except RecursionError:
        raise Refused(400, "The request is nested too deeply.") from None


@lru_cache(maxsize=1_024)  # `convert` reads the annotation anew each time
def parse_segment(name: str, value: str, annotation: Any) -> Any:
    try:
        return msgspec.convert(value, annotation, strict=False)
    except (msgspec.ValidationError, UnicodeError) as error:
        raise Refused(404, f"There is no such {name}: {error}") from None


def parse_query(name: str, values: list[str], annotation: Any, *, repeats: bool) -> Any:
    if len(values) > 1 and not repeats:
        raise Refused(400, f"`{name}` is given more than once.")
    try:
        value = msgspec.convert(values if repeats else values[0], annotation, strict=False)
    except (msgspec.ValidationError, UnicodeError) as error:
        raise Refused(400, f"`{name}` cannot be read: {error}") from None
    if value is None or (isinstance(value, bool) and not re.fullmatch("true|false", values[0])):
        raise Refused(400, f"`{name}` cannot be read.")
    return value
