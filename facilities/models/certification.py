"""The provider's own certificate."""

from django.core.exceptions import ValidationError
from django.db import models
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from core.models import Organisation, Record, not_in_the_future, unique


class ProviderCertificate(Record):
    owner_path = "provider"
    reference_field = "number"

    provider = models.ForeignKey(
        Organisation,
        models.PROTECT,
        related_name="certificates",
        limit_choices_to={"type": "provider"},
        verbose_name=_("provider"),
    )
    number = models.CharField(_("number"), max_length=50)
    holder = models.CharField(_("name of the holder"), max_length=200)
    address = models.TextField(_("address"))
    issued_on = models.DateField(_("issued on"), validators=[not_in_the_future])
    valid_until = models.DateField(_("valid until"), null=True, blank=True)
    replaced_by = models.OneToOneField("self", models.PROTECT, null=True, related_name="replaces")

    class Meta:
        verbose_name = _("provider certificate")
        verbose_name_plural = _("provider certificates")
        ordering = ["-issued_on", "-id"]
        constraints = [unique("provider certificate", "provider", "number")]

    def __str__(self) -> str:
        return f"Provider certificate {self.number}"

    def clean(self) -> None:
        self.require_order("issued_on", "valid_until")


class CertificateChange(Record):
    class Type(models.TextChoices):
        ADDRESS = "address", _("Change of address")
        NAME = "name", _("Change of name")
        REPLACEMENT = "replacement", _("Replacement of a lost or destroyed certificate")

    owner_path = "certificate__provider"

    certificate = models.ForeignKey(
        ProviderCertificate, models.PROTECT, related_name="changes", verbose_name=_("certificate")
    )
    type = models.CharField(_("type"), max_length=15, choices=Type)
    particulars = models.TextField(
        _("particulars"), help_text=_("The new name or address, or how it was lost.")
    )
    happened_on = models.DateField(_("happened on"), validators=[not_in_the_future])
    notified_on = models.DateField(
        _("authority notified on"),
        null=True,
        blank=True,
        validators=[not_in_the_future],
        help_text=_("Giving this day also tells the authority's staff here."),
    )
    reissued_as = models.OneToOneField(
        ProviderCertificate,
        models.PROTECT,
        null=True,
        related_name="+",
        verbose_name=_("reissued as"),
    )

    class Meta:
        verbose_name = _("certificate change")
        verbose_name_plural = _("certificate changes")
        ordering = ["-happened_on", "-id"]
        constraints = [unique("change", "certificate", "type", "happened_on")]

    def __str__(self) -> str:
        return f"{self.get_type_display()}, {self.happened_on}"

    def clean(self) -> None:
        self.require_order("happened_on", "notified_on")
        if self.type == self.Type.NAME and (
            len(self.particulars) > 200 or "\n" in self.particulars
        ):
            raise ValidationError({"particulars": gettext("Give only the new name, on one line.")})
