import uuid

from django.db import models
from django.urls import reverse
from django.utils import timezone

from core.models import Audited, Job
from facilities.models import Facility, Instrument, Person
from measurements.readers import FORMS

DECISIONS = [
    ("guarded", "Guarded: inconclusive where the uncertainty straddles a limit"),
    ("simple", "Simple: compare the bare value"),
]


def form_choices() -> list[tuple[str, str]]:
    """An extract of outages comes only from the logbook itself."""
    return [(name, name) for name in FORMS if name != "outages"]


class Upload(Audited):
    """A file as it was sent. It is kept whether or not it can be read."""

    class Purpose(models.TextChoices):
        GROUND = "ground", "Periodic ground check"
        FLIGHT = "flight", "Periodic flight check"
        COMMISSIONING = "commissioning", "Commissioning check"
        OTHER = "other", "Other measurement"

    class Validity(models.TextChoices):
        VALID = "valid"
        INVALID = "invalid"
        SUSPECT = "suspect"

    class Review(models.TextChoices):
        AWAITED = "awaited", "The authority has yet to review the voiding"
        ACCEPTED = "accepted", "The authority accepts the voiding"
        OVERRULED = "overruled", "The authority does not accept the voiding"

    owner_path = "facility__provider"
    is_repeat = False  # set where it answers a second sending of its file

    facility = models.ForeignKey(Facility, models.PROTECT, related_name="uploads")
    name = models.CharField(max_length=255)
    sha256 = models.CharField(max_length=64)
    size = models.BigIntegerField()
    # Files that are read with this one, such as SigMF data: name to hash.
    companions = models.JSONField(default=dict, blank=True)
    batch = models.UUIDField(default=uuid.uuid4, db_index=True)  # shared by files sent together
    on = models.DateField("day of measurement", null=True, blank=True)
    decision = models.CharField(max_length=10, choices=DECISIONS, default="guarded")
    form = models.CharField(max_length=10, choices=form_choices, blank=True)
    settings = models.JSONField(default=dict, blank=True)  # see measurements.settings
    purpose = models.CharField(max_length=15, choices=Purpose, default=Purpose.OTHER)
    measured_by = models.ForeignKey(
        Person, models.PROTECT, null=True, blank=True, related_name="uploads"
    )
    instruments = models.ManyToManyField(Instrument, blank=True, related_name="uploads")
    required_equipment = models.JSONField(default=list)  # the facility's, when it was sent
    # These follow the records of calibration and personnel. They never change a verdict.
    validity = models.CharField(max_length=10, choices=Validity, blank=True)
    validity_reasons = models.JSONField(default=list)
    uploaded_by = models.ForeignKey("core.User", models.PROTECT, related_name="+")
    created = models.DateTimeField(default=timezone.now)
    job = models.OneToOneField(Job, models.PROTECT, null=True, related_name="+")  # the latest
    voided = models.DateTimeField(null=True)  # cleared only when the authority reinstates it
    voided_by = models.ForeignKey("core.User", models.PROTECT, null=True, related_name="+")
    void_reason = models.TextField(blank=True)
    void_stakes = models.JSONField(default=list)  # what rested on it, in sentences
    void_review = models.CharField(max_length=10, choices=Review, blank=True)
    void_reviewed_by = models.ForeignKey("core.User", models.PROTECT, null=True, related_name="+")
    void_remarks = models.TextField(blank=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("upload", args=[self.pk])

    def stored_files(self) -> dict[str, str]:
        return self.files

    @property
    def status(self) -> str:
        return self.job.status if self.job else Job.Status.QUEUED

    @property
    def files(self) -> dict[str, str]:
        return {self.name: self.sha256, **self.companions}
