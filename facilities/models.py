from django.db import models
from django.urls import reverse

from core.models import Audited, Organisation
from facilities.kinds import Facts, all_kinds, get_kind


def kind_choices() -> list[tuple[str, str]]:
    return [(kind.key, kind.title) for kind in all_kinds()]


class Facility(Audited):
    owner_path = "provider"

    provider = models.ForeignKey(Organisation, models.PROTECT, related_name="facilities")
    name = models.CharField(max_length=200)
    kind = models.CharField(max_length=40, choices=kind_choices)
    facts = models.JSONField(default=dict, blank=True)  # text by name; see facilities.kinds

    class Meta:
        ordering = ["name", "id"]
        verbose_name_plural = "facilities"
        constraints = [
            models.UniqueConstraint(fields=["provider", "name"], name="one_name_per_provider")
        ]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("facility", args=[self.pk])

    @property
    def kind_title(self) -> str:
        return get_kind(self.kind).title

    def parsed_facts(self) -> Facts:
        return get_kind(self.kind).parse_facts(self.facts)
