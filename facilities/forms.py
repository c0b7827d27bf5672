from typing import Any

from django import forms

from core.forms import stated, variable_fields
from facilities.kinds import get_kind
from facilities.models import Facility, kind_choices

_FACT = "fact_"


class KindForm(forms.Form):
    kind = forms.ChoiceField(
        label="Kind of equipment", choices=lambda: [("", "Choose…"), *kind_choices()]
    )


class FacilityForm(forms.Form):
    name = forms.CharField(max_length=200, help_text="As your staff know it, such as LOC 17.")

    def __init__(self, facility: Facility, data: Any = None) -> None:
        facts = {_FACT + name: text for name, text in facility.facts.items()}
        super().__init__(data, initial={"name": facility.name, **facts})
        self.fields |= variable_fields(get_kind(facility.kind).facts.values(), _FACT)

    def facts(self) -> dict[str, str]:
        return stated(self.cleaned_data, _FACT)
