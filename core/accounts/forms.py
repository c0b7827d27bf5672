from typing import Any
from zoneinfo import available_timezones

from django import forms
from django.contrib.auth.password_validation import validate_password
from django.utils.crypto import constant_time_compare
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from core.accounts import setup
from core.models import Organisation
from core.words import Words


class Email(forms.EmailField):
    """It serves as a username too, hence its length and its one spelling."""

    def __init__(self, label: Words = _("E-mail"), **options: Any) -> None:
        super().__init__(label=label, max_length=150, **options)

    def to_python(self, value: Any) -> str:
        return (super().to_python(value) or "").lower()


def _password(label: Words = _("Password"), **options: Any) -> forms.CharField:
    widget = forms.PasswordInput({"autocomplete": "current-password"})
    return forms.CharField(label=label, strip=False, widget=widget, **options)


def _new_password(label: Words = _("Password")) -> forms.CharField:
    advice = gettext("At least 8 characters, not all digits, and not a common one.")
    field = _password(label, help_text=advice, validators=[validate_password])
    field.widget.attrs["autocomplete"] = "new-password"
    return field


def _time_zone() -> forms.ChoiceField:
    return forms.ChoiceField(
        choices=lambda: [
            ("", gettext("Choose…")),
            *((name, name) for name in sorted(available_timezones())),
        ],
        help_text=gettext("Days and deadlines are counted in it."),
    )


class SignInForm(forms.Form):
    username = forms.CharField(
        label=_("Username or e-mail"),
        widget=forms.TextInput(
            {"autofocus": True, "autocapitalize": "none", "autocomplete": "username"}
        ),
    )
    password = _password()


class CodeForm(forms.Form):
    code = forms.CharField(
        max_length=40,
        widget=forms.TextInput({"autocomplete": "one-time-code", "autocapitalize": "none"}),
        label=_("Code"),
    )


class RegisterForm(forms.Form):
    name = forms.CharField(max_length=200, label=_("Name"))
    email = Email(
        help_text=_("You sign in with it, and notices go to it."),
        widget=forms.EmailInput({"autocomplete": "username"}),
    )
    password = _new_password()


class ResetForm(forms.Form):
    email = Email()


class ChoosePasswordForm(forms.Form):
    password = _new_password()


class ChangePasswordForm(forms.Form):
    current = _password(_("Current password"))
    password = _new_password(_("New password"))


class RoleForm(forms.Form):
    def __init__(self, organisation: Organisation, *data: Any, **options: Any) -> None:
        super().__init__(*data, **options)
        choices = [(role.value, role.label) for role in organisation.roles]
        self.fields["role"] = forms.ChoiceField(choices=choices)


class InviteForm(RoleForm):
    name = forms.CharField(max_length=200, label=_("Name"))
    email = Email(help_text=_("The invitation goes to it, and they sign in with it."))


class OrganisationForm(forms.ModelForm):
    time_zone = _time_zone()

    class Meta:
        model = Organisation
        fields = ["name", "time_zone", "requires_two_factor"]
        help_texts = {
            "requires_two_factor": _(
                "Staff who lack it can do nothing else until they have set it up, and "
                "their API tokens wait until then."
            )
        }

    def __init__(self, *data: Any, governing: bool, **options: Any) -> None:
        super().__init__(*data, **options)
        self.fields["name"].disabled = self.fields["time_zone"].disabled = not governing
        required = self.instance.requires_two_factor
        self.fields["requires_two_factor"].disabled = required and not governing

    def clean_name(self) -> str:
        name: str = self.cleaned_data["name"]
        others = Organisation.objects.filter(state=self.instance.state).exclude(pk=self.instance.pk)
        if others.filter(name=name).exists():
            raise forms.ValidationError(
                gettext("Another organisation in this State has that name.")
            )
        return name


class SetUpForm(forms.Form):
    code = forms.CharField(
        label=_("Set-up code"),
        help_text=_("<code>cnsaudit serve</code> printed it when it started."),
    )
    state = forms.RegexField(
        r"^[A-Za-z]{2}\Z",
        help_text=_("Its two letters in ISO 3166, such as UG. They choose the rulebooks."),
        error_messages={"invalid": _("Give two letters, such as UG.")},
        label=_("State"),
    )
    time_zone = _time_zone()

    def clean_code(self) -> None:
        if not constant_time_compare(self.cleaned_data["code"].lower(), setup.code()):
            raise forms.ValidationError(gettext("This is not the code on the server’s console."))

    def clean_state(self) -> str:
        return str(self.cleaned_data["state"]).upper()


_FOUNDER_LABELS = {
    "authority": (
        _("Authority’s name"),
        _("Approver’s name"),
        _("Approver’s e-mail"),
        _("Approver’s password"),
    ),
    "provider": (
        _("Provider’s name"),
        _("Manager’s name"),
        _("Manager’s e-mail"),
        _("Manager’s password"),
    ),
}


class FounderForm(forms.Form):
    """An organisation and its first account; it may be left empty as a whole."""

    def __init__(self, type: str, data: Any) -> None:
        super().__init__(data, prefix=type, empty_permitted=True, use_required_attribute=False)
        organisation, name, email, password = _FOUNDER_LABELS[type]
        self.fields = {
            "organisation": forms.CharField(label=organisation, max_length=200),
            "name": forms.CharField(label=name, max_length=200),
            "email": Email(email),
            "password": _new_password(password),
        }
