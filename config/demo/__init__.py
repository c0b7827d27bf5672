"""Sample organisations, accounts, facilities and uploads. All of them are invented."""

from pathlib import Path

from django.conf import settings
from django.contrib.auth.hashers import make_password

from config.demo.history import Demo
from config.secrets import stored_secret
from core.datafiles import parse_yaml
from core.errors import Refusal
from core.models import User, writing

FOLDER = Path(__file__).parent


def load_demo() -> str:
    """Adds the data on first use, and returns the sign-ins as text."""
    plan = parse_yaml((FOLDER / "demo.yaml").read_text(encoding="utf-8"), "demo.yaml")
    with writing():
        demo_users = User.objects.filter(demo=True)
        if User.objects.exists() and not demo_users.exists():
            raise Refusal(
                "this installation has real accounts; give the demo its own CNSAUDIT_DATA"
            )
        password_file = settings.DATA / "demo-password"
        known = password_file.exists()
        password = stored_secret(password_file, length=12)
        if not demo_users.exists():
            Demo(plan, FOLDER).create(password)
            User.objects.update(demo=True)  # in the database, so that a backup carries the mark
        elif not known:  # restored into another folder
            demo_users.update(password=make_password(password))
    return f"Sign in as {', '.join(plan['users'])}\nPassword for each: {password}"
