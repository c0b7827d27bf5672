"""Restoring a backup into an empty installation, wholly or not at all."""

import json
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any
from zipfile import BadZipFile, ZipFile

from django.core.files import File
from django.core.management import call_command
from django.db import Error, connection, transaction
from django.db.migrations.executor import MigrationExecutor

from core import backups, evidence
from core.backups import tables
from core.errors import Refusal
from core.models import AuditEntry

_DAMAGE = (BadZipFile, zlib.error, EOFError, KeyError, ValueError, NotImplementedError)


def restore(path: Path) -> dict[str, Any]:
    """Returns the manifest."""
    try:
        with ZipFile(path) as archive, ExitStack() as undo:
            manifest = json.loads(archive.read(backups.MANIFEST))
            if "format" not in manifest:
                raise KeyError("it names no format")
            if manifest["format"] > backups.FORMAT:
                raise Refusal(f"{path} comes from a later version: restore it with that one")
            with _one_transaction():
                _clear_database()
                _restore_tables(archive, manifest)
                _restore_evidence(archive, manifest, undo)
            undo.pop_all()
    except _DAMAGE as error:
        raise Refusal(f"{path} is damaged, or is not a backup: {error}") from None
    except (OSError, Error) as error:
        raise Refusal(f"cannot restore {path}: {error}") from None
    return manifest


@contextmanager
def _one_transaction() -> Iterator[None]:
    # SQLite changes a schema inside a transaction only if its checks were turned off before it.
    with connection.constraint_checks_disabled(), transaction.atomic():
        yield


def _clear_database() -> None:
    """One that was only started has tables, of this version and not of the backup's."""
    present, quote = connection.introspection.table_names(), connection.ops.quote_name
    if AuditEntry._meta.db_table in present and AuditEntry.objects.exists():
        raise Refusal(
            "this installation has records already; restore into a new data folder and database"
        )
    executor = MigrationExecutor(connection)
    ours = tables.models_after(tables.plan_for(executor, set(executor.loader.applied_migrations)))
    cascade = " CASCADE" if connection.vendor == "postgresql" else ""
    with connection.cursor() as cursor:
        for table in [*ours, "django_migrations"]:
            cursor.execute(f"DROP TABLE IF EXISTS {quote(table)}{cascade}")


def _restore_tables(archive: ZipFile, manifest: dict[str, Any]) -> None:
    """Builds the schema that the backup had, fills it, and migrates it as an upgrade would."""
    executor = MigrationExecutor(connection)
    plan = tables.plan_for(executor, {(app, name) for app, name in manifest["migrations"]})
    executor.migrate([], [(migration, False) for migration in plan])
    connection.check_constraints()  # which defers again those that migrations made immediate
    models = tables.models_after(plan)
    for table, entry in manifest["tables"].items():
        with archive.open(backups.TABLES + table) as lines:
            if tables.load(models[table], lines) != entry["rows"]:
                raise ValueError(f"rows of {table} are missing")
        tables.set_last_id(models[table], entry["last_id"])
    connection.check_constraints()
    call_command("migrate", verbosity=0, skip_checks=True)


def _restore_evidence(archive: ZipFile, manifest: dict[str, Any], undo: ExitStack) -> None:
    members = [each for each in archive.infolist() if each.filename.startswith(backups.EVIDENCE)]
    if len(members) != manifest["files"]:
        raise ValueError("files are missing from it")
    for member in members:
        digest = member.filename.removeprefix(backups.EVIDENCE)
        if not evidence.is_digest(digest):
            raise ValueError(f"{member.filename!r} is not named by its hash")
        with archive.open(member) as content:
            file = File(content)
            file.size = member.file_size
            if evidence.keep_as(digest, file):
                undo.callback(evidence.discard, digest)
