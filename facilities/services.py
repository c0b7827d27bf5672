"""Changes to the register."""

from collections.abc import Mapping

from django.db import IntegrityError, transaction
from django.dispatch import Signal

from core.errors import Refusal, quoted
from facilities.kinds import fact_texts, get_kind
from facilities.models import Facility

facts_changed = Signal()  # with `facility`; the apps above this one listen


@transaction.atomic
def save_facility(facility: Facility, name: str, facts: Mapping[str, str]) -> Facility:
    """Registers or changes a facility. `facts` are as typed, and replace all earlier ones."""
    texts = fact_texts(get_kind(facility.kind).parse_facts(facts))
    changed = facility.pk is None or texts != facility.facts
    facility.name, facility.facts = name, texts
    try:
        facility.save()
    except IntegrityError:
        raise Refusal(f"{facility.provider} already has a facility named {quoted(name)}") from None
    if changed:
        facts_changed.send(Facility, facility=facility)
    return facility
