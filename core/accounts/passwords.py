"""Links that let someone choose a password: an invitation, or a reset."""

from datetime import timedelta

from django.contrib.auth.hashers import make_password
from django.utils.translation import gettext as _

from core.accounts import lockout, mail
from core.errors import Refusal
from core.models import Token, User, acting_as, writing

LIFETIMES = {"invitation": timedelta(days=7), "reset": timedelta(hours=1)}


@writing()
def new_link(user: User, purpose: str) -> str:
    user.tokens.filter(purpose=purpose).delete()
    return mail.link("password-choose", Token.make(user, purpose, LIFETIMES[purpose]))


def holder_of(secret: str) -> User | None:
    token = Token.unexpired(secret, *LIFETIMES)
    return token.user if token else None


def ask_for_reset(email: str) -> None:
    """One message goes out either way, so neither the page nor its speed tells who is known."""
    mail.spare(email)
    users = User.objects.with_address(email).filter(is_active=True)
    offers = [
        _("To choose a new password for {username}, open this link within an hour:\n").format(
            username=user.username
        )
        + new_link(user, "reset")
        for user in users
    ]
    mail.send(
        email,
        _("a new password"),
        *offers or [_("Someone asked for a new password, but no active account has this address.")],
        _("If you did not ask, you need do nothing."),
    )


@writing()
def choose(secret: str, password: str) -> None:
    user = holder_of(secret)
    if user is None:
        raise Refusal(_("this link has been used or has expired"))
    with acting_as(lambda: user):
        change(user, password)
        if not user.two_factor_since:  # or a mailbox would buy more guesses at the code
            lockout.unlock(user)


@writing()
def change(user: User, password: str) -> None:
    user.change(password=make_password(password))
    user.tokens.filter(purpose__in=LIFETIMES).delete()
