"""The lists of facilities, uploads, runs and deadlines."""

from datetime import date
from typing import Any

import django_tables2 as tables
from django.utils.formats import date_format
from django.utils.html import format_html

from compliance.models import Deadline, Run
from compliance.presentation import count
from compliance.services.selectors import latest_runs, worst_outcome
from compliance.templatetags.verdicts import badge
from core.badges import Standing
from core.records import registry
from core.records.display import shown
from facilities.kinds import get_kind
from measurements.models import Upload


def _outcome(word: str, is_voided: bool) -> str:
    return badge(f"voided (was {word})" if is_voided else word)


class FacilityTable(tables.Table):
    name = tables.Column("Facility", linkify=True)
    kind = tables.Column()
    provider = tables.Column(order_by="provider__name")
    status = tables.Column()
    facts = tables.Column("Frequency or channel", orderable=False)
    latest_on = tables.DateColumn(verbose_name="Last measured", default="Never")
    latest_verdict = tables.Column("Last check")
    failures = tables.Column("Limits not met")

    def render_kind(self, record: Any) -> str:
        return get_kind(record.kind).title

    def render_status(self, record: Any) -> str:
        return shown(registry["facilities"], record, "status")

    def render_facts(self, value: dict[str, str]) -> str:
        return value.get("frequency") or value.get("channel") or "—"

    def render_latest_verdict(self, value: str) -> str:
        return badge(value)


class RunTable(tables.Table):
    on = tables.DateColumn(verbose_name="Measured")
    facility = tables.Column(linkify=True, order_by="facility__name")
    upload = tables.Column("File", default="The facility's facts", order_by="upload__name")
    verdict = tables.Column()
    headline = tables.Column("Outcome", linkify=True, orderable=False)
    measured = tables.Column("Limits covered")
    validity = tables.Column("Evidence", accessor="upload__validity")

    def render_on(self, value: date) -> str:
        return format_html('<span class="cite">{}</span>', date_format(value))

    def render_validity(self, value: str) -> str:
        return badge(value.lower())

    def render_verdict(self, record: Run) -> str:
        return _outcome(record.outcome, record.is_voided)

    def render_measured(self, record: Run) -> str:
        return f"{record.measured} of {record.applicable}"


class UploadTable(tables.Table):
    name = tables.Column("File", linkify=True)
    facility = tables.Column(linkify=True, order_by="facility__name")
    created = tables.DateTimeColumn(verbose_name="Sent")
    uploaded_by = tables.Column("By")
    status = tables.Column("Outcome", order_by="job__status")

    def render_status(self, record: Upload) -> str:
        return _outcome(worst_outcome(latest_runs(record)) or record.status, bool(record.voided))


class DeadlineTable(tables.Table):
    due = tables.DateColumn()
    title = tables.Column("What", linkify=True)
    type = tables.Column()
    facility = tables.Column(linkify=True, order_by="facility__name")
    provider = tables.Column(order_by="provider__name")
    days_left = tables.Column("Standing", orderable=False)

    def render_days_left(self, value: int, record: Deadline) -> str:
        if record.is_overdue:
            return Standing("overdue", "fail").html()
        if value < 0:
            return (Standing("in grace", "warn") if record.last_day else Standing("reached")).html()
        soon = record.last_day and value <= 30
        return Standing(
            f"in {count(value, 'day')}" if value else "today", "warn" if soon else "plain"
        ).html()
