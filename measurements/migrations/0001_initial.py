import uuid

import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models

import facilities.models.register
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
                ("created", models.DateTimeField(default=django.utils.timezone.now)),
                ("rows_of", models.TextField(blank=True)),
                ("typed", models.BooleanField(default=False)),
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
                ("voided", models.DateTimeField(null=True)),
                ("void_reason", models.TextField(blank=True)),
                ("void_stakes", models.JSONField(default=list)),
                (
                    "void_review",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("awaited", "The authority has yet to review the voiding"),
                            ("accepted", "The authority accepts the voiding"),
                            ("overruled", "The authority does not accept the voiding"),
                        ],
                        max_length=10,
                    ),
                ),
                ("void_remarks", models.TextField(blank=True)),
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
                        blank=True, related_name="%(class)ss", to="facilities.instrument"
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
                        related_name="%(class)ss",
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
                (
                    "void_reviewed_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "voided_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Bundle",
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
                ("created", models.DateTimeField(default=django.utils.timezone.now)),
                ("unplaced", models.JSONField(default=list)),
                (
                    "facility",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="facilities.facility",
                    ),
                ),
                (
                    "instruments",
                    models.ManyToManyField(
                        blank=True, related_name="%(class)ss", to="facilities.instrument"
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
                        related_name="%(class)ss",
                        to="facilities.person",
                    ),
                ),
                (
                    "provider",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="core.organisation",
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
                (
                    "uploads",
                    models.ManyToManyField(related_name="bundles", to="measurements.upload"),
                ),
            ],
            options={
                "ordering": ["-id"],
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="SavedMapping",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=facilities.models.register.kind_choices, max_length=40
                    ),
                ),
                ("content", models.JSONField()),
                ("changed", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "provider",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="core.organisation",
                    ),
                ),
            ],
            options={
                "verbose_name": "mapping",
                "ordering": ["provider", "kind"],
                "constraints": [
                    models.UniqueConstraint(
                        fields=("provider", "kind"), name="one_mapping_per_kind"
                    )
                ],
            },
        ),
        migrations.AddIndex(
            model_name="upload",
            index=models.Index(fields=["void_review"], name="measurement_void_re_917e9f_idx"),
        ),
    ]
