"""Which rulebooks there are, built in or loaded, and which of them bind a facility."""

from collections import defaultdict
from datetime import date

from django.utils import timezone

from compliance.engine.rulebooks import Rulebook, built_in, built_in_keys
from compliance.models import Adoption
from compliance.models.rulebooks import rulebook_by_digest


def in_force(on: date | None = None) -> dict[str, Rulebook]:
    """By key, the version in force on that day; for a day before them all, the first."""
    on = on or timezone.localdate()
    versions = defaultdict(list, {key: [built_in(key)] for key in built_in_keys()})
    adopted = Adoption.objects.exclude(activated=None).order_by("activated")
    for rulebook in map(rulebook_by_digest, adopted.values_list("version", flat=True)):
        versions[rulebook.key].append(rulebook)
    chosen = {}
    for key, candidates in sorted(versions.items()):
        candidates.sort(key=lambda rulebook: rulebook.about.applies_from)  # ties: the later loaded
        day = max(on, candidates[0].about.applies_from)
        chosen[key] = [each for each in candidates if each.about.applies_from <= day][-1]
    return chosen


def rulebooks_for(state: str, kind: str, on: date | None = None) -> list[Rulebook]:
    """Those in force; if none is yet, those to come, and the engine says so."""
    on = on or timezone.localdate()
    covering = [b for b in in_force(on).values() if b.about.state == state and kind in b.kinds]
    return [rulebook for rulebook in covering if rulebook.about.applies_from <= on] or covering
