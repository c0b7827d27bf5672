"""Registering and changing facilities. Their list and page show verdicts, and are in compliance."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from core.errors import Refusal
from core.views.base import Page
from facilities.forms import FacilityForm, KindForm
from facilities.models import Facility
from facilities.services import save_facility


class EditFacility(Page):
    action = "keep_register"

    def get(self, request: HttpRequest, pk: int | None = None) -> HttpResponse:
        if pk:
            return self._edit(request, self.find(Facility.objects, pk))
        choice = KindForm(request.GET or None)
        if choice.is_valid():
            assert self.user.organisation
            facility = Facility(provider=self.user.organisation, kind=choice.cleaned_data["kind"])
            return self._edit(request, facility)
        context = {"title": "Add a facility", "form": choice, "method": "get", "submit": "Continue"}
        return render(request, "core/form_page.html", context)

    post = get

    def _edit(self, request: HttpRequest, facility: Facility) -> HttpResponse:
        title = f"Edit {facility}" if facility.pk else f"Add a facility: {facility.kind_title}"
        form = FacilityForm(facility, request.POST if request.method == "POST" else None)
        if form.is_valid():
            try:
                save_facility(facility, form.cleaned_data["name"], form.facts())
            except Refusal as refusal:
                form.add_error("name", f"{refusal}.")
            else:
                messages.success(request, f"{facility} is saved.")
                return redirect(facility)
        intro = (
            "The facts decide which limits apply. Leave blank what you do not know: a reading "
            "whose verdict depends on it will be inconclusive, and will say so."
        )
        context = {"title": title, "intro": intro, "form": form, "submit": "Save", "wide": True}
        return render(request, "core/form_page.html", context)
