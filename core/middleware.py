from collections.abc import Callable

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.deprecation import MiddlewareMixin

from core.models import acting_as
from core.throttle import Throttled

View = Callable[[HttpRequest], HttpResponse]


def act_for_the_user(get_response: View) -> View:
    """Changes are put down to the user, and times are in their organisation's zone."""

    def middleware(request: HttpRequest) -> HttpResponse:
        organisation = getattr(request.user, "organisation", None)
        with acting_as(lambda: request.user), timezone.override(organisation and organisation.zone):
            return get_response(request)

    return middleware


class ExplainThrottling(MiddlewareMixin):
    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not isinstance(error, Throttled):
            return None
        response = render(request, "429.html", {"minutes": -(-error.wait // 60)}, status=429)
        response["Retry-After"] = error.wait
        return response
