"""Triggers that make a table append-only in the database itself."""

from typing import Any

from django.db import connection, migrations

_REFUSAL = "this table is append-only"


def is_guarded(table: str) -> bool:
    query = "SELECT name FROM sqlite_master WHERE type = 'trigger' AND tbl_name = %s"
    if connection.vendor == "postgresql":
        query = "SELECT tgname FROM pg_trigger WHERE tgrelid = %s::regclass AND tgenabled <> 'D'"
    with connection.cursor() as cursor:
        cursor.execute(query, [table])
        found = {name.lower() for (name,) in cursor.fetchall()}
    return {f"{table}_no_update", f"{table}_no_delete"} <= found


def append_only(table: str) -> migrations.RunPython:
    """SQLite drops triggers when a migration rebuilds a table: repeat this step after one."""

    def remove(apps: Any, editor: Any) -> None:
        on_table = f" ON {table}" if editor.connection.vendor == "postgresql" else ""
        for event in ("UPDATE", "DELETE"):
            editor.execute(f"DROP TRIGGER IF EXISTS {table}_no_{event}{on_table}")

    def add(apps: Any, editor: Any) -> None:
        remove(apps, editor)
        action = f"BEGIN SELECT RAISE(ABORT, '{_REFUSAL}'); END"
        if editor.connection.vendor == "postgresql":
            editor.execute(
                "CREATE OR REPLACE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS "
                "$$ BEGIN RAISE integrity_constraint_violation "
                f"USING MESSAGE = '{_REFUSAL}'; END $$"
            )
            action = "EXECUTE FUNCTION refuse_change()"
        for event in ("UPDATE", "DELETE"):
            editor.execute(
                f"CREATE TRIGGER {table}_no_{event} BEFORE {event} ON {table} FOR EACH ROW {action}"
            )

    return migrations.RunPython(add, remove)
