"""What the pages of the apps below show of exemptions."""

from typing import Any

from django import template

from compliance.models import GrantedWaiver, Result
from core.models import User
from core.records.display import table_of
from exemptions.records import applications
from exemptions.services import progress

register = template.Library()
_SHOWN = 10


@register.simple_tag
def waiting_applications(user: User) -> Any:
    """For an applicant, all of theirs."""
    is_applicant = user.organisation_id is None
    found = (applications.visible(user) if is_applicant else progress.waiting_for(user))[:_SHOWN]
    return found and table_of(applications, found, user, without="provider", orderable=False)


@register.simple_tag
def waivers_behind(result: Result) -> list[GrantedWaiver]:
    run = result.run
    references = [each["reference"] for each in run.waivers if result.rule in each["rules"]]
    references = [each for each in references if f"{each}." in result.reason] or references
    spans = GrantedWaiver.objects.filter(facility=run.facility_id, reference__in=references)
    return list({each.reference: each for each in spans}.values())


@register.simple_tag
def application_behind(waiver: GrantedWaiver, user: User) -> Any:
    return (
        waiver.granted_here
        and applications.visible(user).filter(reference=waiver.reference).first()
    )
