"""Reads a line of JSON as an event, and writes one."""

import hashlib
import re

import msgspec

from ..errors import BadEvent
from ..events.body import Body
from ..events.event import VERSION, Envelope, Event
from ..events.limits import EVENT_BYTES, EVENT_NESTING
from ..subjects import KINDS

MOST_DIGITS = 4_000  # as many as a text may have; Python refuses a number not much longer
_TOO_MANY_DIGITS = re.compile(f"(?<![0-9])[0-9]{{{MOST_DIGITS + 1}}}")
_TEXT_OR_BRACKET = re.compile(r'"(?:[^"\\]+|\\.)*+"|[\[\]{}]')


def _number(text: str) -> int | float:
    """JavaScript cannot tell 5.0 from 5, so neither may we."""
    number = float(text)
    return int(number) if number.is_integer() else number


_decode = msgspec.json.Decoder(float_hook=_number).decode


def read_event(line: str) -> Event:
    """Reads one line of JSON as an event.

    Args:
        line: Exactly as its writer made it.

    Raises:
        BadEvent: Its envelope is damaged. A body that cannot be read is kept, to be relayed.
    """
    try:
        encoded = line.encode()
        if len(encoded) > EVENT_BYTES:
            raise BadEvent(f"The entry is larger than {EVENT_BYTES} bytes.")
        if "\n" in line or "\r" in line:
            raise BadEvent("The entry is not on one line.")
        if len(line) > MOST_DIGITS and _TOO_MANY_DIGITS.search(line):
            raise BadEvent(f"The entry has a number of over {MOST_DIGITS} digits.")
        value = _decode(encoded)
        if _nested_beyond(line, EVENT_NESTING):
            raise BadEvent(f"The entry is nested more than {EVENT_NESTING} deep.")
        envelope = msgspec.convert(value, Envelope)
    except (msgspec.MsgspecError, UnicodeError, RecursionError) as error:
        raise BadEvent(f"The entry is damaged: {error}") from None
    fingerprint = int.from_bytes(hashlib.sha256(encoded).digest()[:8])
    body, fault = _read_body(envelope)
    return Event(line, f"{envelope.writer}.{envelope.seq}", fingerprint, envelope, body, fault)


def write_event(envelope: Envelope) -> Event:
    if stand_in := envelope.body.stand_in():
        body = {**msgspec.to_builtins(stand_in), "means": envelope.body}
        envelope = msgspec.structs.replace(envelope, body=body)
    try:
        event = read_event(msgspec.json.encode(envelope).decode())
    except UnicodeError:
        raise BadEvent("The entry has a broken character in its text.") from None
    if event.fault:
        raise BadEvent(event.fault)
    return event


def _read_body(envelope: Envelope) -> tuple[Body | None, str | None]:
    """A stand-in holds the real body in `means`, which is read instead if its kind is known."""
    given = envelope.body
    if isinstance(given, dict) and _kind_of(given.get("means")):
        given = given["means"]
    kind = _kind_of(given)
    if envelope.v != VERSION or not kind:
        return None, None
    try:
        return msgspec.convert(given, kind), None
    except msgspec.ValidationError as error:
        return None, f"The entry cannot be read: {error}"


def _kind_of(given: object) -> type[Body] | None:
    tag = given.get("kind") if isinstance(given, dict) else None
    return KINDS.get(tag) if isinstance(tag, str) else None


def _nested_beyond(line: str, most: int) -> bool:
    """Reads the text, since a repeated key can hide a part of it from the parsed value."""
    if line.count("{") + line.count("[") <= most:
        return False
    depth = 0
    for token in _TEXT_OR_BRACKET.findall(line):
        depth += (token in ("{", "[")) - (token in ("}", "]"))
        if depth > most:
            return True
    return False
