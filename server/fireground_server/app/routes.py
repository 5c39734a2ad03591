"""Every route. A new subject's controller is added here."""

from litestar import Router

from fireground_server.subjects.access.controller import AccessController
from fireground_server.subjects.audit.controller import AuditController
from fireground_server.subjects.dispatch.controller import DispatchController
from fireground_server.subjects.incidents.controller import IncidentController
from fireground_server.subjects.live.controller import StreamController
from fireground_server.subjects.onscene.controller import OnSceneController
from fireground_server.subjects.profiles.controller import ProfileController
from fireground_server.subjects.push.controller import PushController
from fireground_server.subjects.reports.controller import ReportController
from fireground_server.subjects.roster.controller import RosterController
from fireground_server.subjects.settings.controller import SettingsController
from fireground_server.subjects.training.controller import TrainingController
from fireground_server.web import API

from .health import HealthController

CONTROLLERS = [
    AccessController,
    AuditController,
    DispatchController,
    IncidentController,
    OnSceneController,
    ProfileController,
    PushController,
    ReportController,
    RosterController,
    SettingsController,
    StreamController,
    TrainingController,
]


def create_router() -> Router:
    return Router("/", route_handlers=[Router(API, route_handlers=CONTROLLERS), HealthController])
