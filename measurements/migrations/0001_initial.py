import uuid

import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models

import measurements.models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("core", "0001_initial"),
        ("facilities", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Upload",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=255)),
                ("sha256", models.CharField(max_length=64)),
                ("size", models.BigIntegerField()),
                ("companions", models.JSONField(blank=True, default=dict)),
                ("batch", models.UUIDField(db_index=True, default=uuid.uuid4)),
                ("on", models.DateField(blank=True, null=True, verbose_name="day of measurement")),
                (
                    "decision",
                    models.CharField(
                        choices=[
                            (
                                "guarded",
                                "Guarded: inconclusive where the uncertainty straddles a limit",
                            ),
                            ("simple", "Simple: compare the bare value"),
                        ],
                        default="guarded",
                        max_length=10,
                    ),
                ),
                (
                    "form",
                    models.CharField(
                        blank=True, choices=measurements.models.form_choices, max_length=10
                    ),
                ),
                ("settings", models.JSONField(blank=True, default=dict)),
                (
                    "purpose",
                    models.CharField(
                        choices=[
                            ("ground", "Periodic ground check"),
                            ("flight", "Periodic flight check"),
                            ("commissioning", "Commissioning check"),
                            ("other", "Other measurement"),
                        ],
                        default="other",
                        max_length=15,
                    ),
                ),
                ("required_equipment", models.JSONField(default=list)),
                (
                    "validity",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("valid", "Valid"),
                            ("invalid", "Invalid"),
                            ("suspect", "Suspect"),
                        ],
                        max_length=10,
                    ),
                ),
                ("validity_reasons", models.JSONField(default=list)),
                ("created", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "facility",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="uploads",
                        to="facilities.facility",
                    ),
                ),
                (
                    "instruments",
                    models.ManyToManyField(
                        blank=True, related_name="uploads", to="facilities.instrument"
                    ),
                ),
                (
                    "job",
                    models.OneToOneField(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="core.job",
                    ),
                ),
                (
                    "measured_by",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="uploads",
                        to="facilities.person",
                    ),
                ),
                (
                    "uploaded_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
    ]
