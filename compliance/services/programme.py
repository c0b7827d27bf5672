"""When a periodic check is next due."""

from datetime import date, timedelta

from compliance.models import Run
from compliance.services.selectors import current
from facilities.models import PeriodicCheck
from measurements.models import Upload


def last_done(check: PeriodicCheck) -> Run | None:
    """A check that failed was still made. One that is invalid or inconclusive was not."""
    runs = Run.objects.filter(
        facility=check.facility_id,
        upload__purpose=check.type,
        upload__validity=Upload.Validity.VALID,
        on__lte=check.owner.today(),
    )
    return current(runs).exclude(verdict="inconclusive").order_by("-on", "-id").first()


def next_due(check: PeriodicCheck) -> tuple[date, date]:
    """The day, and the last day of its grace."""
    (interval, grace), done = check.terms_in_force, last_done(check)
    due = done.on + timedelta(interval) if done else check.first_due
    return due, due + timedelta(grace)
