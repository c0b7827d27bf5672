"""The one method that decides which records a user can see."""

from typing import Any, Self, TypeVar

from django.db import models

from core.roles import AUTHORITY_ROLES, PROVIDER_ROLES

Record = TypeVar("Record", bound=models.Model)


class ScopedQuerySet(models.QuerySet[Record]):
    """For models that name, in `owner_path`, the way to the organisation that owns a record."""

    def restrict(self, user: Any) -> Self:
        """A provider's staff see its records; an authority's see those of their whole State."""
        if not user.is_active or user.organisation_id is None:
            return self.none()
        path: str = self.model.owner_path  # type: ignore[attr-defined]
        prefix = f"{path}__" if path else ""
        if user.role in PROVIDER_ROLES:
            return self.filter(**{f"{prefix}pk": user.organisation_id})
        if user.role in AUTHORITY_ROLES:
            return self.filter(**{f"{prefix}state": user.organisation.state})
        return self.none()
