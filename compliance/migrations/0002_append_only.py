from django.db import migrations

from core.triggers import append_only


class Migration(migrations.Migration):
    dependencies = [("compliance", "0001_initial"), ("core", "0002_append_only")]
    operations = [
        append_only(f"compliance_{table}")
        for table in ("rulebookversion", "run", "result", "disposal", "findingevent")
    ]
