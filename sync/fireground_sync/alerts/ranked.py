"""All of a board's alerts at a moment. They follow from the board and the time alone."""

from ..board.types import Alert, Board
from .accountability import accountability_alerts
from .alert import LEVELS
from .command import command_alerts
from .fire import fire_alerts
from .organization import organization_alerts

_RANKS = {code: rank for rank, code in enumerate(LEVELS)}
_OUTLIVE_TERMINATION = ("conflict", "par_short", "pass_needs_report", "update_needed")


def alerts(board: Board, now: int) -> list[Alert]:
    raised = [
        alert
        for alert in (
            *accountability_alerts(board, now),
            *fire_alerts(board, now),
            *command_alerts(board, now),
            *organization_alerts(board),
        )
        if not board.terminated or alert.code in _OUTLIVE_TERMINATION
    ]
    snoozes = {
        (snooze.code, snooze.about): snooze for snooze in board.snoozes if now < snooze.until
    }
    for alert in raised:
        snooze = snoozes.get((alert.code, alert.about))
        alert.snoozed = (
            alert.code != "mayday" and snooze is not None and snooze.at >= (alert.since or 0)
        )
    return sorted(raised, key=lambda alert: (alert.level == "notice", _RANKS[alert.code]))
