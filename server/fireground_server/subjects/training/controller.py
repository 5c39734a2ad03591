"""Playing a drill into a live incident."""

import asyncio
from typing import Annotated

from litestar import Controller, delete, get, post
from litestar.di import NamedDependency
from litestar.params import QueryParameter, RawBody

from fireground_server.subjects.access.caller import Caller
from fireground_server.subjects.access.guards import ANYONE, MEMBER
from fireground_server.web.parameters import IncidentInPath, KeyInPath
from fireground_sync.drills.script import read_drill
from fireground_sync.errors import BadDrill, Refused
from fireground_sync.events.fields import MINUTE

from .playing import Drills
from .samples import fire_events, samples
from .wire import Playing, SampleDrill, SampleFire

Speed = Annotated[int, QueryParameter(ge=1, le=3600)]
Zone = Annotated[str, QueryParameter(max_length=200)]


class TrainingController(Controller):
    tags = ["training"]

    @get("/sample-fire", guards=[ANYONE])
    async def read_sample_fire(self) -> SampleFire:
        """The events of the sample fire that ships with Fireground. It is no department's."""
        return SampleFire(events=await asyncio.to_thread(fire_events))

    @get("/drills", guards=[MEMBER])
    async def list_drills(self) -> list[SampleDrill]:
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

    @post("/drills/{name:str}/play", guards=[MEMBER], status_code=200, opt={"errors": (409, 422)})
    async def play_sample(
        self,
        name: KeyInPath,
        caller: NamedDependency[Caller],
        drills: NamedDependency[Drills],
        speed: Speed = 1,
        zone: Zone = "",
    ) -> Playing:
        """Plays a shipped drill into a new incident, which is marked as a drill."""
        if not (drill := (await asyncio.to_thread(samples)).get(name)):
            raise Refused(404, "There is no such drill.")
        return await drills.start(caller.department.id, drill, speed=speed, zone=zone)

    @post("/drills", guards=[MEMBER], status_code=200, opt={"errors": (409, 422)})
    async def play_file(
        self,
        body: RawBody,
        caller: NamedDependency[Caller],
        drills: NamedDependency[Drills],
        speed: Speed = 1,
        zone: Zone = "",
    ) -> Playing:
        """Plays a drill file into a new incident, which is marked as a drill."""
        try:
            drill = await asyncio.to_thread(read_drill, body)
            return await drills.start(caller.department.id, drill, speed=speed, zone=zone)
        except BadDrill as error:
            raise Refused(422, str(error)) from None

    @delete("/incidents/{incident:str}/playing", guards=[MEMBER])
    async def stop_drill(
        self,
        incident: IncidentInPath,
        caller: NamedDependency[Caller],
        drills: NamedDependency[Drills],
    ) -> None:
        """Stops the drill that is playing into an incident, if one is. The incident stays."""
        await drills.stop(caller.department.id, incident)
