from django.db import models
from django.utils.translation import gettext_lazy as _

from compliance.engine.waivers import Waiver
from core.models import WithFile, unique
from core.models.fields import WordsField
from facilities.models import Facility


class GrantedWaiver(WithFile):
    owner_path = "facility__provider"

    facility = models.ForeignKey(
        Facility, models.PROTECT, related_name="waivers", verbose_name=_("facility")
    )
    reference = models.CharField(_("reference"), max_length=50)
    rulebook_key = models.CharField(
        _("rulebook"), max_length=40, help_text=_("Its key, such as ug-nav-2022.")
    )
    rules = WordsField(
        _("rules"), help_text=_("Their ids, as on each rule’s page, divided by semicolons.")
    )
    first_day = models.DateField(_("first day"))
    last_day = models.DateField(_("last day"))
    alternative_limit = models.CharField(
        _("alternative limit"),
        max_length=200,
        blank=True,
        help_text=_("Such as 16 to 24 %. If blank, the limit is waived altogether."),
    )
    conditions = models.TextField(_("conditions"), blank=True)
    granted_here = models.BooleanField(default=False)  # it then follows its application alone

    class Meta:
        ordering = ["-last_day", "-id"]
        verbose_name = _("exemption in force")
        verbose_name_plural = _("exemptions in force")
        constraints = [unique("exemption", "facility", "reference", "first_day")]

    def __str__(self) -> str:
        return f"Exemption {self.reference}"

    def clean(self) -> None:
        self.require_order("first_day", "last_day")

    def for_engine(self) -> Waiver:
        return Waiver(
            self.reference,
            frozenset(self.rules),
            self.first_day,
            self.last_day,
            self.alternative_limit,
        )
