"""What approvers do to the accounts of their State, and managers to those of their provider."""

from collections.abc import Callable
from dataclasses import dataclass

from django.contrib.auth.hashers import make_password
from django.core.exceptions import PermissionDenied
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from core.accounts import lockout, mail, passwords, second_factor
from core.errors import Refusal
from core.models import Organisation, User, writing
from core.notices import notify
from core.words import Words


def governs(user: User) -> bool:
    """Whether they may rename an organisation or relax its rules, as a lone provider may."""
    authorities = Organisation.objects.filter(type="authority", state=user.state or "")
    return user.may["manage_accounts"] or not authorities.exists()


@writing()
def add(
    organisation: Organisation, name: str, email: str, role: str, password: str | None = None
) -> User:
    """Without a password, it waits for its invitation to be taken up."""
    if User.objects.with_address(email).exists():
        raise Refusal(
            _("{email} has an account already; each account needs an address of its own").format(
                email=email
            )
        )
    return User.objects.create(
        username=email,
        email=email,
        name=name,
        role=role,
        organisation=organisation,
        password=make_password(password),
    )


def is_invited(user: User) -> bool:
    return user.is_active and not user.has_usable_password()


def send_invitation(user: User) -> str:
    """Returns what to tell the sender: with the link, if no mail server has taken it."""
    if not is_invited(user):
        raise Refusal(_("{user} is not waiting for an invitation").format(user=user))
    link = passwords.new_link(user, "invitation")
    by_hand = _("Give {user} this link, which works once within 7 days: {link}").format(
        user=user, link=link
    )
    try:
        mail.send(
            user.email,
            _("your invitation"),
            _("You have an account as {role} at {organisation}.").format(
                role=user.role, organisation=user.organisation
            ),
            _("To choose its password, open this link within 7 days:\n{link}").format(link=link),
        )
    except Refusal:
        return _("The mail server did not take the invitation. {by_hand}").format(by_hand=by_hand)
    if mail.is_printed():
        return _("This installation sends no e-mail. {by_hand}").format(by_hand=by_hand)
    return _("The invitation is sent to {email}.").format(email=user.email)


def _deactivate(user: User) -> None:
    user.change(is_active=False)
    user.tokens.all().delete()


def reset_second_factor(user: User) -> None:
    second_factor.turn_off(user)
    text = _("Your two-factor sign-in was reset. Set it up again.")
    notify(User.objects.filter(pk=user.pk), text, reverse("two-factor"))


@dataclass(frozen=True)
class Step:
    label: Words
    effect: Words
    applies: Callable[[User], object]
    run: Callable[[User], None]


STEPS = {
    "unlock": Step(
        gettext_lazy("Unlock"),
        gettext_lazy("They can try to sign in again at once."),
        lambda u: u.is_locked,
        lockout.unlock,
    ),
    "reset-two-factor": Step(
        gettext_lazy("Reset two-factor sign-in"),
        gettext_lazy(
            "For a lost phone. Their password alone then signs in, so make sure who is asking."
        ),
        lambda user: user.two_factor_since,
        reset_second_factor,
    ),
    "deactivate": Step(
        gettext_lazy("Deactivate"),
        gettext_lazy("They are signed out and their tokens are revoked. What they recorded stays."),
        lambda user: user.is_active,
        _deactivate,
    ),
    "reactivate": Step(
        gettext_lazy("Reactivate"),
        gettext_lazy("They can sign in again."),
        lambda user: not user.is_active,
        lambda user: user.change(is_active=True),
    ),
}


def _require_charge_of(user: User, by: User) -> None:
    """Nobody changes their own account here, so a State never loses its last approver."""
    by = User.objects.get(pk=by.pk)  # of two who demote each other at once, one fails
    if not (by.is_active and by.manages_people):
        raise PermissionDenied
    if user.pk == by.pk:
        raise Refusal(_("you cannot do this to your own account; ask a colleague"))


@writing()
def take_step(name: str, user: User, by: User) -> None:
    _require_charge_of(user, by)
    if not STEPS[name].applies(user):
        raise Refusal(
            _("“{label}” is not possible for {user} now").format(label=STEPS[name].label, user=user)
        )
    STEPS[name].run(user)


@writing()
def change_role(user: User, role: str, by: User) -> None:
    _require_charge_of(user, by)
    user.change(role=role)
