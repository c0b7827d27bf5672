"""Which facilities need attention, and why."""

from datetime import timedelta
from typing import Any

from django.db.models import BooleanField, ExpressionWrapper, OuterRef, Q, QuerySet
from django.utils import timezone

from compliance.models import Deadline, Drift, GrantedWaiver
from compliance.services import findings
from compliance.services.selectors import awaiting_review, count_of, with_latest_check
from facilities.models import Facility

# Most pressing first: the label, and the test on a facility from `assessed`.
CONCERNS = {
    "failing": ("failing", Q(failures__gt=0)),
    "voided": ("with a voiding to review", Q(voidings__gt=0)),
    "overdue": ("with something overdue", Q(overdue__gt=0)),
    "invalid": ("on invalid evidence", Q(latest_validity__in=["invalid", "suspect"])),
    "unmeasured": ("never measured", Q(latest_on=None)),
    "drifting": ("drifting", Q(drifting__gt=0)),
    "lapsing": ("whose exemption lapses soon", Q(lapsing__gt=0)),
    "findings": ("with open findings", Q(open_findings__gt=0)),
}
_SOON = timedelta(30)


def assessed(facilities: QuerySet[Facility]) -> QuerySet[Any]:
    today, own = timezone.localdate(), {"facility": OuterRef("pk")}
    return with_latest_check(facilities).annotate(
        overdue=count_of(Deadline.objects.filter(**own, last_day__lt=today)),
        voidings=count_of(awaiting_review(**own)),
        drifting=count_of(Drift.objects.filter(**own)),
        lapsing=count_of(
            GrantedWaiver.objects.filter(**own, last_day__range=(today, today + _SOON))
        ),
        open_findings=count_of(findings.live(**own)),
    )


def with_concern(facilities: QuerySet[Any], name: str) -> QuerySet[Any]:
    return facilities.exclude(status=Facility.Status.WITHDRAWN).filter(CONCERNS[name][1])


def ranked(facilities: QuerySet[Facility]) -> list[Any]:
    """Those with any concern, each with its `concerns`, the most pressing first."""
    standing = assessed(facilities.exclude(status=Facility.Status.WITHDRAWN))
    flags = {
        f"is_{name}": ExpressionWrapper(test, BooleanField())
        for name, (_, test) in CONCERNS.items()
    }
    found = list(standing.annotate(**flags).select_related("provider"))
    for facility in found:
        facility.concerns = [name for name in CONCERNS if getattr(facility, f"is_{name}")]
    return sorted(
        (facility for facility in found if facility.concerns),
        key=lambda each: (
            -each.failures,
            [name not in each.concerns for name in CONCERNS],
            each.name,
        ),
    )
