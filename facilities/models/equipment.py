"""Test equipment and its calibration."""

from datetime import date

from django.db import models
from django.utils.translation import gettext_lazy as _

from core.models import ProviderRecord, WithFile, not_in_the_future, unique
from core.models.fields import PairsField


class Instrument(ProviderRecord):
    reference_field = "serial"

    serial = models.CharField(_("serial or asset number"), max_length=100)
    type = models.CharField(
        _("type"),
        max_length=100,
        help_text=_("As facilities name it among their required equipment, such as ILS analyser."),
    )
    make = models.CharField(_("make and model"), max_length=200, blank=True)
    retired_on = models.DateField(_("retired on"), null=True, blank=True)

    class Meta:
        verbose_name = _("instrument")
        verbose_name_plural = _("instruments")
        ordering = ["type", "serial"]
        constraints = [unique("instrument", "provider", "serial")]

    def __str__(self) -> str:
        return f"{self.type} {self.serial}"

    def calibrations_in_order(self) -> list["Calibration"]:
        return sorted(self.calibrations.all(), key=lambda each: (each.calibrated_on, each.pk))

    def calibration_on(self, day: date) -> "Calibration | None":
        """The certificate that vouches for it on that day. Only the latest one by then can."""
        earlier = [each for each in self.calibrations_in_order() if each.calibrated_on <= day]
        if not earlier or (self.retired_on and day > self.retired_on):
            return None
        return earlier[-1] if earlier[-1].vouches_on(day) else None

    def doubted_by(self, day: date) -> "Calibration | None":
        """The calibration that found it out of tolerance, if none was good since that day."""
        for calibration in self.calibrations_in_order():
            # On the day of a calibration itself, a reading may have been taken before it.
            if calibration.calibrated_on >= day:
                if calibration.outcome != Calibration.Outcome.IN_TOLERANCE:
                    return calibration
                if calibration.calibrated_on > day:
                    break
        return None


class Calibration(WithFile):
    class Outcome(models.TextChoices):
        IN_TOLERANCE = "in tolerance", _("Found in tolerance")
        ADJUSTED = "adjusted", _("Found out of tolerance, and adjusted")
        UNFIT = "unfit", _("Found out of tolerance, and not fit for use")

    owner_path = "instrument__provider"

    instrument = models.ForeignKey(
        Instrument, models.PROTECT, related_name="calibrations", verbose_name=_("instrument")
    )
    number = models.CharField(_("certificate number"), max_length=100)
    laboratory = models.CharField(_("laboratory"), max_length=200)
    calibrated_on = models.DateField(_("calibrated on"), validators=[not_in_the_future])
    valid_until = models.DateField(_("valid until"))
    outcome = models.CharField(_("outcome"), max_length=15, choices=Outcome)
    uncertainties = PairsField(
        _("uncertainties"),
        help_text=_("Expanded, for readings that state none: depth_90=0.2 %; tone_90=0.01 Hz."),
    )

    class Meta:
        verbose_name = _("calibration")
        verbose_name_plural = _("calibrations")
        ordering = ["-calibrated_on", "-id"]
        constraints = [unique("calibration", "instrument", "number")]

    def __str__(self) -> str:
        return f"Calibration {self.number}"

    def clean(self) -> None:
        self.require_order("calibrated_on", "valid_until")

    def vouches_on(self, day: date) -> bool:
        return self.outcome != self.Outcome.UNFIT and self.calibrated_on <= day <= self.valid_until
