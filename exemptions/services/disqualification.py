"""Who may not be granted an exemption."""

from datetime import date, timedelta

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from core.errors import Refusal
from core.models import User
from core.variables import label_key
from exemptions.models import Application, Disqualification
from exemptions.services.history import record
from facilities.models import Restriction

GROUNDS = {
    "denial_after_refusal": "Refused a drug or alcohol test",
    "denial_after_conviction": "Convicted of a drug offence",
}


def disqualify(
    application: Application, user: User, ground: str, first_day: date, last_day: date | None
) -> None:
    if first_day > application.today:
        raise Refusal(_("the day of the refusal or conviction cannot lie in the future"))
    period = application.procedure.period(ground, application.today)
    longest = first_day + period.length if period else None
    last_day = last_day or longest
    if last_day is None or last_day < first_day:
        raise Refusal(_("give a last day, no sooner than the first"))
    if period and longest and (last_day > longest or (period.is_minimum and last_day < longest)):
        raise Refusal(
            _("the law sets {value}{period}").format(
                value="" if period.is_minimum else "at most ", period=period
            )
        )
    Disqualification.objects.create(
        application=application, ground=ground, first_day=first_day, last_day=last_day
    )
    record(application, user, "Disqualification recorded", f"Until {last_day}.", internal=True)


def lift(application: Application, user: User, reason: str) -> None:
    own(application).update(last_day=application.today - timedelta(1))
    record(application, user, "Disqualification lifted", reason, internal=True)


def _current(application: Application) -> QuerySet[Disqualification]:
    return Disqualification.objects.filter(
        application__authority__state=application.authority.state,
        last_day__gte=application.today,
    )


def own(application: Application) -> QuerySet[Disqualification]:
    return _current(application).filter(application__recorded_by=application.recorded_by)


def has_namesake(application: Application) -> bool:
    """Whether someone disqualified, here or among a provider's personnel, bears the same name."""
    personnel = Restriction.objects.filter(
        certificate=None, person__provider__state=application.authority.state
    ).select_related("person")
    barred = [each.person.name for each in personnel if each.covers(application.today)]
    for pair in _current(application).values_list(
        "application__holder", "application__recorded_by__name"
    ):
        barred += pair
    names = [application.holder, application.recorded_by.name if application.recorded_by else ""]
    return bool(set(map(label_key, barred)) & set(map(label_key, names)) - {""})
