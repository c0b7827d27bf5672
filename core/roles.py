"""The five roles, and what each may do. Which records it may do it to is `restrict`'s business."""

from django.db import models
from django.utils.translation import gettext_lazy as _


class Role(models.TextChoices):
    ENGINEER = "engineer", _("Engineer")
    MANAGER = "manager", _("Manager")
    INSPECTOR = "inspector", _("Inspector")
    APPROVER = "approver", _("Approver")
    APPLICANT = "applicant", _("Applicant")


PROVIDER_ROLES = (Role.ENGINEER, Role.MANAGER)
AUTHORITY_ROLES = (Role.INSPECTOR, Role.APPROVER)

PERMITTED: dict[str, tuple[Role, ...]] = {
    "read_rules": tuple(Role),
    "manage_own_account": tuple(Role),
    "read_records": PROVIDER_ROLES + AUTHORITY_ROLES,
    "upload": PROVIDER_ROLES,
    "keep_register": PROVIDER_ROLES,
    "write_logbook": PROVIDER_ROLES,
    "keep_personnel": (Role.MANAGER,),
    "certify_personnel": (Role.MANAGER, Role.APPROVER),
    "manage_provider": (Role.MANAGER,),
    "place_holds": (Role.MANAGER, *AUTHORITY_ROLES),
    "inspect": AUTHORITY_ROLES,
    "approve": (Role.APPROVER,),
    "manage_rulebooks": (Role.APPROVER,),
    "manage_accounts": (Role.APPROVER,),
    "administer": (Role.APPROVER,),
    "read_applications": tuple(Role),
    "record_appeal": (Role.APPLICANT, Role.MANAGER, *AUTHORITY_ROLES),
    "apply": (Role.APPLICANT, Role.MANAGER),
}
