"""Everything that `cnsaudit verify` checks in an installation."""

from collections.abc import Iterator

from compliance.engine.rulebooks import Rulebook
from compliance.models import Audit, Disposal, FindingEvent, Result, RulebookVersion, Run
from core import verification
from core.errors import Refusal
from core.models import AuditEntry
from core.triggers import is_guarded
from facilities.models import LogEntry


def unguarded_tables() -> Iterator[str]:
    for model in (AuditEntry, LogEntry, Run, Result, Disposal, FindingEvent, RulebookVersion):
        if not is_guarded(model._meta.db_table):
            yield f"the table {model._meta.db_table} has lost its append-only triggers"


def problems(head: str | None = None) -> Iterator[str]:
    """`head` is one that was printed on a report, and is held elsewhere."""
    issued = Audit.objects.exclude(issued=None).values_list("chain_head", "reference")
    heads = [(printed, f"audit {reference}") for printed, reference in issued]
    yield from verification.problems(heads + ([(head, "as given")] if head else []))
    for version in RulebookVersion.objects.iterator():
        try:
            is_intact = Rulebook(version.files).digest == version.digest
        except (Refusal, AttributeError, TypeError):
            is_intact = False
        if not is_intact:
            yield f"the text of rulebook {version} has been altered"
