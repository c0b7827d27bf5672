"""The audit trail, and the base classes that write every change to it."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, ClassVar

from django.conf import settings
from django.core.serializers.json import DjangoJSONEncoder
from django.db import IntegrityError, models, transaction
from django.db.models.signals import m2m_changed
from django.dispatch import receiver
from django.utils import timezone

from core.models.scoping import Record, ScopedQuerySet

_actor: ContextVar[Callable[[], Any]] = ContextVar("actor", default=lambda: None)


@contextmanager
def acting_as(find_user: Callable[[], Any]) -> Iterator[None]:
    """Changes inside are put down to the user. The API knows its user late, hence a function."""
    token = _actor.set(find_user)
    try:
        yield
    finally:
        _actor.reset(token)


class AuditEntry(models.Model):
    """Database triggers refuse to change or delete one."""

    owner_path = "organisation"

    time = models.DateTimeField(default=timezone.now)
    actor = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, related_name="+")
    organisation = models.ForeignKey(
        "core.Organisation", models.PROTECT, null=True, related_name="+"
    )
    action = models.CharField(max_length=10)  # created, changed or deleted
    model = models.CharField(max_length=100)
    record_id = models.BigIntegerField()
    label = models.TextField()
    changes = models.JSONField(encoder=DjangoJSONEncoder)  # field: [before, after]

    objects = ScopedQuerySet.as_manager()

    class Meta:
        ordering = ["-id"]
        indexes = [models.Index(fields=["model", "record_id"])]
        verbose_name_plural = "audit entries"

    def __str__(self) -> str:
        return f"{self.label} {self.action}"


def _entry(record: "Audited", action: str, changes: dict[str, list[Any]]) -> AuditEntry:
    user = _actor.get()()
    return AuditEntry(
        actor=user if user and user.is_authenticated else None,
        organisation=record.owning_organisation(),
        action=action,
        model=record._meta.label_lower,
        record_id=record.pk,
        label=str(record),
        changes=changes,
    )


def _log(pairs: Iterable[tuple["Audited | None", "Audited | None"]]) -> None:
    """One entry for each (before, after) that differ."""
    entries = []
    for before, after in pairs:
        record = after or before
        assert record
        old, new = (each.audited_values() if each else {} for each in (before, after))
        changes = {
            name: ["…", "…"] if name in record.secret_fields else [old.get(name), new.get(name)]
            for name in old | new
            if old.get(name) != new.get(name)
        }
        if changes:
            action = "deleted" if after is None else "changed" if before else "created"
            entries.append(_entry(record, action, changes))
    AuditEntry.objects.bulk_create(entries)


class AuditedQuerySet(ScopedQuerySet[Record]):
    """Bulk operations reach the trail too; `bulk_update` does so through `update`."""

    def _as_stored(self) -> Any:
        self.model.require_changeable()  # type: ignore[attr-defined]
        return self.model._base_manager.filter(pk__in=[*self.values_list("pk", flat=True)])

    @transaction.atomic
    def update(self, **values: Any) -> int:
        stored = self._as_stored().order_by("pk")
        before = list(stored.select_for_update())
        count = super().update(**values)
        _log(zip(before, stored, strict=True))
        return count

    @transaction.atomic
    def delete(self) -> tuple[int, dict[str, int]]:
        _log((record, None) for record in self._as_stored())
        return super().delete()

    @transaction.atomic
    def bulk_create(self, objs: Iterable[Any], batch_size: int | None = None) -> list[Any]:  # type: ignore[override]
        records: list[Any] = super().bulk_create(objs, batch_size)
        _log((None, record) for record in records)
        return records


class Audited(models.Model):
    owner_path: ClassVar[str]
    secret_fields: ClassVar[tuple[str, ...]] = ()  # the trail says only that they changed
    unaudited_fields: ClassVar[tuple[str, ...]] = ()  # bulky, and fixed by a hash or by permanence

    objects = AuditedQuerySet.as_manager()

    class Meta:
        abstract = True

    @transaction.atomic
    def save(self, **options: Any) -> None:
        before = self._stored() if self.pk else None
        if before:
            self.require_changeable()
        super().save(**options)
        _log([(before, self._stored() if before else self)])

    @classmethod
    def require_changeable(cls) -> None:
        """Raises for records that stand as they were made."""

    def _stored(self) -> "Audited | None":
        return type(self)._base_manager.select_for_update().filter(pk=self.pk).first()

    @transaction.atomic
    def delete(self, *arguments: Any, **options: Any) -> tuple[int, dict[str, int]]:
        self.require_changeable()
        _log([(self._stored(), None)])
        return super().delete(*arguments, **options)

    def audited_values(self) -> dict[str, Any]:
        return {
            field.name: getattr(self, field.attname)
            for field in self._meta.concrete_fields
            if not field.primary_key and field.name not in self.unaudited_fields
        }

    def owning_organisation(self) -> Any:
        owner: Any = self
        for step in filter(None, self.owner_path.split("__")):
            owner = owner and getattr(owner, step)
        return owner


@receiver(m2m_changed)
def _log_links(
    sender: Any, instance: Any, action: str, model: Any, pk_set: Any, **signal: Any
) -> None:
    if (
        isinstance(instance, Audited)
        and action in ("post_add", "post_remove", "pre_clear")
        and pk_set != set()
    ):
        names = [*map(str, model.objects.filter(pk__in=pk_set))] if pk_set else ["all"]
        name = sender._meta.model_name.partition("_")[2]
        _entry(
            instance, "changed", {name: [None, names] if action == "post_add" else [names, None]}
        ).save()


class Permanent(Audited):
    """Evidence: written once, and never changed or deleted."""

    class Meta:
        abstract = True

    @classmethod
    def require_changeable(cls) -> None:
        raise IntegrityError(f"a {cls._meta.verbose_name} is never changed or deleted")
