"""The rows of every app's tables, as they are at a given set of migrations."""

import base64
import json
from collections.abc import Iterable, Iterator
from datetime import timedelta
from itertools import islice
from typing import Any

from django.db import connection, models
from django.db.migrations import Migration
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.state import ProjectState
from django.utils.duration import duration_string

from core.errors import Refusal

Key = tuple[str, str]  # a migration's app and name
_ROWS_AT_ONCE = 500


def plan_for(executor: MigrationExecutor, applied: set[Key]) -> list[Migration]:
    """The migrations that lead from an empty database to one that has had those `applied`."""
    every = executor.migration_plan(executor.loader.graph.leaf_nodes(), clean_start=True)
    plan, unknown = [], set(applied)
    for migration, _ in every:
        key = (migration.app_label, migration.name)
        if set(migration.replaces or [key]) <= applied:
            plan.append(migration)
            unknown -= {key, *migration.replaces}
    if unknown:
        raise Refusal(
            f"this version lacks the migration {'.'.join(min(unknown))}: "
            "use the version that the data comes from, or a later one"
        )
    return plan


def models_after(plan: list[Migration]) -> dict[str, type[models.Model]]:
    """By table. They are the models of that day, without today's methods and trail."""
    state = ProjectState()
    for migration in plan:
        migration.mutate_state(state, preserve=False)
    return {
        model._meta.db_table: model
        for model in state.apps.get_models(include_auto_created=True)
        if model._meta.managed and not model._meta.proxy
    }


def _fields(model: type[models.Model]) -> list[Any]:
    """By name: squashing migrations can change the order of columns."""
    stored = [field for field in model._meta.local_concrete_fields if not field.generated]
    return sorted(stored, key=lambda field: field.attname)


def _text(value: object) -> str:
    if isinstance(value, bytes | memoryview):
        return base64.b64encode(value).decode()
    return duration_string(value) if isinstance(value, timedelta) else str(value)


def dump(model: type[models.Model]) -> Iterator[bytes]:
    rows = model._base_manager.order_by("pk").values_list(*(f.attname for f in _fields(model)))
    for row in rows.iterator(_ROWS_AT_ONCE):
        yield json.dumps(row, default=_text).encode() + b"\n"


def load(model: type[models.Model], lines: Iterable[bytes]) -> int:
    """Past the models, whose defaults and automatic times would change the values."""
    fields, quote, count = _fields(model), connection.ops.quote_name, 0
    table, columns = quote(model._meta.db_table), ", ".join(quote(f.column) for f in fields)
    insert = f"INSERT INTO {table} ({columns}) VALUES ({', '.join(['%s'] * len(fields))})"
    with connection.cursor() as cursor:

        def stored(field: Any, value: Any) -> Any:
            if value is None and field.null:
                return None
            return field.get_db_prep_value(field.to_python(value), cursor.db)

        rows = ([stored(*pair) for pair in zip(fields, json.loads(x), strict=True)] for x in lines)
        cursor.execute(f"DELETE FROM {table}")  # of what a migration has put there
        while some := list(islice(rows, _ROWS_AT_ONCE)):
            cursor.executemany(insert, some)
            count += len(some)
    return count


def last_id(model: type[models.Model]) -> int | None:
    """The highest ever given. The trail may name it though its record is gone."""
    table, key = model._meta.db_table, model._meta.auto_field
    if key is None:
        return None
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            query = "SELECT pg_sequence_last_value(pg_get_serial_sequence(%s, %s))"
            cursor.execute(query, [connection.ops.quote_name(table), key.column])
        else:
            cursor.execute("SELECT MAX(seq) FROM sqlite_sequence WHERE name = %s", [table])
        return cursor.fetchone()[0]


def set_last_id(model: type[models.Model], last: int | None) -> None:
    table, key = model._meta.db_table, model._meta.auto_field
    if not (key and last):
        return
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            query = "SELECT setval(pg_get_serial_sequence(%s, %s), %s)"
            cursor.execute(query, [connection.ops.quote_name(table), key.column, last])
        else:
            cursor.execute("DELETE FROM sqlite_sequence WHERE name = %s", [table])
            cursor.execute("INSERT INTO sqlite_sequence VALUES (%s, %s)", [table, last])
