"""Questions about stored runs that pages and the API share."""

from collections.abc import Iterable
from typing import Any

from django.db.models import Exists, Func, OuterRef, Q, QuerySet, Subquery

from compliance.engine.results import VERDICTS
from compliance.models import Result, Run
from facilities.models import Facility
from measurements.models import Upload


def _later() -> QuerySet[Run]:
    """Runs of the same facility and rulebook, made after the outer one."""
    return Run.objects.filter(
        facility=OuterRef("facility"), rulebook_key=OuterRef("rulebook_key"), pk__gt=OuterRef("pk")
    )


def current(runs: QuerySet[Run]) -> QuerySet[Run]:
    """Without those that a re-check, or a change of facts, has superseded."""
    return runs.exclude(Exists(_later().filter(upload=OuterRef("upload")))).exclude(
        Q(upload=None) & Exists(_later().filter(upload=None))
    )


def successor(run: Run) -> Run | None:
    siblings = Run.objects.filter(facility=run.facility_id, upload=run.upload_id)
    return siblings.filter(rulebook_key=run.rulebook_key, pk__gt=run.pk).first()


def latest_runs(upload: Upload) -> list[Run]:
    """Those of its latest check: one for each rulebook, and none until that is done."""
    return [run for run in upload.runs.all() if run.job_id == upload.job_id]


def worst_verdict(runs: Iterable[Run]) -> str | None:
    return min((run.verdict for run in runs), key=VERDICTS.index, default=None)


def with_latest_check(facilities: QuerySet[Facility]) -> QuerySet[Any]:
    """With the `latest_on` and `latest_verdict` of their measurements, and their `failures`."""
    runs = Run.objects.filter(facility=OuterRef("pk")).exclude(upload=None).order_by("-on", "-id")
    failures = standing_failures(Result.objects.filter(run__facility=OuterRef("pk"))).order_by()
    return facilities.annotate(
        latest_on=Subquery(runs.values("on")[:1]),
        latest_verdict=Subquery(runs.values("verdict")[:1]),
        failures=Subquery(failures.values(count=Func("pk", function="COUNT"))),
    )


def standing_failures(results: QuerySet[Result]) -> QuerySet[Result]:
    """Binding failures that no later measurement has shown to be mended."""
    valid = current(Run.objects.all())
    mended = Result.objects.filter(
        Q(run__on__gt=OuterRef("run__on"))
        | Q(run__on=OuterRef("run__on"), run__gt=OuterRef("run")),
        Exists(valid.filter(pk=OuterRef("run"))),
        run__facility=OuterRef("run__facility"),
        run__rulebook_key=OuterRef("run__rulebook_key"),
        rule=OuterRef("rule"),
        transmitter=OuterRef("transmitter"),
    ).exclude(verdict="inconclusive")
    failures = results.filter(
        Exists(valid.filter(pk=OuterRef("run"))), verdict="fail", force="shall"
    )
    return (
        failures.exclude(Exists(mended)).select_related("run__facility").order_by("-run__on", "id")
    )
