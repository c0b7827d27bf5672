"""When a periodic check is next due."""

from datetime import date, timedelta
from typing import Any

from django.db.models import OuterRef, QuerySet, Subquery

from compliance.models import Run
from compliance.services.selectors import current
from facilities.models import PeriodicCheck
from measurements.models import Upload


def _done(facility: Any, purpose: Any, today: date) -> QuerySet[Run]:
    """A check that failed was still made. One that is invalid or inconclusive was not."""
    runs = Run.objects.filter(
        facility=facility,
        upload__purpose=purpose,
        upload__validity=Upload.Validity.VALID,
        on__lte=today,
    )
    return current(runs).exclude(verdict="inconclusive").order_by("-on", "-id")


def last_done(check: PeriodicCheck) -> Run | None:
    return _done(check.facility_id, check.type, check.owner.today()).first()


def with_last_day_done(checks: QuerySet[PeriodicCheck], today: date) -> QuerySet[Any]:
    """With `done_on`, which spares `next_due` a query for each."""
    runs = _done(OuterRef("facility"), OuterRef("type"), today)
    return checks.annotate(done_on=Subquery(runs.values("on")[:1]))


def next_due(check: Any) -> tuple[date, date]:
    """The day, and the last day of its grace."""
    interval, grace = check.terms_in_force
    done_on = check.done_on if hasattr(check, "done_on") else (run := last_done(check)) and run.on
    due = done_on + timedelta(interval) if done_on else check.first_due
    return due, due + timedelta(grace)
