import time
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from compliance.services.checks import is_outdated, queue_check
from core import jobs
from core.errors import quoted
from core.models import User, acting_as, writing
from measurements.models import Upload

_AT_ONCE = 50  # few enough that other writers hardly wait
_PAUSE_SECONDS = 0.02  # SQLite's waiting writers only poll, and would never find the lock free


class Command(BaseCommand):
    help = "Queue stored uploads to be checked with today's facts and rules. Earlier runs stay."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("user", help="in whose name; only uploads that they can see")
        parser.add_argument("--kind", help="only this kind of equipment")
        parser.add_argument("--all", action="store_true", help="also those that are up to date")

    def handle(self, **options: Any) -> None:
        user = User.objects.filter(username=options["user"], is_active=True).first()
        if user is None:
            raise CommandError(f"there is no user {quoted(options['user'])}")
        uploads = Upload.objects.restrict(user).filter(voided=None).order_by("id")
        if options["kind"]:
            uploads = uploads.filter(facility__kind=options["kind"])
        ids, count = list(uploads.values_list("pk", flat=True)), 0
        for start in range(0, len(ids), _AT_ONCE):
            some = uploads.filter(pk__in=ids[start : start + _AT_ONCE])
            if not options["all"]:
                some = some.filter(pk__in=[each.pk for each in some if is_outdated(each)])
            with writing(), acting_as(lambda: user), jobs.batch():
                count += len([queue_check(upload, user) for upload in some])
            time.sleep(_PAUSE_SECONDS)
        self.stdout.write(f"Queued {count:,} of {len(ids):,} uploads. Other checks go first.")
