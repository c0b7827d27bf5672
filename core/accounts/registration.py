"""Applicants register themselves.

The account is made when one browser has both the link and the password. So a stranger who registers
another's address gains nothing when its owner, or a mail scanner, opens the link.
"""

import secrets
from datetime import timedelta

from django.contrib.auth.hashers import check_password, make_password
from django.utils import timezone
from django.utils.translation import gettext as _

from core.accounts import mail
from core.models import User, writing
from core.models.accounts import Registration, digest_of
from core.roles import Role


def register(name: str, email: str, password: str) -> None:
    """Only the message says whether the address has an account already."""
    mail.spare(email)
    hashed, secret, now = make_password(password), secrets.token_hex(24), timezone.now()
    Registration.objects.filter(expires__lte=now).delete()
    if User.objects.with_address(email).exists():
        subject = _("you have an account")
        text = _("This address has an account already. If you have forgotten its password:\n")
        text += mail.link("password-reset")
    else:
        Registration.objects.create(
            name=name,
            email=email,
            password=hashed,
            digest=digest_of(secret),
            expires=now + timedelta(days=1),
        )
        subject = _("confirm your address")
        text = _("To finish registering, open this link within a day and sign in there:\n")
        text += mail.link("register-confirm", secret)
    mail.send(email, subject, text, _("If you did not register, you need do nothing."))


def waiting(digest: str) -> Registration | None:
    return Registration.objects.filter(digest=digest, expires__gt=timezone.now()).first()


def finish(digest: str, name: str, password: str) -> None:
    """Makes the account, if the name and the password are those of the link's registration."""
    found = waiting(digest)
    if not (found and found.email == name.lower() and check_password(password, found.password)):
        return
    with writing():
        if not User.objects.with_address(found.email).exists():
            User.objects.create(
                username=found.email,
                email=found.email,
                name=found.name,
                password=found.password,
                role=Role.APPLICANT,
            )
        Registration.objects.filter(email=found.email).delete()
