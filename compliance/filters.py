import django_filters
from django.db.models import Q, QuerySet

from compliance.engine.results import VERDICTS
from compliance.models import Deadline, Run
from compliance.services.attention import CONCERNS, with_concern
from core.filters import IdFilter
from core.forms import DateInput
from core.models import Job
from core.records import registry
from core.records.display import filterset_of
from facilities.models import Facility, kind_choices
from measurements.models import Upload

_RUN_VERDICTS = [(verdict, verdict) for verdict in VERDICTS]


def _voided_filter(field: str) -> django_filters.Filter:
    return django_filters.TypedChoiceFilter(
        field,
        "isnull",
        label="Voided",
        choices=[("", "Any"), ("true", "yes"), ("false", "no")],
        coerce=lambda word: word == "false",
    )


class CheckedFacilityFilter(filterset_of(registry["facilities"])):  # type: ignore[misc]
    """For facilities with the annotations of `selectors.with_latest_check`."""

    attention = django_filters.ChoiceFilter(
        label="Needs attention",
        choices=list(CONCERNS.items()),
        method=lambda facilities, field, name: with_concern(facilities, name),
        empty_label="Any",
    )

    verdict = django_filters.ChoiceFilter(
        "latest_verdict",
        label="Last check",
        choices=_RUN_VERDICTS,
        empty_label="Any",
        null_label="never measured",
    )


class RunFilter(django_filters.FilterSet):
    q = django_filters.CharFilter(method="search", label="Search")
    verdict = django_filters.ChoiceFilter(
        label="Verdict",
        choices=_RUN_VERDICTS,
        method=lambda runs, field, word: runs.alias(outcome=Run.OUTCOME).filter(outcome=word),
        empty_label="Any",
    )
    kind = django_filters.ChoiceFilter(
        "facility__kind", label="Kind", choices=kind_choices, empty_label="Any"
    )
    validity = django_filters.ChoiceFilter(
        "upload__validity", label="Evidence", choices=Upload.Validity.choices, empty_label="Any"
    )
    voided = _voided_filter("upload__voided")
    since = django_filters.DateFilter("on", "gte", label="Measured since", widget=DateInput)
    facility = IdFilter()
    upload = IdFilter()

    def search(self, runs: QuerySet[Run], name: str, text: str) -> QuerySet[Run]:
        facilities = Facility.objects.filter(name__icontains=text)
        uploads = Upload.objects.filter(name__icontains=text)
        named = Run.objects.filter(Q(facility__in=facilities) | Q(upload__in=uploads))
        return runs.filter(pk__in=named.values("pk"))


class UploadFilter(django_filters.FilterSet):
    q = django_filters.CharFilter("name", "icontains", label="File name")
    status = django_filters.ChoiceFilter(
        "job__status", label="Status", choices=Job.Status.choices, empty_label="Any"
    )
    voided = _voided_filter("voided")
    review = django_filters.ChoiceFilter(
        "void_review",
        label="Review of the voiding",
        choices=[(value, value) for value in Upload.Review.values],
        empty_label="Any",
    )
    facility = IdFilter()


class DeadlineFilter(django_filters.FilterSet):
    q = django_filters.CharFilter("title", "icontains", label="Search")
    type = django_filters.ChoiceFilter(
        label="Type", choices=Deadline.Type.choices, empty_label="Any"
    )
    until = django_filters.DateFilter("due", "lte", label="Due by", widget=DateInput)
    facility = IdFilter()
