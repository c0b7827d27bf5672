from django.db import migrations

from core.triggers import append_only


class Migration(migrations.Migration):
    dependencies = [("exemptions", "0001_initial"), ("core", "0002_append_only")]
    operations = [
        append_only(f"exemptions_{table}")
        for table in ("version", "event", "evaluation", "decision", "publication")
    ]
