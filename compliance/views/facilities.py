"""Facilities with their verdicts."""

from typing import Any

from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from compliance.filters import CheckedFacilityFilter
from compliance.models import Result
from compliance.services import selectors
from compliance.services.library import rulebooks_for
from compliance.tables import FacilityTable, RunTable
from compliance.views.runs import described
from core.views.base import ListPage, Page
from facilities.kinds import get_kind
from facilities.models import Facility


class FacilityList(ListPage):
    queryset = Facility.objects.select_related("provider")
    table_class = FacilityTable
    filterset_class = CheckedFacilityFilter
    template_name = "compliance/facility_list.html"
    extra_context = {"title": "Facilities", "empty": "No facility matches, or none is registered."}

    def get_queryset(self) -> QuerySet[Any]:
        return selectors.with_latest_check(super().get_queryset())


class FacilityPage(Page):
    def get(self, request: HttpRequest, pk: int) -> HttpResponse:
        facility = self.find(Facility.objects, pk)
        runs = facility.runs.select_related("facility", "upload").order_by("-on", "-id")
        context = {
            "facility": facility,
            "facts": get_kind(facility.kind).describe(facility.facts),
            "rulebooks": rulebooks_for(facility.provider.state, facility.kind),
            "failures": described(
                selectors.standing_failures(Result.objects.filter(run__facility=facility))
            ),
            "fact_runs": selectors.current(runs.filter(upload=None)),
            "table": RunTable(
                selectors.current(runs.exclude(upload=None))[:10],
                orderable=False,
                exclude=["facility"],
                empty_text="Nothing has been measured yet.",
            ),
        }
        return render(request, "compliance/facility.html", context)
