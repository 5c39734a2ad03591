"""The after-action report: the app's review, on paper."""

from fireground_sync.board.readings import moment
from fireground_sync.board.types import Order, Stamp
from fireground_sync.events.fields import MINUTE

from .forms.blocks import PICTURE_KINDS, mayday_report, name_and_period, sentence, situation
from .pdf.chart import add_chart
from .pdf.form import Cell, Form, LifeSafety
from .pdf.timeline import Scale, add_timeline, span_bar
from .record import Record, duration
from .review.history import History, history

LATE_MS = MINUTE
MOST_MAYDAY_CHARTS = 5
LEVELS = {"life": "Life safety", "warning": "Warning", "notice": "Notice"}


def after_action(record: Record) -> bytes:
    form = Form(record, "After-Action Report", "After-action report", wide=True)
    past, board = history(record.incident), record.board
    name_and_period(form)
    form.table("Summary", [("", 1), ("", 7)], situation(record))
    _benchmarks(form)
    _picture(form)
    _pars(form, past)
    _orders(form)
    _alerts(form, past)
    add_timeline(form, "Timeline", past)
    for mayday in board.maydays[:MOST_MAYDAY_CHARTS]:
        then, when = record.incident.as_of(mayday.stamp.at).board, record.clock(mayday.stamp.at)
        heading = f"The Board at the {board.profile.words.mayday} of {when}"
        add_chart(
            form, heading, then, f"{mayday_report(mayday, record.board.profile)}.", form.height - 75
        )
    if all(mayday.stamp.at != record.period.end for mayday in board.maydays[:MOST_MAYDAY_CHARTS]):
        add_chart(form, "The Board", *record.organization, form.height - 75)
    _late_news(form)
    form.prepared_by(None)
    return form.pdf()


def _benchmarks(form: Form) -> None:
    record = form.record
    arrival = moment(record.board, "arrival")
    form.table(
        "Benchmarks",
        [
            ("Time", 3),
            ("Benchmark", 8),
            ("Where", 5),
            ("After first arrival", 4),
            ("Recorded by", 4),
        ],
        [
            (
                record.clock(met.stamp.at, seconds=True),
                met.name,
                met.where_name or "",
                ""
                if arrival is None or met.stamp.at < arrival
                else duration(met.stamp.at - arrival),
                met.stamp.by,
            )
            for met in sorted(record.board.benchmarks, key=lambda met: met.stamp.at)
        ],
    )


def _picture(form: Form) -> None:
    record = form.record
    form.table(
        "The Fire and the Crews, as Reported",
        [("Time", 3), ("Report", 17), ("Recorded by", 4)],
        [
            (record.clock(line.stamp.at, seconds=True), sentence(line), line.stamp.by)
            for line in record.lines
            if line.kind in (*PICTURE_KINDS, "reported", "hazard_seen") and not line.undone
        ],
        empty="Nothing was reported.",
    )


def _pars(form: Form, past: History) -> None:
    record = form.record
    form.table(
        f"Personnel Accountability Reports ({record.board.profile.words.par})",
        [("Called", 3), ("Crews asked", 3), ("Outcome", 14), ("Recorded by", 4)],
        [
            (
                record.clock(par.called, seconds=True),
                str(par.asked),
                f"No full count from {', '.join(par.waiting)}"
                if par.completed is None
                else f"Complete in {duration(par.completed - par.called)}",
                par.by,
            )
            for par in past.pars
        ],
        empty="None was called.",
    )


def _orders(form: Form) -> None:
    record = form.record

    def after(order: Order, receipt: Stamp | None) -> str:
        return duration(max(receipt.at - order.stamp.at, 0)) if receipt else "Never"

    rows: list[list[Cell]] = [
        [
            record.clock(order.stamp.at, seconds=True),
            LifeSafety(order.text) if order.kind == "evacuation" else order.text,
            receipt.name,
            after(order, receipt.delivered) if receipt.delivered else "No receipt",
            after(order, receipt.acknowledged) + ", by radio" * receipt.by_radio,
        ]
        for order in record.incident.orders()
        for receipt in order.receipts
    ]
    form.table(
        "How Long Each Order Took",
        [("Given", 3), ("Order", 7), ("To", 5), ("On the phone in", 4), ("Acknowledged in", 5)],
        rows,
        empty="None was given to a supervisor.",
    )


def _alerts(form: Form, past: History) -> None:
    record, widths = form.record, (3, 8, 2.2, 4.8, 6)
    scale, end = Scale(record, form.column_width(widths, 4)), record.period.end
    rows: list[list[Cell]] = []
    for stood in past.alerts:
        life, until = stood.level == "life", end if stood.end is None else stood.end
        rows.append(
            [
                record.clock(stood.start, seconds=True),
                LifeSafety(stood.title) if life else stood.title,
                LEVELS[stood.level],
                duration(until - stood.start) + ", not cleared" * (stood.end is None),
                span_bar(scale, stood.start, until, life=life),
            ]
        )
    note = f"From the whole log, up to its last entry at {record.clock(end)}."
    if past.within_ms:
        note += (
            f" This log is long, so a time can be late by up to {duration(past.within_ms + 500)},"
            " and an alert that stood for less can be missing."
        )
    names = "Raised", "Alert", "Level", "Stood for", "Across the incident"
    form.table(
        "Alerts", list(zip(names, widths, strict=True)), rows, note=note, empty="None was raised."
    )


def _late_news(form: Form) -> None:
    record = form.record
    for name, arrivals in record.arrivals.items():
        rows: list[list[Cell]] = []
        for line in record.lines:
            at, came = line.stamp.at, arrivals.get(line.stamp.event)
            if came is None or came - at > LATE_MS:
                known = record.clock(came, seconds=True) or "Never"
                delay = "" if came is None else duration(came - at)
                rows.append(
                    [record.clock(at, seconds=True), sentence(line), line.stamp.by, known, delay]
                )
        form.table(
            f"What Was Known Late: {name}",
            [("Happened", 3), ("Entry", 11), ("Recorded by", 4), ("Known", 3), ("Late by", 3)],
            rows,
            note="Entries that reached it over a minute after they happened.",
            empty="None.",
        )
