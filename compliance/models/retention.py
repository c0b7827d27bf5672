"""The register of recordings, holds on records, and their disposal."""

from datetime import date

from django.db import models
from django.utils import timezone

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
        GNSS = "gnss", "GNSS data"
        SURVEILLANCE = "surveillance"
        VOICE = "voice"

    owner_path = "facility__provider"

    facility = models.ForeignKey(Facility, models.PROTECT, related_name="recordings")
    type = models.CharField(max_length=15, choices=Type)
    starts = models.DateTimeField(validators=[not_in_the_future])
    ends = models.DateTimeField(validators=[not_in_the_future])
    location = models.CharField(
        "held at", max_length=200, blank=True, help_text="The recorder, disk or shelf."
    )

    class Meta:
        ordering = ["-starts", "-id"]
        constraints = [unique("recording", "facility", "type", "starts")]

    def __str__(self) -> str:
        return f"{self.get_type_display()} of {self.facility} from {self.owner.day_of(self.starts)}"

    def clean(self) -> None:
        self.require_order("starts", "ends")


class Hold(Record):
    owner_path = "provider"

    provider = models.ForeignKey(
        Organisation, models.PROTECT, related_name="+", limit_choices_to={"type": "provider"}
    )
    reference = models.CharField(max_length=100, help_text="Of the investigation.")
    reason = models.TextField()
    facility = models.ForeignKey(
        Facility,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        help_text="If blank, all of them.",
    )
    first_day = models.DateField(
        null=True, blank=True, help_text="Of the records held. If blank, the earliest."
    )
    last_day = models.DateField(null=True, blank=True, help_text="If blank, with no end.")
    released_on = models.DateField(null=True, blank=True, validators=[not_in_the_future])

    class Meta:
        ordering = ["-id"]
        verbose_name = "investigation hold"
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
    recording = models.OneToOneField(Recording, models.PROTECT, null=True, related_name="disposal")
    document = models.OneToOneField(Document, models.PROTECT, null=True, related_name="disposal")
    label = models.TextField("record")
    sha256 = models.CharField("SHA-256", max_length=64, blank=True)
    basis = models.TextField("retention required")
    method = models.TextField()
    at = models.DateTimeField("time", default=timezone.now)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"Disposal of {self.label}"
