"""ICS 211, the check-in list. A column that the log cannot fill is left blank."""

from fireground_sync.board.readings import detail

from ..pdf.form import Form
from ..record import Record, listed
from ..responses import Response, responses
from .blocks import name_and_number

COLUMNS = [
    ("5. Resource", 11),
    ("6. Order Request #", 6),
    ("7. Date/Time Check-In", 9.5),
    ("8. Leader's Name", 8.5),
    ("9. Total Number of Personnel", 6.5),
    ("10. Contact", 6),
    ("11. Home Unit or Agency", 9),
    ("12. Departure Point", 6.5),
    ("13. Method of Travel", 6),
    ("14. Incident Assignment", 13),
    ("15. Other Qualifications", 8),
    ("16. Data Provided to Resources Unit", 7),
]


def ics_211(record: Record) -> bytes:
    board = record.board
    form = Form(record, "Incident Check-In List (ICS 211)", "ICS 211", wide=True)
    form.fields(
        *name_and_number(record),
        ("3. Check-In Location", listed("Command post", detail(board, "post_location"), by=": ")),
        ("4. Start Date/Time", record.date_time(record.period.start)),
        widths=(3, 2, 3, 2),
    )
    found = sorted(responses(record), key=lambda r: (r.arrived is None, r.arrived or 0))
    came = [response for response in found if response.arrived is not None]
    uncounted = sum(response.people is None for response in came)
    total = listed(
        f"Checked in: {len(came)} of {len(found)} resources",
        f"{sum(response.people or 0 for response in came)} personnel",
        f"with {uncounted} of the crews uncounted" * bool(uncounted),
    )
    rows = [_row(record, response) for response in found]
    form.table("Check-In Information", COLUMNS, rows, note=f"{total}.", size=7.5, padding=5)
    form.prepared_by(17)
    return form.pdf()


def _row(record: Record, response: Response) -> list[str]:
    unit = response.unit
    return [
        listed(unit.name, unit.type),
        "",
        record.date_time(response.arrived) or "Not checked in",
        "",
        "" if response.people is None else str(response.people),
        "",
        record.agency(unit),
        "",
        "",
        ", ".join(response.places),
        "",
        "",
    ]
