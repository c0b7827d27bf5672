"""A run, down to its single readings, and its downloads."""

from collections.abc import Iterable
from typing import Any

from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import render
from django.utils.translation import gettext_lazy as _

from compliance.engine.results import VERDICTS
from compliance.filters import RunFilter
from compliance.models import Result, Run
from compliance.presentation import describe, present
from compliance.services import findings, repeats, reports, selectors
from compliance.services.lines import ReadingLines
from compliance.tables import RunTable
from core import evidence
from core.views.base import ListPage, Page
from facilities.kinds import get_kind


def described(results: Iterable[Result]) -> list[dict[str, Any]]:
    return [describe(result.as_it_stands()) | {"record": result} for result in results]


class RunList(ListPage):
    queryset = Run.objects.select_related("facility", "upload").defer("details", "facts")
    table_class = RunTable
    filterset_class = RunFilter
    extra_context = {
        "title": _("Checks"),
        "empty": _(
            "No check has been made yet. One comes of each upload, and of each facility’s facts."
        ),
    }


class RunPage(Page):
    def get(self, request: HttpRequest, pk: int) -> HttpResponse:
        run = self.find(Run.objects.select_related("upload").prefetch_related("results"), pk)
        report = run.as_dict()
        for entry, result in zip(report["results"], run.results.all(), strict=True):
            entry["record"] = result
        context = {
            "run": run,
            "report": present(report),
            "facts": get_kind(report["kind"]).describe(run.facts),
            "successor": selectors.successor(run),
            "linked_verdicts": () if run.is_voided else ("fail", "exempt"),
            "may_map": self.user.may["upload"]
            and run.upload
            and not (run.is_voided or run.upload.typed),
            "twins": repeats.twins(run.upload) if run.upload else [],
        }
        return render(request, "compliance/run.html", context)


class ResultPage(Page):
    def get(self, request: HttpRequest, pk: int) -> HttpResponse:
        result = self.find(Result.objects, pk)
        verdict = request.GET.get("verdict", "")
        lines: Any = ReadingLines(result, verdict if verdict in VERDICTS else "")
        context = {
            "run": result.run,
            "result": described([result])[0],
            "rule": result.run.rulebook.find_rule(result.rule),
            "page": Paginator(lines, 100).get_page(request.GET.get("page")),
            "verdicts": VERDICTS,
            "finding": findings.covering(result) or result.findings.first(),
        }
        return render(request, "compliance/result.html", context)


class RunPdf(Page):
    def get(self, request: HttpRequest, pk: int) -> HttpResponseBase:
        run = self.find(Run.objects, pk)
        return reports.pdf_download(run, self.user) or render(
            request, "compliance/pdf_pending.html", status=202
        )


class RunCsv(Page):
    def get(self, request: HttpRequest, pk: int) -> HttpResponseBase:
        return reports.csv_download(self.find(Run.objects, pk))


class RunPlot(Page):
    def get(self, request: HttpRequest, pk: int, number: int) -> HttpResponseBase:
        plots = self.find(Run.objects, pk).plots
        if not 1 <= number <= len(plots):
            raise Http404
        return evidence.download(plots[number - 1]["sha256"], f"plot-{number}.svg", "image/svg+xml")
