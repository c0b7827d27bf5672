from typing import Any

from django.contrib.auth.decorators import login_not_required
from django.http import HttpResponse
from django.utils.decorators import method_decorator
from django.views.decorators.cache import never_cache
from django.views.generic import FormView

from core.errors import Refusal
from core.records.forms import add_errors


class FormPage(FormView):
    """`act` gets a valid form's values. A refusal is shown on the form, with what was typed."""

    template_name = "core/form_page.html"

    def act(self, **values: Any) -> HttpResponse:
        raise NotImplementedError

    def form_valid(self, form: Any) -> HttpResponse:
        try:
            return self.act(**form.cleaned_data)
        except Refusal as refusal:
            add_errors(form, refusal)
            return self.form_invalid(form)


public = method_decorator([login_not_required, never_cache], name="dispatch")
uncached = method_decorator(never_cache, name="dispatch")
