"""The first accounts of an empty installation."""

from django.conf import settings

from core.errors import Refusal
from core.models import User


def greeting() -> str:
    """What `serve` prints; empty once there are accounts. It refuses a demo's data."""
    if User.objects.filter(demo=True).exists():
        raise Refusal(
            f"the data in {settings.DATA} is a demo's: run `cnsaudit demo`, or give a real "
            "installation its own CNSAUDIT_DATA and database"
        )
    if User.objects.exists():
        return ""
    return "There are no accounts yet. `cnsaudit manage add_user` adds one."
