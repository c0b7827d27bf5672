from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("compliance", "0002_append_only"),
    ]

    operations = [
        migrations.AddField(
            model_name="run",
            name="mapping",
            field=models.JSONField(null=True),
        ),
    ]
