"""Findings, and each step taken on them."""

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from compliance.models.audits import Audit
from compliance.models.runs import Result
from core.models import Organisation, Permanent, User, WithFile
from facilities.models import Facility

_ENDED = ("closed", "withdrawn")


class Finding(WithFile):
    class Severity(models.TextChoices):
        MAJOR = "major", _("Major")
        MINOR = "minor", _("Minor")
        OBSERVATION = "observation", _("Observation")

    class State(models.TextChoices):
        OPEN = "open", _("Plan awaited")
        SUBMITTED = "submitted", _("Plan submitted")
        ACCEPTED = "accepted", _("Plan accepted")
        DONE = "done", _("Shown as done")
        CLOSED = "closed", _("Closed")
        WITHDRAWN = "withdrawn", _("Withdrawn")

    owner_path = "provider"

    provider = models.ForeignKey(
        Organisation,
        models.PROTECT,
        related_name="+",
        limit_choices_to={"type": "provider"},
        verbose_name=_("provider"),
    )
    audit = models.ForeignKey(
        Audit,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="findings",
        verbose_name=_("audit"),
    )
    facility = models.ForeignKey(
        Facility,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="findings",
        verbose_name=_("facility"),
    )
    result = models.ForeignKey(
        Result,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        verbose_name=_("failed limit"),
    )
    title = models.CharField(_("title"), max_length=300)
    clause = models.CharField(_("clause"), max_length=200)
    severity = models.CharField(_("severity"), max_length=15, choices=Severity)
    evidence = models.TextField(_("evidence"))
    due = models.DateField(_("plan due by"))
    # A technical finding is about one rule, and gathers its failures.
    rulebook_key = models.CharField(max_length=40, blank=True)
    rule = models.CharField(max_length=200, blank=True)
    failures = models.ManyToManyField(Result, related_name="findings")
    state = models.CharField(_("state"), max_length=15, choices=State, default=State.OPEN)
    next_due = models.DateField(_("next due"), null=True)  # while it is the provider's turn
    escalation = models.PositiveSmallIntegerField(default=0)
    raised_on = models.DateField()
    ended_on = models.DateField(null=True)

    class Meta:
        verbose_name = _("finding")
        verbose_name_plural = _("findings")
        ordering = ["-id"]
        constraints = [
            models.UniqueConstraint(
                fields=["facility", "rulebook_key", "rule"],
                condition=~models.Q(state__in=_ENDED) & ~models.Q(rule=""),
                name="one_live_finding_per_rule",
            )
        ]

    def __str__(self) -> str:
        return f"Finding {self.pk}: {self.title}"

    @property
    def is_live(self) -> bool:
        return self.state not in _ENDED

    @property
    def is_overdue(self) -> bool:
        return self.next_due is not None and self.provider.today() > self.next_due

    def plan(self) -> "FindingEvent | None":
        return self.events.exclude(actions=[]).last()


class FindingEvent(Permanent):
    owner_path = "finding__provider"
    is_append_only = True

    finding = models.ForeignKey(Finding, models.PROTECT, related_name="events")
    time = models.DateTimeField(default=timezone.now)
    by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    step = models.CharField(max_length=100)
    text = models.TextField(blank=True)
    actions = models.JSONField(default=list)  # of a plan: {action, owner, due}
    file_name = models.CharField(max_length=255, blank=True)
    sha256 = models.CharField(max_length=64, blank=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"{self.step} (finding {self.finding_id})"

    def stored_files(self) -> dict[str, str]:
        return {self.file_name: self.sha256} if self.file_name else {}
