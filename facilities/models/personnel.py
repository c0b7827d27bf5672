"""Technical staff: training, certificates, suspensions and disqualifications."""

from datetime import date

from django.core.exceptions import ValidationError
from django.db import models
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from core.models import ProviderRecord, Record, WithFile, not_in_the_future, unique
from core.models.fields import WordsField
from facilities.models.register import kind_choices


class Person(ProviderRecord):
    reference_field = "staff_number"

    staff_number = models.CharField(_("staff number"), max_length=50)
    name = models.CharField(_("name"), max_length=200)
    position = models.CharField(_("position"), max_length=200, blank=True)
    left_on = models.DateField(_("left on"), null=True, blank=True)

    class Meta:
        verbose_name = _("person")
        ordering = ["name", "id"]
        verbose_name_plural = _("personnel")
        constraints = [unique("person", "provider", "staff_number")]

    def __str__(self) -> str:
        return self.name

    def certificates_on(self, day: date) -> list["Certificate"]:
        """Those in date and not suspended, if their holder is on the staff and not barred."""
        barred = {each.certificate_id for each in self.restrictions.all() if each.covers(day)}
        if None in barred or (self.left_on and day > self.left_on):
            return []
        return [
            certificate
            for certificate in self.certificates.all()
            if certificate.valid_from <= day <= certificate.valid_until
            and certificate.pk not in barred
        ]

    def is_rated(self, kind: str, day: date) -> bool:
        return any(kind in certificate.ratings for certificate in self.certificates_on(day))

    def may_restore(self, kind: str, day: date) -> bool:
        return any(
            kind in each.ratings and each.may_return_to_service
            for each in self.certificates_on(day)
        )


class Training(WithFile):
    class Type(models.TextChoices):
        COURSE = "course", _("Training course")
        ASSESSMENT = "assessment", _("Competence assessment")

    owner_path = "person__provider"

    person = models.ForeignKey(
        Person, models.PROTECT, related_name="training", verbose_name=_("person")
    )
    type = models.CharField(_("type"), max_length=10, choices=Type)
    title = models.CharField(_("title"), max_length=200)
    equipment = WordsField(_("equipment"), among=kind_choices, blank=True)
    given_by = models.CharField(_("school or assessor"), max_length=200)
    completed_on = models.DateField(_("completed on"), validators=[not_in_the_future])
    passed = models.BooleanField(_("passed"), default=False)
    repeat_by = models.DateField(_("repeat by"), null=True, blank=True)

    class Meta:
        ordering = ["-completed_on", "-id"]
        verbose_name = _("course or assessment")
        verbose_name_plural = _("training and assessments")
        constraints = [unique("course or assessment", "person", "title", "completed_on")]

    def __str__(self) -> str:
        return self.title

    def clean(self) -> None:
        self.require_order("completed_on", "repeat_by")


class Certificate(WithFile):
    owner_path = "person__provider"
    reference_field = "number"

    person = models.ForeignKey(
        Person, models.PROTECT, related_name="certificates", verbose_name=_("person")
    )
    number = models.CharField(_("number"), max_length=50)
    ratings = WordsField(_("ratings"), among=kind_choices)
    valid_from = models.DateField(_("valid from"))
    valid_until = models.DateField(_("valid until"))
    may_return_to_service = models.BooleanField(
        _("may return to service"),
        default=False,
        help_text=_("The holder may put the rated equipment into service."),
    )

    class Meta:
        verbose_name_plural = _("personnel certificates")
        ordering = ["-valid_until", "-id"]
        verbose_name = _("personnel certificate")
        constraints = [unique("certificate", "person", "number")]

    def __str__(self) -> str:
        return f"Certificate {self.number}"

    def clean(self) -> None:
        self.require_order("valid_from", "valid_until")


class Restriction(Record):
    owner_path = "person__provider"
    secret_fields = ("reason",)

    person = models.ForeignKey(
        Person, models.PROTECT, related_name="restrictions", verbose_name=_("person")
    )
    certificate = models.ForeignKey(
        Certificate,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        help_text=_(
            "The one that is suspended. With none, the person is disqualified from all work."
        ),
        verbose_name=_("certificate"),
    )
    starts_on = models.DateField(_("starts on"))
    ends_on = models.DateField(_("last day"), null=True, blank=True)
    reason = models.TextField(_("reason"), help_text=_("Only managers and approvers can read it."))

    class Meta:
        ordering = ["-starts_on", "-id"]
        verbose_name = _("suspension or disqualification")
        verbose_name_plural = _("suspensions and disqualifications")

    def __str__(self) -> str:
        return f"{'Suspension' if self.certificate_id else 'Disqualification'} of {self.person}"

    def clean(self) -> None:
        self.require_order("starts_on", "ends_on")
        if self.certificate and self.certificate.person != self.person:
            raise ValidationError({"certificate": gettext("It is another person's.")})

    def covers(self, day: date) -> bool:
        return self.starts_on <= day <= (self.ends_on or date.max)
