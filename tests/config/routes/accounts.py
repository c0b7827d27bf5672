from core.models import Token
from tests.config.routes.people import ANYONE, APPROVERS, MANAGER, SIGNED_IN

IN_CHARGE = MANAGER | {"approver"}  # of the demo's first provider

ROUTES = {
    "setup": (set(), set()),
    "login": (ANYONE, ANYONE),
    "login-code": (set(), set()),
    "register": (ANYONE, ANYONE),
    "register-confirm": (ANYONE, None, "no secret"),
    "password-reset": (ANYONE, ANYONE),
    "password-choose": (ANYONE, ANYONE, "no secret"),
    "schema": (ANYONE, None),
    "api-docs": (ANYONE, None),
    "logout": (set(), None),
    "account": (SIGNED_IN, SIGNED_IN),
    "password": (SIGNED_IN, SIGNED_IN),
    "two-factor": (SIGNED_IN, SIGNED_IN),
    "token-revoke": (set(), {"engineer"}, "token"),
    "people": (MANAGER | APPROVERS, None),
    "member": (IN_CHARGE, IN_CHARGE, "member"),
    "member-step": (set(), IN_CHARGE, "member", "member step"),
    "invite": (IN_CHARGE, IN_CHARGE, "organisation"),
    "invite-again": (set(), IN_CHARGE, "member"),
    "organisation": (IN_CHARGE, IN_CHARGE, "organisation"),
    "organisation-new": (APPROVERS, APPROVERS),
    "api:api-root": (SIGNED_IN, None),
}


def arguments(users):
    engineer = users["engineer"]
    return {
        "api token": Token.issue(engineer),
        "token": engineer.tokens.get().pk,
        "no secret": "0" * 48,
        "member": engineer.pk,
        "member step": "unlock",
        "organisation": engineer.organisation_id,
    }
