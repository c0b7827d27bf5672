from datetime import timedelta

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone

from compliance.models import Deadline, Result, Run
from compliance.services import selectors
from compliance.tables import DeadlineTable, RunTable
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
        deadlines = (
            Deadline.objects.restrict(self.user)
            .exclude(last_day=None)
            .select_related("provider", "facility")
        )
        soon = list(deadlines.filter(due__lte=timezone.localdate() + timedelta(30)))
        context = {
            "facility_count": facilities.count(),
            "unmeasured_count": selectors.with_latest_check(facilities)
            .filter(latest_on=None)
            .count(),
            "overdue_count": sum(each.is_overdue for each in soon),
            "deadlines": DeadlineTable(
                soon[:8],
                orderable=False,
                exclude=["provider"] * self.user.may["upload"],
                empty_text="Nothing is due in the next 30 days.",
            ),
            "failure_count": failures.count(),
            "failures": described(failures[:20]),
            "table": RunTable(
                runs.order_by("-on", "-id")[:8],
                orderable=False,
                empty_text="No file has been checked yet.",
            ),
        }
        return render(request, "compliance/home.html", context)
