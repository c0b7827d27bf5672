from core.models.accounts import Organisation, Token, User
from core.models.audit import Audited, AuditedQuerySet, Permanent
from core.models.jobs import Job, Pulse, Queue
from core.models.notices import Notice
from core.models.records import (
    ProviderRecord,
    Record,
    WithFile,
    not_in_the_future,
    plausible,
    unique,
)
from core.models.scoping import ScopedQuerySet
from core.models.trail import AuditEntry, acting_as, writing

__all__ = [
    "AuditEntry",
    "Audited",
    "AuditedQuerySet",
    "Job",
    "Notice",
    "Organisation",
    "Permanent",
    "ProviderRecord",
    "Pulse",
    "Queue",
    "Record",
    "ScopedQuerySet",
    "Token",
    "User",
    "WithFile",
    "acting_as",
    "not_in_the_future",
    "plausible",
    "unique",
    "writing",
]
