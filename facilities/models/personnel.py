"""Technical staff: training, certificates, suspensions and disqualifications."""

from datetime import date

from django.core.exceptions import ValidationError
from django.db import models

from core.models import ProviderRecord, Record, WithFile, not_in_the_future, unique
from core.models.fields import WordsField
from facilities.models.register import kind_choices


class Person(ProviderRecord):
    reference_field = "staff_number"

    staff_number = models.CharField(max_length=50)
    name = models.CharField(max_length=200)
    position = models.CharField(max_length=200, blank=True)
    left_on = models.DateField(null=True, blank=True)

    class Meta:
        ordering = ["name", "id"]
        verbose_name_plural = "personnel"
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
        COURSE = "course", "Training course"
        ASSESSMENT = "assessment", "Competence assessment"

    owner_path = "person__provider"

    person = models.ForeignKey(Person, models.PROTECT, related_name="training")
    type = models.CharField(max_length=10, choices=Type)
    title = models.CharField(max_length=200)
    equipment = WordsField(among=kind_choices, blank=True)
    given_by = models.CharField("school or assessor", max_length=200)
    completed_on = models.DateField(validators=[not_in_the_future])
    passed = models.BooleanField(default=False)
    repeat_by = models.DateField(null=True, blank=True)

    class Meta:
        ordering = ["-completed_on", "-id"]
        verbose_name = "course or assessment"
        verbose_name_plural = "training and assessments"
        constraints = [unique("course or assessment", "person", "title", "completed_on")]

    def __str__(self) -> str:
        return self.title

    def clean(self) -> None:
        self.require_order("completed_on", "repeat_by")


class Certificate(WithFile):
    owner_path = "person__provider"
    reference_field = "number"

    person = models.ForeignKey(Person, models.PROTECT, related_name="certificates")
    number = models.CharField(max_length=50)
    ratings = WordsField(among=kind_choices)
    valid_from = models.DateField()
    valid_until = models.DateField()
    may_return_to_service = models.BooleanField(
        default=False, help_text="The holder may put the rated equipment into service."
    )

    class Meta:
        ordering = ["-valid_until", "-id"]
        verbose_name = "personnel certificate"
        constraints = [unique("certificate", "person", "number")]

    def __str__(self) -> str:
        return f"Certificate {self.number}"

    def clean(self) -> None:
        self.require_order("valid_from", "valid_until")


class Restriction(Record):
    owner_path = "person__provider"
    secret_fields = ("reason",)

    person = models.ForeignKey(Person, models.PROTECT, related_name="restrictions")
    certificate = models.ForeignKey(
        Certificate,
        models.PROTECT,
        null=True,
        blank=True,
        related_name="+",
        help_text="The one that is suspended. With none, the person is disqualified from all work.",
    )
    starts_on = models.DateField()
    ends_on = models.DateField("last day", null=True, blank=True)
    reason = models.TextField(help_text="Only managers and approvers can read it.")

    class Meta:
        ordering = ["-starts_on", "-id"]
        verbose_name = "suspension or disqualification"
        verbose_name_plural = "suspensions and disqualifications"

    def __str__(self) -> str:
        return f"{'Suspension' if self.certificate_id else 'Disqualification'} of {self.person}"

    def clean(self) -> None:
        self.require_order("starts_on", "ends_on")
        if self.certificate and self.certificate.person != self.person:
            raise ValidationError({"certificate": "It is another person's."})

    def covers(self, day: date) -> bool:
        return self.starts_on <= day <= (self.ends_on or date.max)
