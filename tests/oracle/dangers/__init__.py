"""The dangers that the oracle follows. To add one, subclass `Danger` and list it here."""

from .counts import OwedCount, ShortCount
from .fire import KeepOut, LostWater, LowAir, Trapped
from .incident import Evacuation, OpenIncident
from .inside import Inside
from .maydays import MaydayPlace, OpenMayday
from .missed_calls import MissedCall

DANGERS = (
    Inside,
    OwedCount,
    ShortCount,
    MissedCall,
    Evacuation,
    OpenMayday,
    MaydayPlace,
    OpenIncident,
    LowAir,
    LostWater,
    Trapped,
    KeepOut,
)
