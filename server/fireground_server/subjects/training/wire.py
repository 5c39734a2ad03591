"""Drills that can be played, and those that are playing."""

from typing import Literal

from msgspec import Struct


class SampleDrill(Struct, frozen=True, kw_only=True):
    name: str
    title: str
    about: str
    minutes: int  # at its true speed


class Playing(Struct, frozen=True, kw_only=True):
    """Devices have one of these, as the document `playing.INCIDENT`, until the drill stops."""

    v: Literal[1]
    incident: str
    title: str
    speed: int
    ends_at: int


class SampleFire(Struct, frozen=True, kw_only=True):
    events: list[str]
