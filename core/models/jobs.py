from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from core.models.scoping import ScopedQuerySet


class Queue(models.TextChoices):
    """Each has workers of its own, so that a long job never holds up a short one."""

    SHORT = "short"
    LONG = "long"


class Job(models.Model):
    """Work for a worker. The row is the truth; a broker's message only says where to look."""

    class Status(models.TextChoices):
        QUEUED = "queued", _("Queued")
        RUNNING = "running", _("Running")
        DONE = "done", _("Done")
        REFUSED = "refused", _("Refused")

    owner_path = "organisation"

    name = models.CharField(max_length=50)
    subject_id = models.BigIntegerField()  # of the record that the job works on
    requested_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+"
    )
    queue = models.CharField(max_length=10, choices=Queue, default=Queue.SHORT)
    in_batch = models.BooleanField(default=False)  # then it gives way to every other job
    status = models.CharField(max_length=10, choices=Status, default=Status.QUEUED)
    attempts = models.PositiveSmallIntegerField(default=0)
    claim = models.CharField(max_length=40, blank=True)  # names whoever runs it now
    progress = models.FloatField(default=0)
    message = models.TextField(blank=True)  # why it was refused
    # Set when it fails through no fault of its input: the cause, and whose work it was.
    error = models.TextField(blank=True)
    organisation = models.ForeignKey(
        "core.Organisation", models.PROTECT, null=True, related_name="+"
    )
    created = models.DateTimeField(default=timezone.now)
    touched = models.DateTimeField(default=timezone.now)  # last seen alive

    objects = ScopedQuerySet.as_manager()

    class Meta:
        indexes = [
            models.Index(fields=["status", "queue", "in_batch", "id"]),
            models.Index(fields=["name", "subject_id"]),
        ]

    def __str__(self) -> str:
        return f"{self.name} {self.subject_id}"

    @property
    def is_pending(self) -> bool:
        return self.status in (self.Status.QUEUED, self.Status.RUNNING)


class Pulse(models.Model):
    """When a worker last answered on a queue."""

    queue = models.CharField(max_length=10, choices=Queue, primary_key=True)
    seen = models.DateTimeField()

    def __str__(self) -> str:
        return f"{self.queue} at {self.seen}"
