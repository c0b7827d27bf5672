"""The register of recordings, holds on records, and their disposal."""

from datetime import date

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from core.models import (
    Organisation,
    Permanent,
    ProviderRecord,
    Record,
    WithFile,
    not_in_the_future,
    unique,
)
from facilities.models import Document, Facility


class Recording(WithFile):
    class Type(models.TextChoices):
        GNSS = "gnss", _("GNSS data")
        SURVEILLANCE = "surveillance", _("Surveillance")
        VOICE = "voice", _("Voice")

    owner_path = "facility__provider"

    facility = models.ForeignKey(
        Facility, models.PROTECT, related_name="recordings", verbose_name=_("facility")
    )
    type = models.CharField(_("type"), max_length=15, choices=Type)
    starts = models.DateTimeField(_("starts"), validators=[not_in_the_future])
    ends = models.DateTimeField(_("ends"), validators=[not_in_the_future])
    location = models.CharField(
        _("held at"), max_length=200, blank=True, help_text=_("The recorder, disk or shelf.")
    )

    class Meta:
        verbose_name = _("recording")
        verbose_name_plural = _("recordings")
        ordering = ["-starts", "-id"]
        constraints = [unique("recording", "facility", "type", "starts")]

    def __str__(self) -> str:
        return f"{self.get_type_display()} of {self.facility} from {self.owner.day_of(self.starts)}"

    def clean(self) -> None:
        self.require_order("starts", "ends")


class Hold(Record):
    owner_path = "provider"

    provider = models.ForeignKey(
        Organisation,
        models.PROTECT,
        related_name="+",
        limit_choices_to={"type": "provider"},
        verbose_name=_("provider"),
    )
    reference = models.CharField(
        _("reference"), max_length=100, help_text=_("Of the investigation.")
    )
    reason = models.TextField(_("reason"))
    facility = models.ForeignKey(
        Facility,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        help_text=_("If blank, all of them."),
        verbose_name=_("facility"),
    )
    first_day = models.DateField(
        _("first day"),
        null=True,
        blank=True,
        help_text=_("Of the records held. If blank, the earliest."),
    )
    last_day = models.DateField(
        _("last day"), null=True, blank=True, help_text=_("If blank, with no end.")
    )
    released_on = models.DateField(
        _("released on"), null=True, blank=True, validators=[not_in_the_future]
    )

    class Meta:
        verbose_name_plural = _("investigation holds")
        ordering = ["-id"]
        verbose_name = _("investigation hold")
        constraints = [unique("hold", "provider", "reference")]

    def __str__(self) -> str:
        return f"Hold {self.reference}"

    def clean(self) -> None:
        self.require_order("first_day", "last_day")

    def covers(self, facility_id: int | None, first: date, last: date) -> bool:
        """A record of no particular facility may bear on any."""
        concerns = None in (facility_id, self.facility_id) or facility_id == self.facility_id
        overlaps = first <= (self.last_day or date.max) and last >= (self.first_day or date.min)
        return self.released_on is None and concerns and overlaps


class Disposal(ProviderRecord, Permanent):
    recording = models.OneToOneField(
        Recording, models.PROTECT, null=True, related_name="disposal", verbose_name=_("recording")
    )
    document = models.OneToOneField(
        Document, models.PROTECT, null=True, related_name="disposal", verbose_name=_("document")
    )
    label = models.TextField(_("record"))
    sha256 = models.CharField("SHA-256", max_length=64, blank=True)
    basis = models.TextField(_("retention required"))
    method = models.TextField(_("method"))
    at = models.DateTimeField(_("time"), default=timezone.now)

    class Meta:
        verbose_name = _("disposal")
        verbose_name_plural = _("disposals")
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"Disposal of {self.label}"
