"""ICS 207, the organization chart."""

from ..pdf.chart import add_chart
from ..pdf.form import Form
from ..record import Record
from .blocks import name_and_period


def ics_207(record: Record) -> bytes:
    form = Form(record, "Incident Organization Chart (ICS 207)", "ICS 207", wide=True)
    name_and_period(form)
    add_chart(form, "3. Organization Chart", *record.organization, form.height - 110, fill=True)
    form.prepared_by(4)
    return form.pdf()
