"""Rulebooks as they stood, and those that an authority has loaded."""

from functools import lru_cache

from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from compliance.engine.rulebooks import Rulebook
from core.models import Audited, Job, Organisation, ScopedQuerySet, User


class RulebookVersion(models.Model):
    """The full text behind a digest, so that an old run opens under the rules that made it."""

    is_append_only = True

    digest = models.CharField(max_length=64, primary_key=True)
    key = models.CharField(max_length=40)
    title = models.TextField()
    applies_from = models.DateField()
    files = models.JSONField()

    def __str__(self) -> str:
        return f"{self.key} ({self.digest[:8]})"

    @classmethod
    def of(cls, rulebook: Rulebook) -> "RulebookVersion":
        about = rulebook.about
        fields = {"key": about.key, "title": about.title, "applies_from": about.applies_from}
        return cls.objects.defer("files").get_or_create(
            digest=rulebook.digest, defaults=fields | {"files": rulebook.files}
        )[0]


@lru_cache(maxsize=32)
def rulebook_by_digest(digest: str) -> Rulebook:
    return Rulebook(RulebookVersion.objects.get(digest=digest).files)


class Adoption(Audited):
    """A rulebook or an amendment that an approver loaded. It binds once it is activated."""

    owner_path = "authority"

    authority = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    version = models.ForeignKey(RulebookVersion, models.PROTECT, related_name="+")
    replaces = models.ForeignKey(RulebookVersion, models.PROTECT, null=True, related_name="+")
    loaded_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    created = models.DateTimeField(default=timezone.now)
    activated = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-id"]
        verbose_name = _("loaded rulebook")

    def __str__(self) -> str:
        return f"{self.version.key} from {self.version.applies_from}"

    def get_absolute_url(self) -> str:
        return reverse("adoption", args=[self.pk])

    @property
    def rulebook(self) -> Rulebook:
        return rulebook_by_digest(self.version_id)


class Preview(models.Model):
    """What a stored run's readings would come to under a loaded rulebook. It is no verdict."""

    owner_path = "adoption__authority"

    adoption = models.ForeignKey(Adoption, models.PROTECT, related_name="previews")
    run = models.ForeignKey("Run", models.PROTECT, related_name="+")
    job = models.OneToOneField(Job, models.PROTECT, null=True, related_name="+")
    verdict = models.CharField(max_length=12, blank=True)
    changes = models.JSONField(default=list)  # {title, cite, transmitter, before, after}
    differs = models.BooleanField(default=False)

    objects = ScopedQuerySet.as_manager()

    class Meta:
        ordering = ["-run_id"]
        constraints = [
            models.UniqueConstraint(fields=["adoption", "run"], name="one_preview_per_run")
        ]

    def __str__(self) -> str:
        return f"{self.run} under {self.adoption}"
