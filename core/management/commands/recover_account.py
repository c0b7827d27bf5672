from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from core.accounts import lockout, passwords, people
from core.errors import quoted
from core.models import User, writing


class Command(BaseCommand):
    help = "Unlock an account, remove its second factor, and print a link to choose a password."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("username")

    @writing()
    def handle(self, **options: Any) -> None:
        user = User.objects.filter(username=options["username"], is_active=True).first()
        if user is None:
            raise CommandError(f"there is no active user {quoted(options['username'])}")
        lockout.unlock(user)
        if user.two_factor_since:
            people.reset_second_factor(user)
        self.stdout.write(f"Open within an hour: {passwords.new_link(user, 'reset')}")
