"""Commands that need the database."""

import os
from argparse import Namespace

import django
from django.core.management import call_command, execute_from_command_line

from core.errors import Refusal, quoted

_MIGRATORS_LOCK = 0x434E54


def _name_settings() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")


def _migrate() -> None:
    """Hosts that start together take turns. Closing the connection ends the turn."""
    from django.db import connection

    if connection.vendor == "postgresql":
        connection.cursor().execute("SELECT pg_advisory_lock(%s)", [_MIGRATORS_LOCK])
    call_command("migrate", verbosity=0, skip_checks=True)
    connection.close()


def start_django(migrate: bool = False, may_be_empty: bool = False) -> None:
    from django.db import OperationalError, connection

    _name_settings()
    try:
        django.setup()
        if migrate:
            _migrate()
        elif "core_user" not in connection.introspection.table_names() and not may_be_empty:
            raise Refusal("the database is empty: run `cnsaudit serve` or `cnsaudit demo` first")
    except OperationalError as error:
        raise Refusal(f"cannot use the database: {error}") from None
    except OSError as error:
        raise Refusal(f"cannot use the data folder: {error}") from None


def manage(arguments: Namespace) -> int:
    _name_settings()
    execute_from_command_line(["cnsaudit manage", *arguments.words])
    return 0


def token(arguments: Namespace) -> int:
    start_django()
    from core.models import Token, User

    user = User.objects.filter(username=arguments.user, is_active=True).first()
    if user is None:
        raise Refusal(f"there is no user {quoted(arguments.user)}")
    print(Token.issue(user, arguments.days))
    return 0
