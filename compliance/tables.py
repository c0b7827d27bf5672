"""The lists of facilities, uploads and runs."""

from typing import Any

import django_tables2 as tables

from compliance.models import Run
from compliance.services.selectors import latest_runs, worst_verdict
from compliance.templatetags.verdicts import badge
from facilities.kinds import get_kind
from measurements.models import Upload


class FacilityTable(tables.Table):
    name = tables.Column("Facility", linkify=True)
    kind = tables.Column()
    provider = tables.Column(order_by="provider__name")
    facts = tables.Column("Frequency or channel", orderable=False)
    latest_on = tables.DateColumn(verbose_name="Last measured", default="Never")
    latest_verdict = tables.Column("Last check")
    failures = tables.Column("Limits not met")

    def render_kind(self, record: Any) -> str:
        return get_kind(record.kind).title

    def render_facts(self, value: dict[str, str]) -> str:
        return value.get("frequency") or value.get("channel") or "—"

    def render_latest_verdict(self, value: str) -> str:
        return badge(value)


class RunTable(tables.Table):
    on = tables.DateColumn(verbose_name="Measured")
    facility = tables.Column(linkify=True, order_by="facility__name")
    upload = tables.Column("Evidence", default="The facility's facts", order_by="upload__name")
    verdict = tables.Column()
    headline = tables.Column("Outcome", linkify=True, orderable=False)
    measured = tables.Column("Limits covered")

    def render_verdict(self, value: str) -> str:
        return badge(value)

    def render_measured(self, record: Run) -> str:
        return f"{record.measured} of {record.applicable}"


class UploadTable(tables.Table):
    name = tables.Column("File", linkify=True)
    facility = tables.Column(linkify=True, order_by="facility__name")
    created = tables.DateTimeColumn(verbose_name="Sent")
    uploaded_by = tables.Column("By")
    status = tables.Column("Outcome", order_by="job__status")

    def render_status(self, record: Upload) -> str:
        return badge(worst_verdict(latest_runs(record)) or record.status)
