"""Sample organisations, accounts, facilities and uploads. All of them are invented."""

from pathlib import Path

from django.conf import settings

from config.demo.history import Demo
from config.secrets import stored_secret
from core.datafiles import parse_yaml
from core.errors import Refusal
from core.models import User

FOLDER = Path(__file__).parent


def load_demo() -> str:
    """Adds the data on first use, and returns the sign-ins as text."""
    plan = parse_yaml((FOLDER / "demo.yaml").read_text(encoding="utf-8"), "demo.yaml")
    password_file = settings.DATA / "demo-password"
    if User.objects.exists() and not password_file.exists():
        raise Refusal("this installation has real accounts; give the demo its own CNSAUDIT_DATA")
    password = stored_secret(password_file, length=12)
    if not User.objects.exists():
        Demo(plan, FOLDER).create(password)
    return f"Sign in as {', '.join(plan['users'])}\nPassword for each: {password}"
