from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from compliance.engine.rulebooks import Rulebook
from compliance.engine.rules import Rule
from compliance.services.library import in_force
from core.forms import DateInput, FilesField, LongSelect, stated, variable_field, variable_fields
from core.models import Organisation, User, not_in_the_future
from facilities.models import Facility, Instrument, Person, kind_choices
from measurements.models import DECISIONS, Upload, form_choices
from measurements.settings import get_settings

_SETTING, _GIVEN = "setting_", "given_"
_EVIDENCE = ("purpose", "on", "measured_by", "instruments")


def _rulebook_choices() -> list[tuple[str, str]]:
    return [(key, key) for key in in_force()]


class FacilityChoiceForm(forms.Form):
    facility = forms.ModelChoiceField(
        Facility.objects.none(), empty_label=_("Choose…"), widget=LongSelect, label=_("Facility")
    )

    def __init__(self, user: User, data: Any) -> None:
        super().__init__(data)
        self.fields["facility"].queryset = Facility.objects.restrict(user)  # type: ignore[attr-defined]


class EvidenceForm(forms.Form):
    """What is stated with any measurement."""

    purpose = forms.ChoiceField(
        choices=Upload.Purpose, initial=Upload.Purpose.GROUND, required=False, label=_("Purpose")
    )
    measured_by = forms.ModelChoiceField(
        Person.objects.none(), required=False, empty_label=_("Not stated"), label=_("Measured by")
    )
    instruments = forms.ModelMultipleChoiceField(
        Instrument.objects.none(),
        label=_("Measured with"),
        required=False,
        widget=forms.CheckboxSelectMultiple,
    )
    on = forms.DateField(
        label=_("Day of measurement"),
        required=False,
        widget=DateInput,
        validators=[not_in_the_future],
        help_text=_("For files that give none. If blank, today."),
    )
    decision = forms.ChoiceField(label=_("Decision rule"), choices=DECISIONS, required=False)

    def __init__(self, provider: Organisation, data: Any = None, files: Any = None) -> None:
        super().__init__(data, files)
        for name, model in {"measured_by": Person, "instruments": Instrument}.items():
            self.fields[name].queryset = model.objects.filter(provider=provider)  # type: ignore[attr-defined]

    def options(self) -> dict[str, Any]:
        chosen = {name: self.cleaned_data.get(name) for name in (*_EVIDENCE, "decision", "form")}
        return {name: value for name, value in chosen.items() if value}


class _FilesForm(EvidenceForm):
    files = FilesField(allow_empty_file=True, max_length=255)  # type: ignore[assignment]

    def evidence_fields(self) -> list[forms.BoundField]:
        return [self[name] for name in (*_EVIDENCE, "facility") if name in self.fields]

    def option_fields(self) -> list[forms.BoundField]:
        return [field for field in self if field.name not in ("files", "facility", *_EVIDENCE)]


class UploadForm(_FilesForm):
    form = forms.ChoiceField(
        label=_("The files hold"),
        choices=[("", _("Tell from the content")), *form_choices()],
        required=False,
    )

    def __init__(self, facility: Facility, data: Any = None, files: Any = None) -> None:
        super().__init__(facility.provider, data, files)
        self.fields |= variable_fields(get_settings(facility.kind).values(), _SETTING)

    def options(self) -> dict[str, Any]:
        return super().options() | {"settings": stated(self.cleaned_data, _SETTING)}


class BatchForm(_FilesForm):
    facility = forms.ModelChoiceField(
        Facility.objects.none(),
        label=_("Files that name no facility are of"),
        required=False,
        empty_label=_("None: list them as not placed"),
        widget=LongSelect,
    )

    def __init__(self, provider: Organisation, data: Any = None, files: Any = None) -> None:
        super().__init__(provider, data, files)
        self.fields["facility"].queryset = Facility.objects.filter(provider=provider)  # type: ignore[attr-defined]

    def options(self) -> dict[str, Any]:
        return super().options() | {"facility": self.cleaned_data["facility"]}


class RuleSearchForm(forms.Form):
    q = forms.CharField(label=_("Search"), required=False, widget=forms.SearchInput)
    state = forms.ChoiceField(required=False, label=_("State"))
    rulebook = forms.ChoiceField(
        required=False,
        choices=lambda: [("", gettext("Any")), *_rulebook_choices()],
        label=_("Rulebook"),
    )
    kind = forms.ChoiceField(
        label=_("Equipment"),
        required=False,
        choices=lambda: [("", gettext("Any")), *kind_choices()],
    )

    def __init__(self, data: Any) -> None:
        super().__init__(data)
        states = sorted({rulebook.about.state for rulebook in in_force().values()})
        self.fields["state"].choices = [("", gettext("Any")), *zip(states, states, strict=True)]  # type: ignore[attr-defined]


class CompareForm(forms.Form):
    first = forms.ChoiceField(choices=_rulebook_choices, label=_("First"))
    second = forms.ChoiceField(choices=_rulebook_choices, label=_("Second"))
    kind = forms.ChoiceField(
        label=_("Equipment"),
        required=False,
        choices=lambda: [("", gettext("Any")), *kind_choices()],
    )
    everything = forms.BooleanField(label=_("Also rules that agree"), required=False)


class TrialForm(forms.Form):
    """A value to try against one rule, with every fact and context that the rule looks at."""

    def __init__(self, rulebook: Rulebook, rule: Rule, data: Any) -> None:
        super().__init__(data)
        self.fields["value"] = variable_field(rule.variable)
        self.fields["value"].required = True
        variables = rulebook.rule_set(rule.kind).vocabulary.variables
        used = [v for name, v in variables.items() if name in rule.uses and v is not rule.variable]
        self.fields |= variable_fields(used, _GIVEN)
        for condition in rule.when:  # start from a case that the rule applies to
            choice = condition.words.split(" or ")[0]
            if choice in condition.variable.choices:
                self.initial[_GIVEN + condition.name] = choice

    def given(self) -> dict[str, str]:
        return stated(self.cleaned_data, _GIVEN)


class LoadRulebookForm(forms.Form):
    files = FilesField(help_text=_("A ZIP of its folder, or its .yaml files."))  # type: ignore[assignment]
    amends = forms.ChoiceField(
        required=False,
        help_text=_("For an amendment, send only the files that change, each whole."),
        label=_("Amends"),
    )
    applies_from = forms.DateField(
        required=False,
        widget=DateInput,
        help_text=_("Needed for an amendment. Measurements from this day on are judged by it."),
        label=_("Applies from"),
    )

    def __init__(self, user: User, data: Any = None, files: Any = None) -> None:
        super().__init__(data, files)
        own = [(key, key) for key, book in in_force().items() if book.about.state == user.state]
        self.fields["amends"].choices = [("", gettext("Nothing: a whole rulebook")), *own]  # type: ignore[attr-defined]


class VoidForm(forms.Form):
    reason = forms.CharField(
        label=_("What is wrong with it"), max_length=1000, widget=forms.Textarea({"rows": 3})
    )


class ReviewForm(forms.Form):
    accept = forms.TypedChoiceField(
        label=_("Decision"),
        choices=[("yes", _("Accept the voiding")), ("no", _("Reinstate it: it counts again"))],
        coerce=lambda word: word == "yes",
        widget=forms.RadioSelect,
    )
    remarks = forms.CharField(
        required=False, max_length=1000, widget=forms.Textarea({"rows": 3}), label=_("Remarks")
    )
