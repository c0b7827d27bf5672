from collections.abc import Callable

from django.http import HttpRequest, HttpResponse

from core.models import acting_as

View = Callable[[HttpRequest], HttpResponse]


def name_the_actor(get_response: View) -> View:
    """The audit trail puts a request's changes down to its user."""

    def middleware(request: HttpRequest) -> HttpResponse:
        with acting_as(lambda: request.user):
            return get_response(request)

    return middleware
