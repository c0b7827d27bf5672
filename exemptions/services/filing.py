"""Submitting and withdrawing."""

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from compliance.models import RulebookVersion
from core.errors import Refusal
from core.models import User, writing
from exemptions.forms import ApplicationForm
from exemptions.models import Application, Draft, Version
from exemptions.services import papers
from exemptions.services.drafts import may_renew
from exemptions.services.history import record

Stage, Emergency = Application.Stage, Application.Emergency
_COPIED = "holder provisions other_provision equipment first_day last_day alternative_limit"


@writing()
def submit(draft: Draft) -> Application:
    """Freezes the draft as a version. Raises `ValidationError`, by field, if it is not complete."""
    if draft.pk and not Draft.objects.filter(pk=draft.pk).exists():
        raise Refusal(_("this draft has already been submitted"))
    form = ApplicationForm(draft)
    if not form.is_valid():
        raise ValidationError(form.errors.as_data())
    application, given = _to_amend(draft) if draft.amends else _new(draft), form.cleaned_data
    for name in _COPIED.split():
        setattr(application, name, given[name])
    application.facility = given.get("facility")
    if application.emergency != Emergency.REFUSED:
        application.emergency = (
            Emergency.CLAIMED if given.get("emergency_reasons") else Emergency.NO
        )
    application.stage, application.due = Stage.SUBMITTED, None
    record(application, draft.user, "Resubmitted" if draft.amends else "Submitted")
    version = Version.objects.create(
        application=application,
        number=application.versions.count() + 1,
        values=draft.values,
        answers=form.answers(),
        files=draft.files,
    )
    papers.issue_receipt(version)
    application.drafts.all().delete()
    Draft.objects.filter(pk=draft.pk or 0).delete()
    return application


def _new(draft: Draft) -> Application:
    if draft.renews_id and not may_renew(Application.objects.get(pk=draft.renews_id)):
        raise Refusal(_("{renews} cannot be renewed now").format(renews=draft.renews))
    today = draft.authority.today()
    series = f"EX-{draft.authority.state}-{today.year}-"
    number = Application.objects.filter(reference__startswith=series).count() + 1
    return Application(
        recorded_by=draft.user,
        provider=draft.user.organisation,
        authority=draft.authority,
        reference=f"{series}{number:04}",
        law=RulebookVersion.of(draft.procedure.rulebook),
        filed_on=today,
        renews=draft.renews,
    )


def _to_amend(draft: Draft) -> Application:
    application: Application = Application.objects.get(pk=draft.amends_id or 0)
    if application.stage != Stage.RETURNED:
        raise Refusal(
            _("the authority is not waiting for more on {application}").format(
                application=application
            )
        )
    return application


def withdraw(application: Application, user: User, reason: str) -> None:
    application.stage, application.due = Stage.WITHDRAWN, None
    application.drafts.all().delete()
    record(application, user, "Withdrawn", reason)
