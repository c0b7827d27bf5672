"""Who acts in the demo, and on which days."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, timedelta

from django.utils import timezone

from core.models import User, acting_as


def ago(days: int) -> date:
    return timezone.localdate() - timedelta(days)


def dated(text: str) -> str:
    """With each <-30> replaced by the day that many days from now."""
    return re.sub(r"<([-+]?\d+)>", lambda days: ago(-int(days[1])).isoformat(), text)


@contextmanager
def as_user(name: str) -> Iterator[User]:
    user = User.objects.get(username=name)
    with acting_as(lambda: user):
        yield user
