from django.db import models
from django.utils.translation import gettext_lazy as _

from core.models import Organisation, ScopedQuerySet, User
from facilities.models import Facility


class Deadline(models.Model):
    """Follows from other records, and goes when they no longer give rise to it."""

    class Type(models.TextChoices):
        CALIBRATION = "calibration", _("Calibration")
        CERTIFICATE = "certificate", _("Certificate")
        TRAINING = "training", _("Training")
        CHECK = "check", _("Periodic check")
        NOTICE = "notice", _("Notice to the authority")
        ADDRESS = "address", _("Aircraft address")
        DRIFT = "drift", _("Drift to a limit")
        FINDING = "finding", _("Finding")
        EXEMPTION = "exemption", _("Exemption")
        RETENTION = "retention", _("End of retention")

    owner_path = "provider"

    # Or the authority, for its own deadlines and those of applicants that it deals with.
    provider = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    person = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")  # reminded alone
    key = models.CharField(max_length=100)  # names its cause, within the provider
    type = models.CharField(max_length=20, choices=Type)
    title = models.TextField()
    link = models.CharField(max_length=200)
    facility = models.ForeignKey(Facility, models.PROTECT, null=True, related_name="deadlines")
    due = models.DateField()
    last_day = models.DateField(null=True)  # with any grace; None if it cannot be overdue
    reminded = models.SmallIntegerField(null=True)  # days ahead of the last reminder; -1 overdue

    objects = ScopedQuerySet.as_manager()

    class Meta:
        ordering = ["due", "id"]
        constraints = [
            models.UniqueConstraint(fields=["provider", "key"], name="one_deadline_per_cause")
        ]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return self.link

    @property
    def is_overdue(self) -> bool:
        return self.last_day is not None and self.provider.today() > self.last_day

    @property
    def days_left(self) -> int:
        return (self.due - self.provider.today()).days
