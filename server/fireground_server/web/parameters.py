"""Path parameters that several subjects use.

Litestar ignores `msgspec.Meta` on a parameter, so `FromPath[IncidentId]` would check nothing.
Put the limits in `PathParameter` or `QueryParameter` instead.
"""

from typing import Annotated, get_args

from litestar.params import PathParameter

from fireground_sync.api import IncidentId
from fireground_sync.events.fields import Key

IncidentInPath = Annotated[str, PathParameter(pattern=get_args(IncidentId)[1].pattern)]
KeyInPath = Annotated[str, PathParameter(pattern=get_args(Key)[1].pattern)]
