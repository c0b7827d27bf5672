from exemptions.models import Application
from exemptions.services import drafts
from tests.config.routes.people import ANYONE, AUTHORITY, MANAGER, READERS, SIGNED_IN

APPLYING, OWN = {"manager", "applicant"}, {"applicant", *AUTHORITY}
ROUTES = {
    "application-list": (SIGNED_IN, None),
    "application-new": (APPLYING, APPLYING),
    "draft": ({"applicant"}, {"applicant"}, "draft", "page"),
    "application": (READERS, None, "provider's application"),
    "application-step": (AUTHORITY, AUTHORITY, "application", "note"),
    "application-paper": (OWN, None, "application", "paper"),
    "application-file": (OWN, None, "application", "digest"),
    "public-register": (ANYONE, None),
    "register-entry": (ANYONE, ANYONE, "reference"),
    "certificate-check": (ANYONE, None),
    "api:application-list": (SIGNED_IN, APPLYING),
    "api:application-detail": (OWN, None, "application"),
    "api:application-step": (set(), AUTHORITY, "application", "note"),
    "api:application-resubmit": (set(), MANAGER, "provider's application"),
    "api:application-renew": (set(), MANAGER, "provider's application"),
    "api:application-paper": (OWN, None, "application", "paper"),
    "api:application-file": (OWN, None, "application", "digest"),
}


def arguments(users):
    own, providers = Application.objects.all()
    return {
        "application": own.pk,
        "provider's application": providers.pk,
        "reference": own.reference,
        "paper": own.papers.first().pk,
        "digest": own.versions.first().files[0]["sha256"],
        "draft": drafts.begin(drafts.blank(users["applicant"], "ug-nav-2022")).pk,
        "page": "case",
        "note": "note",
    }
