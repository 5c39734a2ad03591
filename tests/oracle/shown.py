"""A board and its alerts, by the names that an officer reads."""

from .fault import Fault


class Shown:
    def __init__(self, board, alerts):
        self.board = board
        self.raised = alerts
        self.units = {unit.name: unit for unit in board.units}
        crews = [unit for unit in board.units if not unit.rejoined and unit.crew != 0]
        self.inside = {unit.name for unit in crews if unit.inside and not unit.empty}
        self.missed = {unit.name for unit in board.units if unit.missed_call_at is not None}
        waiting = board.par.waiting if board.par else []
        self.waiting = [unit.name for unit in board.units if unit.key in waiting]
        self.positions = {position.key: position.name for position in board.positions}
        holders = [holder.key for holder in board.command.holders]
        self.command = [unit.name for unit in board.units if unit.key in holders]

    def alerts(self, code, about=None):
        return [
            a for a in self.raised if a.code == code and (about is None or a.about_name in about)
        ]

    def require(self, danger, code, unit, crews, loud):
        """The alert must be up for one of `crews`. It is `loud` if no snooze had seen its cause."""
        alerts, expect = self.alerts(code, crews), {"alerts": [f"{code}:{unit}"]}
        if not alerts:
            yield Fault(f"{danger}_hidden", unit, f"{unit} must have {code}", expect)
        elif loud and all(alert.snoozed for alert in alerts):
            says = f"{code} for {unit} is silenced by a snooze that had not seen its cause"
            yield Fault(f"{danger}_snoozed", unit, says, expect)
