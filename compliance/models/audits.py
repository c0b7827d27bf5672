"""Audits with their checklists, and statements of a facility's standing."""

from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from core.models import Audited, Organisation, Permanent, Record, User, unique
from core.roles import AUTHORITY_ROLES
from facilities.models import Facility


class Audit(Record):
    owner_path = "provider"
    reference_field = "reference"
    bulky_fields = ("contents", "summary")  # which also keeps a draft from the provider

    provider = models.ForeignKey(
        Organisation,
        models.PROTECT,
        related_name="+",
        limit_choices_to={"type": "provider"},
        verbose_name=_("provider"),
    )
    authority = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    reference = models.CharField(_("reference"), max_length=50)
    facilities = models.ManyToManyField(
        Facility,
        blank=True,
        related_name="+",
        help_text=_("If none is chosen, all that are not withdrawn."),
        verbose_name=_("facilities"),
    )
    period_from = models.DateField(_("records from"))
    period_to = models.DateField(_("records to"))
    starts_on = models.DateField(_("audit starts on"))
    ends_on = models.DateField(_("audit ends on"))
    team = models.ManyToManyField(
        User,
        related_name="+",
        limit_choices_to={"role__in": AUTHORITY_ROLES},
        verbose_name=_("team"),
    )
    summary = models.TextField(_("summary"), blank=True, help_text=_("It opens the report."))
    issued = models.DateTimeField(null=True)
    contents = models.JSONField(default=dict)  # of the report, frozen on issue
    chain_head = models.CharField(max_length=64, blank=True)
    sha256 = models.CharField(max_length=64, blank=True)  # of the report
    pack_sha256 = models.CharField(max_length=64, blank=True)

    class Meta:
        verbose_name = _("audit")
        verbose_name_plural = _("audits")
        ordering = ["-starts_on", "-id"]
        constraints = [unique("audit", "provider", "reference")]

    def __str__(self) -> str:
        return f"Audit {self.reference}"

    def clean(self) -> None:
        self.require_order("period_from", "period_to")
        self.require_order("starts_on", "ends_on")

    def in_scope(self) -> list[Facility]:
        standing = Facility.objects.filter(provider=self.provider).exclude(status="withdrawn")
        return list(self.facilities.all() or standing)

    def stored_files(self) -> dict[str, str]:
        return {"the report": self.sha256, "the pack": self.pack_sha256} if self.sha256 else {}


class ChecklistItem(Audited):
    """The authority's own: a provider reads the answers in the report."""

    class Answer(models.TextChoices):
        OPEN = "open", _("Not yet assessed")
        SATISFACTORY = "satisfactory", _("Satisfactory")
        UNSATISFACTORY = "unsatisfactory", _("Not satisfactory")
        NOT_APPLICABLE = "not applicable", _("Not applicable")

    owner_path = "audit__authority"

    audit = models.ForeignKey(Audit, models.PROTECT, related_name="items")
    key = models.CharField(max_length=120)
    section = models.CharField(max_length=50)
    title = models.TextField()
    cite = models.TextField(blank=True)
    facility = models.ForeignKey(Facility, models.PROTECT, null=True, related_name="+")
    shown = models.TextField(blank=True)  # what the records hold
    link = models.CharField(max_length=200, blank=True)
    answer = models.CharField(max_length=20, choices=Answer, default=Answer.OPEN)
    remarks = models.TextField(blank=True)
    answered_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    version = models.PositiveIntegerField(default=0)

    class Meta:
        ordering = ["-section", "id"]
        constraints = [unique("item", "audit", "key")]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return f"{reverse('checklist', args=[self.audit_id])}#item-{self.pk}"


class Attachment(Permanent):
    owner_path = "item__audit__authority"

    item = models.ForeignKey(ChecklistItem, models.PROTECT, related_name="attachments")
    name = models.CharField(max_length=255)
    sha256 = models.CharField(max_length=64)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.name

    def stored_files(self) -> dict[str, str]:
        return {self.name: self.sha256}


class Statement(Audited):
    owner_path = "facility__provider"

    facility = models.ForeignKey(Facility, models.PROTECT, related_name="statements")
    as_of = models.DateField()
    created = models.DateTimeField(default=timezone.now)
    sha256 = models.CharField(max_length=64, blank=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"Statement of {self.facility} as of {self.as_of}"

    def stored_files(self) -> dict[str, str]:
        return {"the PDF": self.sha256} if self.sha256 else {}
