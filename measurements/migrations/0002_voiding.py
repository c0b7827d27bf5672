import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("measurements", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.AddField(
            model_name="upload",
            name="void_reason",
            field=models.TextField(blank=True),
        ),
        migrations.AddField(
            model_name="upload",
            name="void_remarks",
            field=models.TextField(blank=True),
        ),
        migrations.AddField(
            model_name="upload",
            name="void_review",
            field=models.CharField(
                blank=True,
                choices=[
                    ("awaited", "The authority has yet to review the voiding"),
                    ("accepted", "The authority accepts the voiding"),
                    ("overruled", "The authority does not accept the voiding"),
                ],
                max_length=10,
            ),
        ),
        migrations.AddField(
            model_name="upload",
            name="void_reviewed_by",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.AddField(
            model_name="upload",
            name="void_stakes",
            field=models.JSONField(default=list),
        ),
        migrations.AddField(
            model_name="upload",
            name="voided",
            field=models.DateTimeField(null=True),
        ),
        migrations.AddField(
            model_name="upload",
            name="voided_by",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
    ]
