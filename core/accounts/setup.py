"""The first accounts of an empty installation."""

from django.conf import settings
from django.utils.crypto import salted_hmac
from django.utils.translation import gettext as _

from core.accounts import people
from core.errors import Refusal
from core.models import Organisation, User, writing
from core.roles import Role

FIRST_ROLES = {"authority": Role.APPROVER, "provider": Role.MANAGER}


def is_open() -> bool:
    return not User.objects.exists()


def code() -> str:
    """It comes of the secret key, so every host agrees on it and nothing more is stored."""
    return salted_hmac("set-up", "", algorithm="sha256").digest()[:10].hex("-", 2)


def greeting() -> str:
    """What `serve` prints; empty once there are accounts. It refuses a demo's data."""
    if User.objects.filter(demo=True).exists():
        raise Refusal(
            _(
                "the data in {data} is a demo's: run `cnsaudit demo`, or give a real "
                "installation its own CNSAUDIT_DATA and database"
            ).format(data=settings.DATA)
        )
    if not is_open():
        return ""
    return _("There are no accounts yet. Open CNS Audit in a browser.\nSet-up code: {code}").format(
        code=code()
    )


@writing()
def set_up(state: str, time_zone: str, founders: dict[str, dict[str, str]]) -> User:
    """`founders` gives, by type, an organisation and its first account. Returns the first user."""
    if not is_open():
        raise Refusal(_("this installation has been set up already"))
    if not founders:
        raise Refusal(_("fill in the authority, the provider, or both"))
    users = []
    for type, each in founders.items():
        organisation, __ = Organisation.objects.get_or_create(
            name=each["organisation"], state=state, defaults={"type": type, "time_zone": time_zone}
        )
        if organisation.type != type:
            raise Refusal(_("the authority and the provider need different names"))
        role = FIRST_ROLES[type]
        users.append(people.add(organisation, each["name"], each["email"], role, each["password"]))
    return users[0]
