import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("core", "0003_tally"),
    ]

    operations = [
        migrations.CreateModel(
            name="Pulse",
            fields=[
                (
                    "queue",
                    models.CharField(
                        choices=[("short", "Short"), ("long", "Long")],
                        max_length=10,
                        primary_key=True,
                        serialize=False,
                    ),
                ),
                ("seen", models.DateTimeField()),
            ],
        ),
        migrations.RemoveIndex(
            model_name="job",
            name="core_job_status_d3df32_idx",
        ),
        migrations.AddField(
            model_name="job",
            name="claim",
            field=models.CharField(blank=True, max_length=40),
        ),
        migrations.AddField(
            model_name="job",
            name="error",
            field=models.TextField(blank=True),
        ),
        migrations.AddField(
            model_name="job",
            name="in_batch",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="job",
            name="organisation",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="core.organisation",
            ),
        ),
        migrations.AddField(
            model_name="job",
            name="queue",
            field=models.CharField(
                choices=[("short", "Short"), ("long", "Long")], default="short", max_length=10
            ),
        ),
        migrations.AddIndex(
            model_name="job",
            index=models.Index(
                fields=["status", "queue", "in_batch", "id"], name="core_job_status_29b8f1_idx"
            ),
        ),
    ]
