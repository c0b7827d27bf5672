from collections.abc import Callable

from django.http import HttpRequest, HttpResponse
from django.utils import timezone

from core.models import acting_as

View = Callable[[HttpRequest], HttpResponse]


def act_for_the_user(get_response: View) -> View:
    """Changes are put down to the user, and times are in their organisation's zone."""

    def middleware(request: HttpRequest) -> HttpResponse:
        organisation = getattr(request.user, "organisation", None)
        with acting_as(lambda: request.user), timezone.override(organisation and organisation.zone):
            return get_response(request)

    return middleware
