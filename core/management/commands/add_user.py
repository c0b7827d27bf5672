import secrets
from typing import Any

from django.core.exceptions import ValidationError
from django.core.management.base import BaseCommand, CommandError, CommandParser

from core.models import Organisation, User, writing
from core.roles import PROVIDER_ROLES, Role


class Command(BaseCommand):
    help = "Add a user, and the organisation if it is new. Prints a first password."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("username")
        parser.add_argument("--role", required=True, choices=Role.values)
        parser.add_argument("--organisation", default="", metavar="NAME")
        parser.add_argument("--state", default="", help="the organisation's, such as UG")
        parser.add_argument("--time-zone", default="UTC", help="of a new organisation")
        parser.add_argument("--email", default="", help="where notices are sent")
        parser.add_argument("--name", default="", help="the person's full name")

    @writing()
    def handle(self, **options: Any) -> None:
        user = User(
            username=options["username"],
            name=options["name"],
            role=options["role"],
            email=options["email"],
        )
        password = secrets.token_urlsafe(12)
        user.set_password(password)
        try:
            if options["organisation"]:
                user.organisation = _organisation(
                    options["organisation"], options["state"], user.role, options["time_zone"]
                )
            user.full_clean()
        except ValidationError as error:
            causes = (f"{field}: {' '.join(texts)}" for field, texts in error.message_dict.items())
            raise CommandError(" ".join(causes).replace("__all__: ", "")) from None
        user.save()
        self.stdout.write(f"Added {user.username} with password {password}")


def _organisation(name: str, state: str, role: str, zone: str) -> Organisation:
    organisation = Organisation.objects.filter(name=name, state=state).first()
    if organisation is None:
        kind = "provider" if role in PROVIDER_ROLES else "authority"
        organisation = Organisation(name=name, state=state, type=kind, time_zone=zone)
        organisation.full_clean()
        organisation.save()
    return organisation
