"""Reads a drill: a header, then one timed step a line. A mistake is named with its line."""

import datetime as dt
import difflib
import json
import re
from collections.abc import Callable, Iterable
from typing import Annotated, Any, Literal, get_args
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

import msgspec
from msgspec import Meta, Struct

from ..actions import Action
from ..errors import BadDrill, FiregroundError
from ..events.fields import Key, Name
from ..events.limits import LATEST_TIME
from ..events.profile import Profile
from ..profiles import shipped_profile
from ..text.decoding import decode_text

_ACTIONS = {action.__struct_config__.tag: action for action in get_args(Action)}
_TIME = re.compile(r"([01]?[0-9]|2[0-3]):([0-5][0-9])(?::([0-5][0-9]))?")


class Header(Struct, kw_only=True, forbid_unknown_fields=True):
    drill: str
    devices: Annotated[list[Name], Meta(min_length=1, max_length=100)]
    profile: str = "nims"
    type: Key = "structure_fire"
    date: dt.date = dt.date(2026, 1, 1)
    zone: str = "UTC"
    source: str = ""
    expect: Any = None  # for tests, and ignored
    feed: Name | None = None  # the device that writes as the dispatch feed
    spare: list[Name] = []  # the devices that start a second board
    v: Annotated[int, Meta(ge=1, le=1)] = 1


class Amend(Struct, kw_only=True, forbid_unknown_fields=True):
    """Undoes or re-times what a line recorded; by default the device's last."""

    do: str
    line: int | None = None


class Choose(Struct, kw_only=True, forbid_unknown_fields=True):
    """Settles a conflict by the words on its buttons."""

    do: str
    about: str
    choose: str


class Step(Struct, kw_only=True, forbid_unknown_fields=True):
    number: int = 0  # its line in the file
    at: int = 0
    by: str | None = None
    action: Any = None  # an Action, Amend or Choose
    happened: int | None = None
    offline: list[str] | None = None
    online: list[str] | None = None
    meet: tuple[str, str] | None = None
    clock: str | None = None
    off_by: Annotated[float, Meta(ge=-1e9, le=1e9)] | None = None
    join_boards: Literal[True] | None = None
    look: str | None = None
    expect: Any = None


class Drill(Struct, kw_only=True):
    header: Header
    profile: Profile
    steps: list[Step]


def read_drill(data: bytes) -> Drill:
    lines = [(n, text) for n, text in enumerate(decode_text(data).split("\n"), 1) if text.strip()]
    if not lines:
        raise BadDrill("The drill is empty.")
    number = lines[0][0]
    try:
        header = msgspec.convert(_object(lines[0][1]), Header)
        _check_devices(header)
        profile, read_step = shipped_profile(header.profile), step_reader(header)
        steps = []
        for number, text in lines[1:]:
            steps.append(read_step(_object(text), number))
    except (FiregroundError, msgspec.ValidationError) as error:
        raise BadDrill(f"Line {number}: {error}") from None
    return Drill(header=header, profile=profile, steps=steps)


def step_reader(header: Header) -> Callable[[dict[str, Any], int], Step]:
    """Reads a drill's lines one at a time, in order, each with its number."""
    day = _Day(header)
    return lambda line, number: _step(dict(line), number, header, day)


def _check_devices(header: Header) -> None:
    if len(set(header.devices)) < len(header.devices):
        raise BadDrill("two devices have the same name")
    if header.feed is not None:
        _one_of(header.feed, header.devices, 'a device, for "feed"')
    for name in header.spare:
        _one_of(name, header.devices, 'a device, for "spare"')
    if header.devices[0] in header.spare:
        raise BadDrill("the first device starts the real board, so it cannot be on the spare one")


def _object(text: str) -> dict[str, Any]:
    try:
        value = json.loads(text)
        json.dumps(value, ensure_ascii=False, allow_nan=False).encode()
    except json.JSONDecodeError as error:
        raise BadDrill(f"this is not JSON: {error.msg} at column {error.colno}") from None
    except (ValueError, RecursionError):
        raise BadDrill("this has a broken character or an impossible value") from None
    if not isinstance(value, dict):
        raise BadDrill("each line is a JSON object, in braces")
    return value


def _one_of(name: object, known: Iterable[str], what: str) -> str:
    options = list(known)
    if isinstance(name, str) and name in options:
        return name
    close = difflib.get_close_matches(str(name), options, n=1)
    hint = f'did you mean "{close[0]}"?' if close else f"use one of: {', '.join(options)}"
    raise BadDrill(f"{json.dumps(name, ensure_ascii=False)} is not {what}; {hint}")


class _Day:
    """Turns times of day into instants. An earlier time than the last means the next day."""

    def __init__(self, header: Header) -> None:
        try:
            self._zone = ZoneInfo(header.zone)
        except (ZoneInfoNotFoundError, ValueError, OSError):
            raise BadDrill(f'"{header.zone}" is not a time zone') from None
        if not 1971 <= header.date.year < 2900:
            raise BadDrill("the date must be between 1971 and 2899")
        self._date, self._time = header.date, dt.time()

    def advance(self, text: object) -> int:
        time = self._parse(text, "at")
        self._date += dt.timedelta(days=time < self._time)
        self._time = time
        return self._instant(self._date, time)

    def recall(self, text: object) -> int:
        time = self._parse(text, "happened")
        return self._instant(self._date - dt.timedelta(days=time > self._time), time)

    def _instant(self, date: dt.date, time: dt.time) -> int:
        return min(int(dt.datetime.combine(date, time, self._zone).timestamp()) * 1000, LATEST_TIME)

    @staticmethod
    def _parse(text: object, field: str) -> dt.time:
        match = _TIME.fullmatch(text.strip()) if isinstance(text, str) else None
        if not match:
            raise BadDrill(f'"{field}" must be a time of day, as HH:MM or HH:MM:SS')
        return dt.time(int(match[1]), int(match[2]), int(match[3] or 0))


def _step(line: dict[str, Any], number: int, header: Header, day: _Day) -> Step:
    at = day.advance(line.pop("at", None))
    if "do" in line or "by" in line:
        step = Step(by=_one_of(line.pop("by", None), header.devices, 'a device, for "by"'))
        step.happened = day.recall(line.pop("happened")) if "happened" in line else None
        step.action = _action(line, step)
    else:
        step = msgspec.convert(line, Step)
        given = [
            name
            for name in ("offline", "online", "meet", "clock", "join_boards", "look")
            if line.get(name) is not None
        ]
        if len(given) != 1 or line.keys() & {"number", "action", "happened"}:
            raise BadDrill("a line has one of: do, offline, online, meet, clock, join_boards, look")
        if (step.clock is None) != (step.off_by is None):
            raise BadDrill('"clock" and "off_by" go together')
        if step.join_boards and not header.spare:
            raise BadDrill('there is no second board to join; name its devices in "spare"')
        named = [] if step.join_boards else line[given[0]]
        for name in named if isinstance(named, list) else [named]:
            _one_of(name, header.devices, "a device")
    step.number, step.at = number, at
    return step


def _action(line: dict[str, Any], step: Step) -> Action | Amend | Choose:
    name = _one_of(line.get("do"), _ACTIONS, "an action")
    if name == "correct_time" and step.happened is None:
        raise BadDrill('correct_time needs "happened"')
    shape = (
        Choose
        if name == "settle"
        else Amend
        if name in ("undo", "correct_time")
        else _ACTIONS[name]
    )
    try:
        action: Action | Amend | Choose = msgspec.convert(line, shape)
    except msgspec.ValidationError as error:
        raise BadDrill(f"{name}: {error}") from None
    return action
