"""Sample organisations, accounts, facilities and uploads. All of them are invented."""

from datetime import timedelta
from pathlib import Path

from django.conf import settings
from django.contrib.auth.hashers import make_password
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import transaction
from django.utils import timezone

from compliance.services.uploads import accept
from config.demo import signals
from config.secrets import stored_secret
from core.datafiles import parse_yaml
from core.errors import Refusal
from core.models import Organisation, User, acting_as
from facilities.models import Facility
from facilities.services import save_facility

FOLDER = Path(__file__).parent


def load_demo() -> str:
    """Adds the data on first use, and returns the sign-ins as text."""
    plan = parse_yaml((FOLDER / "demo.yaml").read_text(encoding="utf-8"), "demo.yaml")
    password_file = settings.DATA / "demo-password"
    if User.objects.exists() and not password_file.exists():
        raise Refusal("this installation has real accounts; give the demo its own CNSAUDIT_DATA")
    password = stored_secret(password_file, length=12)
    if not User.objects.exists():
        _create(plan, password)
    return f"Sign in as {', '.join(plan['users'])}\nPassword for each: {password}"


@transaction.atomic
def _create(plan: dict[str, dict], password: str) -> None:
    organisations = {
        key: Organisation.objects.create(**fields) for key, fields in plan["organisations"].items()
    }
    users, hashed = {}, make_password(password)
    for name, fields in plan["users"].items():
        users[name] = User.objects.create(
            username=name,
            name=f"Demo {name.replace('-', ' ')}",
            role=fields["role"],
            organisation=organisations.get(fields.get("of")),
            password=hashed,
        )
    for name, fields in plan["facilities"].items():
        engineer = users[fields["kept_by"]]
        with acting_as(lambda engineer=engineer: engineer):  # type: ignore[misc]
            facility = Facility(provider=engineer.organisation, kind=fields["kind"])
            save_facility(facility, name, fields["facts"])
            for file, days_ago in fields.get("uploads", {}).items():
                make = signals.GENERATED.get(file, (FOLDER / file).read_bytes)
                day = timezone.localdate() - timedelta(int(days_ago))
                accept(facility, [SimpleUploadedFile(file, make())], engineer, on=day)
