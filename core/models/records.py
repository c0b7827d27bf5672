"""What the records that users keep have in common. `core.records` gives them their pages."""

from datetime import date, datetime
from typing import Any, ClassVar

from django.core.exceptions import ValidationError
from django.core.validators import RegexValidator
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.text import format_lazy
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from core.models.accounts import Organisation, User
from core.models.audit import Audited


class Record(Audited):
    reference_field: ClassVar[str] = "id"  # how other records name it in a spreadsheet

    recorded_by = models.ForeignKey(
        User, models.PROTECT, null=True, editable=False, related_name="+"
    )

    class Meta:
        abstract = True

    def get_absolute_url(self) -> str:
        return reverse(str(self._meta.model_name), args=[self.pk])

    @property
    def owner(self) -> Organisation:
        owner = self.owning_organisation()
        assert isinstance(owner, Organisation)
        return owner

    def clean_fields(self, exclude: Any = None) -> None:
        super().clean_fields(exclude)
        for field in self._meta.fields:
            if isinstance(moment := getattr(self, field.attname), date):
                try:
                    plausible(moment)
                except ValidationError as error:
                    raise ValidationError({field.name: error}) from None

    def require_order(self, first: str, last: str) -> None:
        start, end = getattr(self, first), getattr(self, last)
        if start and end and end < start:
            label = self._meta.get_field(first).verbose_name  # type: ignore[union-attr]
            raise ValidationError({last: _("It cannot be before “{label}”.").format(label=label)})


class ProviderRecord(Record):
    """One that belongs straight to the provider of the user who makes it."""

    owner_path = "provider"

    provider = models.ForeignKey(Organisation, models.PROTECT, related_name="+")

    class Meta:
        abstract = True


class WithFile(Record):
    """A record that can have a file in the evidence store."""

    file_name = models.CharField(
        max_length=255, blank=True, editable=False
    )  # blank: none is stored
    sha256 = models.CharField(
        "SHA-256",
        max_length=64,
        blank=True,
        validators=[
            RegexValidator(
                r"^[0-9a-f]{64}\Z", gettext_lazy("Give 64 hexadecimal digits, in lower case.")
            )
        ],
        help_text=gettext_lazy("Of a file that is held elsewhere. An attached file gives its own."),
    )

    class Meta:
        abstract = True

    def stored_files(self) -> dict[str, str]:
        return {self.file_name: self.sha256} if self.file_name else {}


def unique(noun: str, *fields: str) -> models.UniqueConstraint:
    words = [name.replace("_", " ") for name in fields if name != "provider"]
    return models.UniqueConstraint(
        fields=fields,
        name=f"one_%(class)s_per_{fields[-1]}",
        violation_error_message=format_lazy(
            gettext_lazy("Another {noun} has the same {list}."), noun=noun, list=" and ".join(words)
        ),
    )


def plausible(moment: date) -> None:
    """Days at the ends of the calendar are slips, and periods cannot be added to them."""
    if not 1900 <= moment.year <= 2200:
        raise ValidationError(_("Give a year from 1900 to 2200."))


def not_in_the_future(moment: date) -> None:
    plausible(moment)
    if isinstance(moment, datetime):
        is_ahead = (moment - timezone.now()).total_seconds() > 300  # clocks differ
    else:
        is_ahead = moment > timezone.localdate()
    if is_ahead:
        raise ValidationError(_("It cannot lie in the future."))
