"""Applications, and what the authority makes of them."""

from datetime import date
from functools import cached_property
from typing import Any, Self

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from compliance.models import RulebookVersion
from compliance.models.rulebooks import rulebook_by_digest
from core.models import Audited, AuditedQuerySet, Organisation, Permanent, Record, User
from core.roles import PROVIDER_ROLES, Role
from exemptions.procedures import Procedure
from facilities.models import Facility

REQUEST_STEP = "More information requested"  # as its event is stored, in any language


class ApplicationQuerySet(AuditedQuerySet["Application"]):
    def restrict(self, user: Any) -> Self:
        """An applicant sees their own, and a provider's staff those filed for it."""
        if user.is_active and user.role == Role.APPLICANT:
            return self.filter(recorded_by=user, provider=None)
        if user.is_active and user.role in PROVIDER_ROLES:
            return self.filter(provider=user.organisation_id)
        return super().restrict(user)

    def published(self) -> Self:
        return self.exclude(summary="", decision_summary="")


class Application(Record):
    """Its fields follow the latest `Version`. `recorded_by` filed it."""

    class Stage(models.TextChoices):
        SUBMITTED = "submitted", _("Submitted")
        RETURNED = "returned", _("More information requested")
        ACCEPTED = "accepted", _("Accepted")
        CONSULTING = "consulting", _("In consultation")
        EVALUATED = "evaluated", _("Evaluated")
        GRANTED = "granted", _("Granted")
        REFUSED = "refused", _("Refused")
        WITHDRAWN = "withdrawn", _("Withdrawn")
        LAPSED = "lapsed", _("Lapsed")
        SUSPENDED = "suspended", _("Suspended")
        CANCELLED = "cancelled", _("Cancelled")
        EXPIRED = "expired", _("Expired")

    class Emergency(models.TextChoices):
        NO = "no", _("No")
        CLAIMED = "claimed", _("Claimed")
        REFUSED = "refused", _("Refused")

    class Appeal(models.TextChoices):
        NONE = "none", _("None")
        LODGED = "lodged", _("Lodged")
        DECIDED = "decided", _("Decided")

    # So its entries in the audit trail, internal notes among them, are the authority's alone.
    owner_path = "authority"
    reference_field = "reference"

    authority = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    provider = models.ForeignKey(Organisation, models.PROTECT, null=True, related_name="+")
    reference = models.CharField(_("reference"), max_length=30, unique=True)
    law = models.ForeignKey(RulebookVersion, models.PROTECT, related_name="+")  # as when filed
    filed_on = models.DateField(_("filed on"))
    renews = models.ForeignKey("self", models.PROTECT, null=True, related_name="renewals")
    stage = models.CharField(_("stage"), max_length=12, choices=Stage, default=Stage.SUBMITTED)

    holder = models.CharField(_("applicant"), max_length=200)
    provisions = models.JSONField(default=list)  # ids, see `Procedure.provisions`
    other_provision = models.CharField(max_length=200, blank=True)
    facility = models.ForeignKey(Facility, models.PROTECT, null=True, related_name="+")
    equipment = models.CharField(_("facility or aircraft"), max_length=200)
    first_day = models.DateField(_("proposed first day"))
    last_day = models.DateField(_("proposed last day"))
    alternative_limit = models.CharField(max_length=200, blank=True)
    emergency = models.CharField(max_length=10, choices=Emergency, default=Emergency.NO)

    fee = models.CharField(max_length=200, blank=True)
    due = models.DateField(null=True)  # of a reply that was asked for, or a suspension's review
    summary = models.TextField(blank=True)  # this and the next are public
    decision_summary = models.TextField(blank=True)
    comments_close = models.DateTimeField(null=True)
    decision = models.OneToOneField("Decision", models.PROTECT, null=True, related_name="+")
    since = models.DateField(null=True)  # the day of the latest decision, suspension or the like
    appeal = models.CharField(max_length=10, choices=Appeal, default=Appeal.NONE)
    appealed = models.CharField(max_length=12, blank=True)  # its stage when that was lodged

    objects = ApplicationQuerySet.as_manager()  # type: ignore[misc]

    class Meta:
        verbose_name_plural = _("exemption applications")
        ordering = ["-id"]
        verbose_name = _("exemption application")

    def __str__(self) -> str:
        return self.reference

    @cached_property
    def procedure(self) -> Procedure:
        return Procedure(rulebook_by_digest(self.law_id))

    @property
    def cited(self) -> list[str]:
        named = [*map(str, self.procedure.provisions(self.provisions)), self.other_provision]
        return [*filter(None, named)]

    def events_for(self, user: User) -> Any:
        events = self.events.select_related("by")
        return events if user.may["inspect"] else events.filter(internal=False)

    def latest_request(self) -> Any:
        """What the authority asked for, while it waits for the answer."""
        requests = self.events.filter(step=REQUEST_STEP)
        return requests.last() if self.stage == self.Stage.RETURNED else None

    @property
    def today(self) -> date:
        return self.authority.today()

    @property
    def is_emergency(self) -> bool:
        return self.emergency == self.Emergency.CLAIMED

    @property
    def needs_consultation(self) -> bool:
        return self.procedure.spec.consultation is not None and not self.is_emergency

    @property
    def takes_comments(self) -> bool:
        is_pending = self.stage in (self.Stage.CONSULTING, self.Stage.EVALUATED)
        return bool(is_pending and self.comments_close and timezone.now() < self.comments_close)

    @property
    def has_run_out(self) -> bool:
        """True from its last day's end, whether or not the scheduler has marked it expired."""
        last_day = self.decision and self.decision.last_day
        return bool(last_day and last_day < self.today)

    @property
    def appeal_by(self) -> date | None:
        period = self.since and self.procedure.period("appeal_period", self.since)
        return self.since + period.length if self.since and period else None


class Evaluation(Permanent):
    class Safety(models.TextChoices):
        EQUIVALENT = "equivalent", _("Yes")
        LOWER = "lower", _("No")
        BURDEN = "burden", _("Not evaluated: it would be a significant burden")

    owner_path = "application__authority"
    is_append_only = True

    application = models.ForeignKey(Application, models.PROTECT, related_name="evaluations")
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    time = models.DateTimeField(default=timezone.now)
    public_interest = models.BooleanField()
    safety = models.CharField(max_length=12, choices=Safety)
    contravenes = models.BooleanField()
    recommends_grant = models.BooleanField()
    assessment = models.TextField()
    conditions = models.TextField(blank=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"Evaluation of {self.application}"


class Decision(Permanent):
    """A refusal has only its reasons."""

    owner_path = "application__authority"
    is_append_only = True

    application = models.ForeignKey(Application, models.PROTECT, related_name="+")
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    on = models.DateField()
    reasons = models.TextField()
    certificate = models.CharField(max_length=40, blank=True, db_index=True)
    equipment = models.CharField(max_length=200, blank=True)
    first_day = models.DateField(null=True)
    last_day = models.DateField(null=True)
    alternative_limit = models.CharField(max_length=200, blank=True)
    conditions = models.TextField(blank=True)
    widely_felt = models.BooleanField(default=False)

    def __str__(self) -> str:
        return f"Decision on {self.application}"


class Disqualification(Audited):
    """It bars whoever filed the application, under that account or that name."""

    owner_path = "application__authority"
    secret_fields = ("ground",)

    application = models.ForeignKey(Application, models.PROTECT, related_name="disqualifications")
    ground = models.CharField(max_length=30)
    first_day = models.DateField()
    last_day = models.DateField()

    def __str__(self) -> str:
        return f"Disqualification recorded on {self.application}"
