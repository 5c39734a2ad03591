"""Playing a drill into a live incident."""

import asyncio
from typing import Annotated

from msgspec import Meta

from fireground_sync.api import IncidentId
from fireground_sync.drills.script import Drill, read_drill
from fireground_sync.errors import BadDrill, Refused
from fireground_sync.fields import MINUTE, Key, Label

from ..access.guards import ANYONE, MEMBER
from ..dispatch.message import check_zone
from ..web.call import Call
from ..web.route import route
from .playing import start_playing, stop_playing
from .samples import fire_events, samples
from .wire import Playing, SampleDrill, SampleFire

Speed = Annotated[int, Meta(ge=1, le=3600)]


@route("GET", "/sample-fire", ANYONE)
async def read_sample_fire(call: Call) -> SampleFire:
    """The events of the sample fire that ships with Fireground. It is no department's."""
    return SampleFire(events=await asyncio.to_thread(fire_events))


@route("GET", "/drills", MEMBER)
async def list_drills(call: Call) -> list[SampleDrill]:
    """The drills that ship with Fireground."""
    return [
        SampleDrill(
            name=name,
            title=drill.header.drill,
            about=drill.header.source,
            minutes=round((drill.steps[-1].at - drill.steps[0].at) / MINUTE),
        )
        for name, drill in (await asyncio.to_thread(samples)).items()
    ]


@route("POST", "/drills/{name}/play", MEMBER, errors=(409, 422))
async def play_sample(call: Call, name: Key, speed: Speed = 1, zone: Label = "") -> Playing:
    """Plays a shipped drill into a new incident, which is marked as a drill."""
    if not (drill := (await asyncio.to_thread(samples)).get(name)):
        raise Refused(404, "There is no such drill.")
    return await _play(call, drill, speed, zone)


@route("POST", "/drills", MEMBER, errors=(409, 422))
async def play_file(call: Call, body: bytes, speed: Speed = 1, zone: Label = "") -> Playing:
    """Plays a drill file into a new incident, which is marked as a drill."""
    try:
        return await _play(call, await asyncio.to_thread(read_drill, body), speed, zone)
    except BadDrill as error:
        raise Refused(422, str(error)) from None


@route("DELETE", "/incidents/{incident}/playing", MEMBER)
async def stop_drill(call: Call, incident: IncidentId) -> None:
    """Stops the drill that is playing into an incident, if one is. The incident stays."""
    await stop_playing(call.services, call.department, incident)


async def _play(call: Call, drill: Drill, speed: int, zone: str) -> Playing:
    if zone:
        check_zone(zone)
    return await start_playing(call.services, call.department, drill, speed=speed, zone=zone)


routes = [read_sample_fire, list_drills, play_sample, play_file, stop_drill]
