"""Organisations, their people, and what lets them in."""

import hashlib
import secrets
from datetime import date, datetime, timedelta
from typing import Any
from zoneinfo import ZoneInfo, available_timezones

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.contrib.auth.validators import UnicodeUsernameValidator
from django.core.exceptions import ValidationError
from django.core.validators import RegexValidator
from django.db import models
from django.utils import timezone
from django.utils.crypto import salted_hmac
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from core.errors import Refusal
from core.models.audit import Audited, AuditedQuerySet
from core.roles import AUTHORITY_ROLES, PERMITTED, PROVIDER_ROLES, Role

MOST_TOKEN_DAYS = 730


def digest_of(secret: str) -> str:
    """Enough for a secret that is long and random, which a password is not."""
    return hashlib.sha256(secret.encode()).hexdigest()


def _known_zone(name: str) -> None:
    if name not in available_timezones():
        raise ValidationError(gettext("Give a name such as Africa/Kampala."))


class Organisation(Audited):
    class Type(models.TextChoices):
        PROVIDER = "provider", _("Provider")
        AUTHORITY = "authority", _("Authority")

    owner_path = ""
    reference_field = "name"

    name = models.CharField(_("name"), max_length=200)
    type = models.CharField(max_length=10, choices=Type)
    state = models.CharField(
        max_length=2,
        validators=[RegexValidator(r"^[A-Z]{2}\Z", _("Give two capitals, such as UG."))],
    )

    time_zone = models.CharField(
        _("time zone"), max_length=50, default="UTC", validators=[_known_zone]
    )
    requires_two_factor = models.BooleanField(_("require two-factor sign-in"), default=False)

    class Meta:
        ordering = ["name"]
        constraints = [models.UniqueConstraint(fields=["state", "name"], name="one_name_per_state")]

    def __str__(self) -> str:
        return self.name

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    @property
    def roles(self) -> tuple[Role, ...]:
        return PROVIDER_ROLES if self.type == self.Type.PROVIDER else AUTHORITY_ROLES

    def day_of(self, moment: datetime) -> date:
        return moment.astimezone(self.zone).date()

    def today(self) -> date:
        return self.day_of(timezone.now())


class UserManager(BaseUserManager["User"]):
    def get_queryset(self) -> AuditedQuerySet["User"]:
        return AuditedQuerySet(self.model, using=self._db).select_related("organisation")

    def restrict(self, user: Any) -> AuditedQuerySet["User"]:
        return self.get_queryset().restrict(user)

    def with_address(self, email: str) -> AuditedQuerySet["User"]:
        either = models.Q(email__iexact=email) | models.Q(username__iexact=email)
        return self.get_queryset().filter(either)


class User(Audited, AbstractBaseUser):
    USERNAME_FIELD = reference_field = "username"
    owner_path = "organisation"
    secret_fields = ("password", "second_factor", "recovery_codes")

    username = models.CharField(
        _("username"), max_length=150, unique=True, validators=[UnicodeUsernameValidator()]
    )
    name = models.CharField(max_length=200, blank=True)
    email = models.EmailField(blank=True)
    role = models.CharField(max_length=10, choices=Role)
    organisation = models.ForeignKey(
        Organisation, models.PROTECT, null=True, blank=True, related_name="users"
    )
    is_active = models.BooleanField(default=True)
    demo = models.BooleanField(default=False, editable=False)
    locked_until = models.DateTimeField(null=True, editable=False)
    two_factor_since = models.DateTimeField(null=True, editable=False)
    second_factor = models.CharField(max_length=32, blank=True, editable=False)  # the TOTP key
    recovery_codes = models.JSONField(default=list, editable=False)  # hashes of the unused ones

    objects = UserManager()  # type: ignore[misc]

    class Meta:
        ordering = ["username"]
        constraints = [
            models.CheckConstraint(
                condition=models.Q(role=Role.APPLICANT) | models.Q(organisation__isnull=False),
                name="staff_have_an_organisation",
                violation_error_message=_("Only an applicant can be without an organisation."),
            )
        ]

    def __str__(self) -> str:
        return self.name or self.username

    def clean(self) -> None:
        super().clean()
        if self.organisation and self.role not in self.organisation.roles:
            allowed = " or ".join(self.organisation.roles)
            raise ValidationError(
                gettext("Staff of {organisation} have the role {allowed}.").format(
                    organisation=self.organisation, allowed=allowed
                )
            )

    def change(self, **values: Any) -> None:
        """Stores only these fields, so that it undoes nobody else's change."""
        for name, value in values.items():
            setattr(self, name, value)
        self.save(update_fields=list(values))

    def get_session_auth_hash(self) -> str:
        """A new second factor ends other sessions, as a new password does."""
        return salted_hmac(
            "session", self.password + self.second_factor, algorithm="sha256"
        ).hexdigest()

    @property
    def is_locked(self) -> bool:
        return bool(self.locked_until and self.locked_until > timezone.now())

    @property
    def owes_second_factor(self) -> bool:
        required = self.organisation and self.organisation.requires_two_factor
        return bool(required and not self.two_factor_since)

    @property
    def manages_people(self) -> bool:
        """An approver does so for the State, and a manager for the provider."""
        return self.may["manage_accounts"] or self.may["manage_provider"]

    @property
    def may(self) -> dict[str, bool]:
        """By action; in a template, `user.may.upload`."""
        return {action: self.role in roles for action, roles in PERMITTED.items()}

    def unread_count(self) -> int:
        return self.notices.filter(unread=True).count()

    @property
    def state(self) -> str | None:
        return self.organisation.state if self.organisation else None


class Token(Audited):
    """Only the hash is kept, so the database gives no token away."""

    owner_path = "user__organisation"
    secret_fields = ("digest",)

    user = models.ForeignKey(User, models.PROTECT, related_name="tokens")
    purpose = models.CharField(max_length=10, default="API")  # or calendar, invitation, reset
    digest = models.CharField(max_length=64, unique=True)
    created = models.DateTimeField(default=timezone.now)
    expires = models.DateTimeField()

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"{self.purpose} token of {self.user.username}"

    @classmethod
    def issue(cls, user: User, days: int = 90, purpose: str = "API") -> str:
        if not 1 <= days <= MOST_TOKEN_DAYS:
            raise Refusal(
                gettext("a token is valid for 1 to {most_token_days} days").format(
                    most_token_days=MOST_TOKEN_DAYS
                )
            )
        return cls.make(user, purpose, timedelta(days))

    @classmethod
    def make(cls, user: User, purpose: str, lifetime: timedelta) -> str:
        secret, expires = secrets.token_hex(24), timezone.now() + lifetime
        cls(user=user, purpose=purpose, digest=digest_of(secret), expires=expires).save()
        return secret

    @classmethod
    def unexpired(cls, secret: str, *purposes: str) -> "Token | None":
        valid = cls.objects.filter(
            purpose__in=purposes, expires__gt=timezone.now(), user__is_active=True
        )
        return valid.select_related("user__organisation").filter(digest=digest_of(secret)).first()

    @classmethod
    def find(cls, secret: str, purpose: str = "API") -> "Token | None":
        """A password alone may have made it, so it waits for a second factor that is required."""
        token = cls.unexpired(secret, purpose)
        return None if token and token.user.owes_second_factor else token


class Registration(models.Model):
    """An applicant whose address is not confirmed: no account yet, and not in the trail."""

    name = models.CharField(max_length=200)
    email = models.EmailField()
    password = models.CharField(max_length=128)  # hashed
    digest = models.CharField(max_length=64, unique=True)  # of the secret in the link
    expires = models.DateTimeField()

    def __str__(self) -> str:
        return self.email


class Tally(models.Model):
    """How often something has been tried lately. It is no record, so it stays out of the trail."""

    key = models.CharField(max_length=64, primary_key=True)
    count = models.PositiveIntegerField(default=0)
    expires = models.DateTimeField(db_index=True)

    def __str__(self) -> str:
        return f"{self.count} until {self.expires}"
