"""What `restore` refuses, and a backup from an earlier version. test_server.py has one in use."""

import json
import os
import subprocess
import sys
from textwrap import dedent
from types import SimpleNamespace
from zipfile import ZipFile

import pytest

from tests.config.installation import Installation
from tests.config.servers import new_database

SERVER = os.environ.get("CNSAUDIT_TEST_POSTGRESQL")
pytestmark = [pytest.mark.usefixtures("postgresql")] if SERVER else []

FIRST = """m.CreateModel("Note", [("id", models.AutoField(primary_key=True)),
    ("text", models.TextField()), ("made", models.DateTimeField(auto_now=True))])"""
SECOND = """m.RenameField("Note", "text", "body"),
    m.RunSQL("UPDATE notes_note SET body = upper(body)")"""
EARLIER = """
    from config.cli import main
    from config.commands.admin import start_django
    start_django(migrate=True)
    from django.db import connection
    from django.core.files.base import ContentFile
    from core import evidence
    from tests.config.smallest import create
    create()
    from core.models import User
    User.objects.update(second_factor="ABCDEFGH")
    evidence.keep(b"some evidence")
    connection.cursor().execute(
        "INSERT INTO notes_note VALUES (1, 'kept', '2020-01-02 03:04:05.000006'), "
        "(7, '', '2020-01-01 00:00')"
    ).execute("DELETE FROM notes_note WHERE id = 7")
    assert main(["backup", "backup.zip"]) == 0
    assert main(["backup", "backup.zip"]) == 2
    evidence.discard(digest := next(evidence.stored()))
    evidence.keep_as(digest, ContentFile(b"altered"))
    assert main(["backup", "altered.zip"]) == 1
"""
# One process tries them all in turn, since starting one takes longer than the trying.
LATER = """
    import contextlib, io, json, os, pathlib
    from config.cli import main
    from django.db import connection

    def attempt(*words):
        with contextlib.redirect_stdout(said := io.StringIO()), contextlib.redirect_stderr(said):
            status = main(["restore", *words])
        data = pathlib.Path(os.environ["CNSAUDIT_DATA"])
        files = [path.name for path in data.glob("evidence/*/*")]
        return dict(status=status, said=said.getvalue(), files=files,
            tables=connection.introspection.table_names())

    outcomes = {name: attempt(f"{name}.zip") for name in ("absent", "cut", "newer", "flipped")}
    from config.commands.admin import start_django
    start_django(migrate=True)  # as if it had been started once
    outcomes |= {"whole": attempt("backup.zip"), "again": attempt("backup.zip")}
    with connection.cursor() as cursor:
        cursor.execute("INSERT INTO notes_note (body, made) VALUES ('new', '2021-01-01 00:00')")
        cursor.execute("SELECT id, body, made FROM notes_note ORDER BY id")
        notes = cursor.fetchall()
    from core.models import User
    print(json.dumps([outcomes, notes, User.objects.get().second_factor], default=str))
"""


def add_migration(folder, name, operations, after=None):
    (folder / "notes" / "migrations" / f"{name}.py").write_text(
        "from django.db import migrations as m, models\n"
        f"class Migration(m.Migration):\n  dependencies = {[('notes', after)] if after else []}\n"
        f"  operations = [{operations}]"
    )


def spoil(folder):
    whole = (folder / "backup.zip").read_bytes()
    (folder / "cut.zip").write_bytes(whole[:-500])
    (folder / "flipped.zip").write_bytes(whole.replace(b"some evidence", b"same evidence"))
    with ZipFile(folder / "backup.zip") as backup, ZipFile(folder / "newer.zip", "w") as newer:
        manifest = json.loads(backup.read("manifest.json"))
        manifest["migrations"].append(["notes", "0003"])
        newer.writestr("manifest.json", json.dumps(manifest))


@pytest.fixture(scope="module")
def restored(tmp_path_factory):
    """An app gains a migration between a backup of SQLite and its restoring."""
    folder = tmp_path_factory.mktemp("backups")
    (folder / "notes" / "migrations").mkdir(parents=True)
    for package in ("notes", "notes/migrations"):
        (folder / package / "__init__.py").touch()
    (folder / "noting.py").write_text("from config.settings import *\nINSTALLED_APPS += ['notes']")

    def run(name, script, **variables):
        path = os.pathsep.join([str(folder), *map(os.path.abspath, sys.path)])
        variables |= {"DJANGO_SETTINGS_MODULE": "noting", "PYTHONPATH": path}
        environment = Installation(folder / name, **variables).environment
        command = [sys.executable, "-c", dedent(script)]
        return subprocess.check_output(command, env=environment, cwd=folder)

    add_migration(folder, "0001", FIRST)
    run("earlier", EARLIER)
    spoil(folder)
    add_migration(folder, "0002", SECOND, after="0001")
    database = new_database(SERVER) if SERVER else ""
    outcomes, notes, factor = json.loads(run("later", LATER, DATABASE_URL=database))
    return SimpleNamespace(outcomes=outcomes, notes=notes, factor=factor, folder=folder)


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("absent", "No such file"),
        ("cut", "damaged"),
        ("flipped", "damaged"),
        ("newer", "lacks the migration notes.0003"),
    ],
)
def test_a_refusal_names_its_cause_and_leaves_nothing(restored, name, cause):
    outcome = restored.outcomes[name]
    assert cause in outcome["said"]
    assert (outcome["status"], outcome["tables"], outcome["files"]) == (2, [], [])


def test_an_earlier_versions_backup_is_migrated_with_its_times_and_ids(restored):
    outcome, (kept, new) = restored.outcomes["whole"], restored.notes
    assert "Intact" in outcome["said"]
    assert (outcome["status"], len(outcome["files"])) == (0, 1)
    assert (kept[1], kept[2][:26], new[0]) == ("KEPT", "2020-01-02 03:04:05.000006", 8)


def test_a_backup_is_private_and_second_factors_need_no_secret_key(restored):
    key = (restored.folder / "earlier" / "data" / "secret-key").read_bytes()
    with ZipFile(restored.folder / "backup.zip") as backup:
        assert not any(key in backup.read(name) for name in backup.namelist())
    assert restored.factor == "ABCDEFGH"
    assert (restored.folder / "backup.zip").stat().st_mode & 0o077 == 0


def test_an_installation_with_records_is_left_alone(restored):
    again, whole = restored.outcomes["again"], restored.outcomes["whole"]
    assert "has records already" in again["said"]
    assert (again["status"], again["tables"], again["files"]) == (
        2,
        whole["tables"],
        whole["files"],
    )
