from core.models.accounts import Organisation, Token, User
from core.models.audit import Audited, AuditedQuerySet, AuditEntry, Permanent, acting_as
from core.models.jobs import Job
from core.models.scoping import ScopedQuerySet

__all__ = [
    "AuditEntry",
    "Audited",
    "AuditedQuerySet",
    "Job",
    "Organisation",
    "Permanent",
    "ScopedQuerySet",
    "Token",
    "User",
    "acting_as",
]
