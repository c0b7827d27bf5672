from datetime import timedelta
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone

from compliance.models import Deadline, Finding, Result
from compliance.services import attention, selectors
from compliance.tables import DeadlineTable
from compliance.views.runs import described
from core.records import registry
from core.records.display import table_of
from core.views.base import Page
from facilities.models import Facility

_SHOWN = 10


class Home(Page):
    action = "read_rules"

    def get(self, request: HttpRequest) -> HttpResponse:
        if not self.user.may["read_records"]:
            return render(request, "exemptions/home.html")
        ranked = attention.ranked(Facility.objects.restrict(self.user))
        failures = selectors.standing_failures(Result.objects.restrict(self.user))
        context = {
            "tiles": [
                (name, label, sum(name in facility.concerns for facility in ranked))
                for name, (label, _) in attention.CONCERNS.items()
            ],
            "ranked": ranked[:_SHOWN],
            "more": len(ranked[_SHOWN:]),
            "has_facilities": Facility.objects.restrict(self.user).exists(),
            "failures": described(failures[:_SHOWN]),
            "findings": self._findings(),
            "deadlines": self._deadlines(),
        }
        return render(request, "compliance/home.html", context)

    def _findings(self) -> Any:
        """Those where it is this side's turn."""
        turn = (
            (Finding.State.SUBMITTED, Finding.State.DONE)
            if self.user.may["inspect"]
            else (Finding.State.OPEN, Finding.State.ACCEPTED)
        )
        type = registry["findings"]
        waiting = type.visible(self.user).filter(state__in=turn)[:_SHOWN]
        return table_of(type, waiting, self.user, orderable=False) if waiting else None

    def _deadlines(self) -> DeadlineTable:
        soon = Deadline.objects.restrict(self.user).filter(
            due__lte=timezone.localdate() + timedelta(30)
        )
        return DeadlineTable(
            soon.exclude(last_day=None).select_related("provider", "facility")[:_SHOWN],
            orderable=False,
            exclude=["provider"] * self.user.may["upload"],
            empty_text="Nothing is due in the next 30 days.",
        )
