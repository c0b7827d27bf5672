"""Registering and changing facilities. Their list and page show verdicts, and are in compliance."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from core.records import views
from facilities.forms import FacilityForm, KindForm


class EditFacility(views.Edit):
    intro = gettext_lazy(
        "The facts decide which limits apply. Leave blank what you do not know: a "
        "reading whose verdict depends on it will be inconclusive, and will say "
        "so."
    )

    def get(self, request: HttpRequest, pk: int | None = None) -> HttpResponse:
        choice = KindForm(request.GET if "kind" in request.GET else None)
        if pk or choice.is_valid():
            return super().get(request, pk)
        self.require(self.type.may_add(self.user))
        return self.show(
            "core/records/form.html",
            title=_("New facility"),
            form=choice,
            method="get",
            submit=_("Continue"),
        )

    def form(self, record: Any, *data: Any) -> FacilityForm:
        kind = record.kind if record else self.request.GET["kind"]
        return FacilityForm(
            kind, self.type, self.user, record, *data, initial=self.request.GET.dict()
        )
