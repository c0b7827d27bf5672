from django.conf import settings
from django.db import models
from django.utils import timezone


class Job(models.Model):
    """Work for a worker. The row is the truth; a broker's message only says where to look."""

    class Status(models.TextChoices):
        QUEUED = "queued"
        RUNNING = "running"
        DONE = "done"
        REFUSED = "refused"

    name = models.CharField(max_length=50)
    subject_id = models.BigIntegerField()  # of the record that the job works on
    requested_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+"
    )
    status = models.CharField(max_length=10, choices=Status, default=Status.QUEUED)
    attempts = models.PositiveSmallIntegerField(default=0)
    progress = models.FloatField(default=0)
    message = models.TextField(blank=True)  # why it was refused
    created = models.DateTimeField(default=timezone.now)
    touched = models.DateTimeField(default=timezone.now)  # last sent, or last seen alive

    class Meta:
        indexes = [
            models.Index(fields=["status", "id"]),
            models.Index(fields=["name", "subject_id"]),
        ]

    def __str__(self) -> str:
        return f"{self.name} {self.subject_id}"

    @property
    def is_pending(self) -> bool:
        return self.status in (self.Status.QUEUED, self.Status.RUNNING)
