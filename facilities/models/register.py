"""Sites, facilities, notices of change and aircraft addresses."""

from django.core.exceptions import ValidationError
from django.core.validators import RegexValidator
from django.db import models

from core.errors import Refusal
from core.models import ProviderRecord, Record, not_in_the_future, unique
from core.models.fields import PairsField, WordsField
from core.variables import parse_position
from facilities.kinds import Facts, all_kinds, fact_texts, get_kind


def kind_choices() -> list[tuple[str, str]]:
    return [(kind.key, kind.title) for kind in all_kinds()]


class Site(ProviderRecord):
    class Type(models.TextChoices):
        AERODROME = "aerodrome"
        SITE = "site", "Other site"

    reference_field = "name"

    name = models.CharField(max_length=200)
    type = models.CharField(max_length=10, choices=Type, default=Type.AERODROME)
    code = models.CharField("location indicator", max_length=10, blank=True)
    position = models.CharField(
        max_length=100, blank=True, help_text="Latitude, longitude and height, with commas."
    )

    class Meta:
        ordering = ["name", "id"]
        verbose_name_plural = "aerodromes and sites"
        constraints = [unique("site", "provider", "name")]

    def __str__(self) -> str:
        return self.name

    def clean(self) -> None:
        try:
            self.position = self.position and parse_position(self.position)
        except Refusal as refusal:
            raise ValidationError({"position": f"{refusal}."}) from None


class Facility(ProviderRecord):
    class Status(models.TextChoices):
        PLANNED = "planned"
        FACTORY_ACCEPTANCE = "factory acceptance", "Factory acceptance"
        COMMISSIONING = "commissioning"
        IN_SERVICE = "in service", "In service"
        OUT_OF_SERVICE = "out of service", "Out of service"
        WITHDRAWN = "withdrawn"

    reference_field = "name"

    name = models.CharField(max_length=200, help_text="As your staff know it, such as LOC 17.")
    kind = models.CharField(max_length=40, choices=kind_choices)
    site = models.ForeignKey(Site, models.PROTECT, null=True, blank=True, related_name="facilities")
    transmitters = WordsField(
        blank=True, help_text="If there are two, as files name them: TX1; TX2."
    )
    associated = models.ManyToManyField(
        "self",
        blank=True,
        verbose_name="associated with",
        help_text="Other parts of its ILS or VOR/DME.",
    )
    required_equipment = WordsField(
        "test equipment required",
        blank=True,
        help_text="Types of instrument that a ground check needs, divided by semicolons.",
    )
    facts = PairsField(help_text="Text by name; facilities/kinds lists those of each kind.")
    status = models.CharField(max_length=20, choices=Status, default=Status.PLANNED)
    witnessed_on = models.DateField("commissioning attended by the authority on", null=True)
    in_service_since = models.DateTimeField(null=True)
    withdrawn_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["name", "id"]
        verbose_name_plural = "facilities"
        constraints = [unique("facility", "provider", "name")]

    def __str__(self) -> str:
        return self.name

    def clean(self) -> None:
        if ";" in self.name:
            raise ValidationError({"name": "A semicolon divides names in a list; leave it out."})
        try:
            self.facts = fact_texts(self.parsed_facts())
        except Refusal as refusal:
            raise ValidationError({"facts": f"{refusal}."}) from None

    @property
    def kind_title(self) -> str:
        return get_kind(self.kind).title

    @property
    def is_commissioned(self) -> bool:
        return self.status in (self.Status.IN_SERVICE, self.Status.OUT_OF_SERVICE)

    def parsed_facts(self) -> Facts:
        return get_kind(self.kind).parse_facts(self.facts)


class ChangeNotice(Record):
    class Change(models.TextChoices):
        PROCURE = "procure"
        INSTALL = "install"
        USE = "use", "Bring into use"
        UPGRADE = "upgrade"
        RELOCATE = "relocate"
        DECOMMISSION = "decommission"

    owner_path = "facility__provider"

    facility = models.ForeignKey(Facility, models.PROTECT, related_name="change_notices")
    change = models.CharField(max_length=15, choices=Change)
    starts_on = models.DateField("work starts on")
    description = models.TextField(blank=True)
    notified_on = models.DateField(
        "authority notified on",
        null=True,
        blank=True,
        validators=[not_in_the_future],
        help_text="Giving this day also tells the authority's staff here.",
    )

    class Meta:
        ordering = ["-starts_on", "-id"]
        verbose_name = "notice of change"
        verbose_name_plural = "notices of change"
        constraints = [unique("notice", "facility", "change", "starts_on")]

    def __str__(self) -> str:
        return f"{self.get_change_display()}: {self.facility}"


class AircraftAddress(ProviderRecord):
    registration = models.CharField(max_length=20)
    aircraft_type = models.CharField(max_length=100, blank=True)
    address = models.CharField(
        max_length=6,
        validators=[RegexValidator(r"^[0-9A-Fa-f]{6}\Z", "Give six hexadecimal digits.")],
    )
    temporary = models.BooleanField(default=False, help_text="Assigned by ICAO for a limited time.")
    assigned_on = models.DateField()
    expires_on = models.DateField(
        null=True,
        blank=True,
        help_text="Of a temporary address. If blank, as late as the law allows.",
    )
    released_on = models.DateField(null=True, blank=True, validators=[not_in_the_future])

    class Meta:
        ordering = ["registration", "-id"]
        verbose_name_plural = "aircraft addresses"
        constraints = [
            models.UniqueConstraint(
                fields=[name],
                condition=models.Q(released_on=None),
                name=f"one_live_{name}",
                violation_error_message=f"That {name} is in use; release it first.",
            )
            for name in ("address", "registration")
        ]

    def __str__(self) -> str:
        return f"{self.registration} ({self.address})"

    def clean(self) -> None:
        self.address, self.registration = self.address.upper(), self.registration.upper()
        self.require_order("assigned_on", "expires_on")
        self.require_order("assigned_on", "released_on")
        if self.expires_on and not self.temporary:
            raise ValidationError({"expires_on": "Only a temporary address expires."})
