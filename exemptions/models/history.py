"""What was filed, what was done, and the papers that were issued."""

from django.db import models
from django.urls import reverse
from django.utils import timezone

from core.models import Audited, Permanent, User
from exemptions.models.applications import Application


def files_by_name(files: list[dict[str, str]]) -> dict[str, str]:
    return {f"{n}. {file['name']}": file["sha256"] for n, file in enumerate(files, 1)}


class Version(Permanent):
    """An application as it was submitted."""

    owner_path = "application__authority"
    is_append_only = True
    bulky_fields = ("values", "answers")

    application = models.ForeignKey(Application, models.PROTECT, related_name="versions")
    number = models.PositiveSmallIntegerField()
    time = models.DateTimeField(default=timezone.now)
    values = models.JSONField()  # as in a draft, to start the next from
    answers = models.JSONField()  # [question, answer] in words
    files = models.JSONField()  # {field, name, sha256}

    class Meta:
        ordering = ["number"]
        constraints = [
            models.UniqueConstraint(fields=["application", "number"], name="one_version_per_number")
        ]

    def __str__(self) -> str:
        return f"Version {self.number} of {self.application}"

    def stored_files(self) -> dict[str, str]:
        return files_by_name(self.files)


class Event(Permanent):
    owner_path = "application__authority"
    is_append_only = True

    application = models.ForeignKey(Application, models.PROTECT, related_name="events")
    time = models.DateTimeField(default=timezone.now)
    by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    step = models.CharField(max_length=100)
    text = models.TextField(blank=True)
    internal = models.BooleanField(default=False)  # only the authority sees it

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"{self.step} ({self.application})"


class Paper(Audited):
    """A receipt, letter, certificate or notice. Its words are fixed when it is issued."""

    owner_path = "application__authority"
    bulky_fields = ("content",)

    application = models.ForeignKey(Application, models.PROTECT, related_name="papers")
    title = models.CharField(max_length=100)
    time = models.DateTimeField(default=timezone.now)
    content = models.JSONField()
    sha256 = models.CharField(max_length=64, blank=True)  # of the PDF, once a worker has made it

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"{self.title} ({self.application})"

    def get_absolute_url(self) -> str:
        return reverse("application-paper", args=[self.application_id, self.pk])

    def stored_files(self) -> dict[str, str]:
        return {"the PDF": self.sha256} if self.sha256 else {}
