"""Where a summary was published, and what the public said."""

from django.db import models
from django.utils import formats, timezone
from django.utils.translation import gettext_lazy as _

from core.models import Audited, Permanent
from exemptions.models.applications import Application, Decision
from exemptions.procedures import MEDIA


class Publication(Permanent):
    owner_path = "application__authority"
    is_append_only = True

    application = models.ForeignKey(Application, models.PROTECT, related_name="publications")
    # None for the summary of the application itself.
    decision = models.ForeignKey(Decision, models.PROTECT, null=True, related_name="+")
    medium = models.CharField(max_length=10, choices=MEDIA)
    on = models.DateField()
    issue = models.CharField(max_length=200)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        what = "The decision" if self.decision_id else "The application"
        day = formats.date_format(self.on)
        return f"{what} was published in {MEDIA[self.medium]} on {day}: {self.issue}"


class Comment(Audited):
    class State(models.TextChoices):
        WAITING = "waiting", _("Waiting")
        PUBLISHED = "published", _("Published")
        WITHHELD = "withheld", _("Withheld")

    owner_path = "application__authority"
    secret_fields = ("email",)

    application = models.ForeignKey(Application, models.PROTECT, related_name="comments")
    time = models.DateTimeField(default=timezone.now)
    name = models.CharField(_("your name or organisation"), max_length=200)
    email = models.EmailField(_("e-mail"), blank=True, help_text=_("Only the authority sees it."))
    text = models.TextField(_("comment"), max_length=5000)
    state = models.CharField(max_length=10, choices=State, default=State.WAITING)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"Comment on {self.application}"
