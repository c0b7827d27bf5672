"""What every API resource shares: scoping, downloads and errors."""

from typing import Any, ClassVar

from django.db.models import QuerySet
from drf_spectacular.authentication import TokenScheme
from rest_framework import exceptions, negotiation, views, viewsets
from rest_framework.request import Request
from rest_framework.response import Response

from core.errors import Refusal
from core.models import User


class _TokenScheme(TokenScheme):
    target_class = "core.authentication.TokenAuthentication"
    priority = 1


class AnyMediaType(negotiation.DefaultContentNegotiation):
    """For downloads, whose type is their own. Errors are JSON whatever was asked for."""

    def select_renderer(self, request: Request, renderers: Any, format_suffix: Any = None) -> Any:
        return renderers[0], renderers[0].media_type


def handle_exception(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, Refusal):
        error = exceptions.ValidationError({"detail": str(error)})
    return views.exception_handler(error, context)


class ScopedViewSet(viewsets.GenericViewSet):
    """A role with no records of this type, such as an applicant, gets an empty list."""

    write_action: ClassVar[str | None] = None
    lookup_value_regex = r"[0-9]{1,18}"

    @property
    def user(self) -> User:
        assert isinstance(self.request.user, User)
        return self.request.user

    def get_queryset(self) -> QuerySet[Any]:
        records: Any = super().get_queryset()
        return records.restrict(self.request.user)
