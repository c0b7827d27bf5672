"""A migration step that makes a table append-only in the database itself."""

from typing import Any

from django.db import migrations

_REFUSAL = "this table is append-only"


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
