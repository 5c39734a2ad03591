"""The constrained scalars that events, profiles and messages are made of."""

from typing import Annotated, Literal

from msgspec import Meta

from .limits import LATEST_TIME

# Python's `$` also matches before a final newline and JavaScript's does not, hence the lookahead.
Key = Annotated[str, Meta(pattern=r"^[a-z0-9_.@-]{1,200}$(?!\n)")]
WriterId = Annotated[str, Meta(pattern=r"^[a-z0-9]{8,24}$(?!\n)")]
EventId = Annotated[str, Meta(pattern=r"^[a-z0-9]{8,24}\.[0-9]{1,10}$(?!\n)")]
SeenRange = Annotated[
    str, Meta(pattern=r"^[a-z0-9]{8,24}\.[0-9]{1,10}-[0-9]{1,10}\.[0-9a-f]{8}$(?!\n)")
]

Name = Annotated[str, Meta(min_length=1, max_length=80)]
Label = Annotated[str, Meta(max_length=200)]
Text = Annotated[str, Meta(max_length=4000)]

Time = Annotated[int, Meta(ge=0, le=LATEST_TIME)]  # milliseconds since 1970, UTC
Counter = Annotated[int, Meta(ge=0, le=2**31 - 1)]
People = Annotated[int, Meta(ge=0, le=999)]
Lent = Annotated[int, Meta(ge=-99_999, le=99_999)]
Minutes = Annotated[int, Meta(ge=0, le=1440)]
AlarmLevel = Annotated[int, Meta(ge=1, le=20)]

StrategyValue = Literal["offensive", "defensive"]
MaydayState = Literal["unacknowledged", "acknowledged", "cleared"]
CommandHow = Literal["assume", "transfer", "unified", "unreachable", "jurisdiction"]
Outcome = Literal["open", "done", "unable", "filled", "declined"]
Triage = Literal["immediate", "delayed", "minor", "deceased", "transported"]
OccupantsValue = Literal["unknown", "trapped", "all_out"]
WaterValue = Literal["tank", "secured", "lost"]
AirLevel = Literal["full", "half", "low"]
Trend = Literal["better", "same", "worse"]
Names = Annotated[list[Name], Meta(max_length=50)]
EventIds = Annotated[list[EventId], Meta(min_length=1, max_length=2000)]

MINUTE = 60_000
