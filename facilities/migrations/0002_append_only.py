from django.db import migrations

from core.triggers import append_only


class Migration(migrations.Migration):
    dependencies = [("facilities", "0001_initial"), ("core", "0002_append_only")]
    operations = [append_only("facilities_logentry")]
