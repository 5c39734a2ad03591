"""What an officer can do. A tap in the app, a line of a drill and a Python call are all these.

    replica.record(Assign(unit="E3", to="Division 2"))

Units and positions are given by name, as typed or as the board shows them. `happened` is not
here: any action can be recorded with the time that it really happened. `Action` is the union of
them all, and `Do` is their base class. Each is defined in its subject.
"""

from .board.draft import BaseAction
from .subjects import Action as Action
from .subjects.command import *
from .subjects.corrections import *
from .subjects.crews import *
from .subjects.fire import *
from .subjects.incident import *
from .subjects.maydays import *
from .subjects.par import *
from .subjects.positions import *
from .subjects.receipts import *
from .subjects.snoozes import *
from .subjects.strategy import *
from .subjects.tasks import *
from .subjects.timers import *
from .subjects.units import *
from .subjects.welfare import *
from .subjects.work import *

Do = BaseAction
