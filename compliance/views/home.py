from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from compliance.models import Result, Run
from compliance.services import selectors
from compliance.tables import RunTable
from compliance.views.runs import described
from core.views.base import Page
from facilities.models import Facility


class Home(Page):
    action = "read_rules"

    def get(self, request: HttpRequest) -> HttpResponse:
        if not self.user.may["read_records"]:
            return render(request, "compliance/home_applicant.html")
        facilities = Facility.objects.restrict(self.user)
        failures = selectors.standing_failures(Result.objects.restrict(self.user))
        runs = (
            Run.objects.restrict(self.user)
            .exclude(upload=None)
            .select_related("facility", "upload")
        )
        context = {
            "facility_count": facilities.count(),
            "unmeasured_count": selectors.with_latest_check(facilities)
            .filter(latest_on=None)
            .count(),
            "failure_count": failures.count(),
            "failures": described(failures[:20]),
            "table": RunTable(
                runs[:8], orderable=False, empty_text="No file has been checked yet."
            ),
        }
        return render(request, "compliance/home.html", context)
