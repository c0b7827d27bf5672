import django.core.validators
import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models

import core.models.fields
import core.models.records
import facilities.models.register


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("core", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Facility",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "name",
                    models.CharField(
                        help_text="As your staff know it, such as LOC 17.",
                        max_length=200,
                        verbose_name="name",
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=facilities.models.register.kind_choices,
                        max_length=40,
                        verbose_name="kind",
                    ),
                ),
                (
                    "transmitters",
                    core.models.fields.WordsField(
                        blank=True,
                        default=list,
                        help_text="If there are two, as files name them: TX1; TX2.",
                        verbose_name="transmitters",
                    ),
                ),
                (
                    "required_equipment",
                    core.models.fields.WordsField(
                        blank=True,
                        default=list,
                        help_text="Types of instrument that a ground check needs, divided by semicolons.",
                        verbose_name="test equipment required",
                    ),
                ),
                (
                    "facts",
                    core.models.fields.PairsField(
                        blank=True,
                        default=dict,
                        help_text="Text by name; facilities/kinds lists those of each kind.",
                        verbose_name="facts",
                    ),
                ),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("planned", "Planned"),
                            ("factory acceptance", "Factory acceptance"),
                            ("commissioning", "Commissioning"),
                            ("in service", "In service"),
                            ("out of service", "Out of service"),
                            ("withdrawn", "Withdrawn"),
                        ],
                        default="planned",
                        max_length=20,
                        verbose_name="status",
                    ),
                ),
                (
                    "witnessed_on",
                    models.DateField(
                        null=True, verbose_name="commissioning attended by the authority on"
                    ),
                ),
                ("in_service_since", models.DateTimeField(null=True)),
                ("withdrawn_at", models.DateTimeField(null=True)),
                (
                    "associated",
                    models.ManyToManyField(
                        blank=True,
                        help_text="Other parts of its ILS or VOR/DME.",
                        to="facilities.facility",
                        verbose_name="associated with",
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
                    "recorded_by",
                    models.ForeignKey(
                        editable=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "verbose_name": "facility",
                "verbose_name_plural": "facilities",
                "ordering": ["name", "id"],
            },
        ),
        migrations.CreateModel(
            name="Instrument",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("serial", models.CharField(max_length=100, verbose_name="serial or asset number")),
                (
                    "type",
                    models.CharField(
                        help_text="As facilities name it among their required equipment, such as ILS analyser.",
                        max_length=100,
                        verbose_name="type",
                    ),
                ),
                (
                    "make",
                    models.CharField(blank=True, max_length=200, verbose_name="make and model"),
                ),
                ("retired_on", models.DateField(blank=True, null=True, verbose_name="retired on")),
                (
                    "provider",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="core.organisation",
                    ),
                ),
                (
                    "recorded_by",
                    models.ForeignKey(
                        editable=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "verbose_name": "instrument",
                "verbose_name_plural": "instruments",
                "ordering": ["type", "serial"],
            },
        ),
        migrations.CreateModel(
            name="Calibration",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("file_name", models.CharField(blank=True, editable=False, max_length=255)),
                (
                    "sha256",
                    models.CharField(
                        blank=True,
                        help_text="Of a file that is held elsewhere. An attached file gives its own.",
                        max_length=64,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^[0-9a-f]{64}\\Z", "Give 64 hexadecimal digits, in lower case."
                            )
                        ],
                        verbose_name="SHA-256",
                    ),
                ),
                ("number", models.CharField(max_length=100, verbose_name="certificate number")),
                ("laboratory", models.CharField(max_length=200, verbose_name="laboratory")),
                (
                    "calibrated_on",
                    models.DateField(
                        validators=[core.models.records.not_in_the_future],
                        verbose_name="calibrated on",
                    ),
                ),
                ("valid_until", models.DateField(verbose_name="valid until")),
                (
                    "outcome",
                    models.CharField(
                        choices=[
                            ("in tolerance", "Found in tolerance"),
                            ("adjusted", "Found out of tolerance, and adjusted"),
                            ("unfit", "Found out of tolerance, and not fit for use"),
                        ],
                        max_length=15,
                        verbose_name="outcome",
                    ),
                ),
                (
                    "uncertainties",
                    core.models.fields.PairsField(
                        blank=True,
                        default=dict,
                        help_text="Expanded, for readings that state none: depth_90=0.2 %; tone_90=0.01 Hz.",
                        verbose_name="uncertainties",
                    ),
                ),
                (
                    "recorded_by",
                    models.ForeignKey(
                        editable=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "instrument",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="calibrations",
                        to="facilities.instrument",
                        verbose_name="instrument",
                    ),
                ),
            ],
            options={
                "verbose_name": "calibration",
                "verbose_name_plural": "calibrations",
                "ordering": ["-calibrated_on", "-id"],
            },
        ),
        migrations.CreateModel(
            name="PeriodicCheck",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "type",
                    models.CharField(
                        choices=[("ground", "Ground check"), ("flight", "Flight check")],
                        max_length=10,
                        verbose_name="type",
                    ),
                ),
                (
                    "interval_days",
                    models.PositiveSmallIntegerField(
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(3660),
                        ],
                        verbose_name="interval in days",
                    ),
                ),
                (
                    "grace_days",
                    models.PositiveSmallIntegerField(
                        default=0,
                        validators=[django.core.validators.MaxValueValidator(366)],
                        verbose_name="grace in days",
                    ),
                ),
                (
                    "first_due",
                    models.DateField(
                        help_text="Counts until a valid check of this type is uploaded.",
                        verbose_name="first due",
                    ),
                ),
                ("approved_interval", models.PositiveSmallIntegerField(null=True)),
                ("approved_grace", models.PositiveSmallIntegerField(null=True)),
                (
                    "approved_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "facility",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="programme",
                        to="facilities.facility",
                        verbose_name="facility",
                    ),
                ),
                (
                    "recorded_by",
                    models.ForeignKey(
                        editable=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "verbose_name": "periodic check",
                "verbose_name_plural": "periodic checks",
                "ordering": ["facility__name", "type"],
            },
        ),
        migrations.CreateModel(
            name="Person",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("staff_number", models.CharField(max_length=50, verbose_name="staff number")),
                ("name", models.CharField(max_length=200, verbose_name="name")),
                ("position", models.CharField(blank=True, max_length=200, verbose_name="position")),
                ("left_on", models.DateField(blank=True, null=True, verbose_name="left on")),
                (
                    "provider",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="core.organisation",
                    ),
                ),
                (
                    "recorded_by",
                    models.ForeignKey(
                        editable=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "verbose_name": "person",
                "verbose_name_plural": "personnel",
                "ordering": ["name", "id"],
            },
        ),
        migrations.CreateModel(
            name="LogEntry",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "number",
                    models.PositiveIntegerField(
                        blank=True, help_text="If blank, the next.", verbose_name="number"
                    ),
                ),
                (
                    "type",
                    models.CharField(
                        choices=[
                            ("maintenance", "Maintenance"),
                            ("modification", "Modification"),
                            ("malfunction", "Malfunction"),
                            ("removal", "Removal from service"),
                            ("return", "Return to service"),
                            ("notam", "NOTAM"),
                            ("report", "Report to the authority"),
                            ("life cycle", "Life cycle"),
                            ("note", "Note"),
                        ],
                        max_length=15,
                        verbose_name="type",
                    ),
                ),
                (
                    "at",
                    models.DateTimeField(
                        validators=[core.models.records.not_in_the_future], verbose_name="time"
                    ),
                ),
                (
                    "outage",
                    models.CharField(
                        blank=True,
                        choices=[("planned", "Planned"), ("unplanned", "Unplanned")],
                        help_text="If the facility was off the air.",
                        max_length=10,
                        verbose_name="outage",
                    ),
                ),
                (
                    "until",
                    models.DateTimeField(
                        blank=True,
                        help_text="If blank, an outage lasts until a return to service is logged.",
                        null=True,
                        validators=[core.models.records.not_in_the_future],
                        verbose_name="until",
                    ),
                ),
                ("text", models.TextField(verbose_name="what happened")),
                (
                    "transmitter",
                    models.CharField(blank=True, max_length=60, verbose_name="transmitter"),
                ),
                (
                    "notam",
                    models.CharField(blank=True, max_length=50, verbose_name="NOTAM reference"),
                ),
                (
                    "serious",
                    models.BooleanField(
                        default=False,
                        help_text="A failure that the authority must be told of.",
                        verbose_name="serious",
                    ),
                ),
                (
                    "adjusted",
                    models.BooleanField(
                        default=False,
                        help_text="Settings were changed, so trends start afresh.",
                        verbose_name="adjusted",
                    ),
                ),
                (
                    "facility",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="log",
                        to="facilities.facility",
                        verbose_name="facility",
                    ),
                ),
                (
                    "recorded_by",
                    models.ForeignKey(
                        editable=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "reports",
                    models.ForeignKey(
                        blank=True,
                        help_text="For a report to the authority: the failure.",
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="reported_in",
                        to="facilities.logentry",
                        verbose_name="reports",
                    ),
                ),
                (
                    "voids",
                    models.OneToOneField(
                        blank=True,
                        help_text="The entry that this one corrects. Both stay visible.",
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="voided_by",
                        to="facilities.logentry",
                        verbose_name="voids",
                    ),
                ),
                (
                    "person",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="facilities.person",
                        verbose_name="done by",
                    ),
                ),
            ],
            options={
                "verbose_name": "log entry",
                "verbose_name_plural": "log entries",
                "ordering": ["-at", "-id"],
            },
        ),
        migrations.CreateModel(
            name="Document",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("file_name", models.CharField(blank=True, editable=False, max_length=255)),
                (
                    "sha256",
                    models.CharField(
                        blank=True,
                        help_text="Of a file that is held elsewhere. An attached file gives its own.",
                        max_length=64,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^[0-9a-f]{64}\\Z", "Give 64 hexadecimal digits, in lower case."
                            )
                        ],
                        verbose_name="SHA-256",
                    ),
                ),
                (
                    "reference",
                    models.CharField(
                        help_text="The same for every version.",
                        max_length=50,
                        verbose_name="reference",
                    ),
                ),
                ("version", models.CharField(max_length=30, verbose_name="version")),
                ("title", models.CharField(max_length=200, verbose_name="title")),
                (
                    "medium",
                    models.CharField(
                        choices=[("computer", "Computer"), ("paper", "Paper")],
                        default="computer",
                        max_length=10,
                        verbose_name="medium",
                    ),
                ),
                ("effective_from", models.DateField(verbose_name="effective from")),
                ("superseded_on", models.DateField(null=True)),
                (
                    "provider",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="core.organisation",
                    ),
                ),
                (
                    "recorded_by",
                    models.ForeignKey(
                        editable=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "facility",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="facilities.facility",
                        verbose_name="facility",
                    ),
                ),
                (
                    "approved_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="facilities.person",
                        verbose_name="approved by",
                    ),
                ),
            ],
            options={
                "verbose_name": "controlled document",
                "verbose_name_plural": "controlled documents",
                "ordering": ["reference", "-effective_from"],
            },
        ),
        migrations.CreateModel(
            name="Certificate",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("file_name", models.CharField(blank=True, editable=False, max_length=255)),
                (
                    "sha256",
                    models.CharField(
                        blank=True,
                        help_text="Of a file that is held elsewhere. An attached file gives its own.",
                        max_length=64,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^[0-9a-f]{64}\\Z", "Give 64 hexadecimal digits, in lower case."
                            )
                        ],
                        verbose_name="SHA-256",
                    ),
                ),
                ("number", models.CharField(max_length=50, verbose_name="number")),
                ("ratings", core.models.fields.WordsField(default=list, verbose_name="ratings")),
                ("valid_from", models.DateField(verbose_name="valid from")),
                ("valid_until", models.DateField(verbose_name="valid until")),
                (
                    "may_return_to_service",
                    models.BooleanField(
                        default=False,
                        help_text="The holder may put the rated equipment into service.",
                        verbose_name="may return to service",
                    ),
                ),
                (
                    "recorded_by",
                    models.ForeignKey(
                        editable=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "person",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="certificates",
                        to="facilities.person",
                        verbose_name="person",
                    ),
                ),
            ],
            options={
                "verbose_name": "personnel certificate",
                "verbose_name_plural": "personnel certificates",
                "ordering": ["-valid_until", "-id"],
            },
        ),
        migrations.CreateModel(
            name="ProviderCertificate",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("number", models.CharField(max_length=50, verbose_name="number")),
                ("holder", models.CharField(max_length=200, verbose_name="name of the holder")),
                ("address", models.TextField(verbose_name="address")),
                (
                    "issued_on",
                    models.DateField(
                        validators=[core.models.records.not_in_the_future], verbose_name="issued on"
                    ),
                ),
                (
                    "valid_until",
                    models.DateField(blank=True, null=True, verbose_name="valid until"),
                ),
                (
                    "provider",
                    models.ForeignKey(
                        limit_choices_to={"type": "provider"},
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="certificates",
                        to="core.organisation",
                        verbose_name="provider",
                    ),
                ),
                (
                    "recorded_by",
                    models.ForeignKey(
                        editable=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "replaced_by",
                    models.OneToOneField(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="replaces",
                        to="facilities.providercertificate",
                    ),
                ),
            ],
            options={
                "verbose_name": "provider certificate",
                "verbose_name_plural": "provider certificates",
                "ordering": ["-issued_on", "-id"],
            },
        ),
        migrations.CreateModel(
            name="CertificateChange",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "type",
                    models.CharField(
                        choices=[
                            ("address", "Change of address"),
                            ("name", "Change of name"),
                            ("replacement", "Replacement of a lost or destroyed certificate"),
                        ],
                        max_length=15,
                        verbose_name="type",
                    ),
                ),
                (
                    "particulars",
                    models.TextField(
                        help_text="The new name or address, or how it was lost.",
                        verbose_name="particulars",
                    ),
                ),
                (
                    "happened_on",
                    models.DateField(
                        validators=[core.models.records.not_in_the_future],
                        verbose_name="happened on",
                    ),
                ),
                (
                    "notified_on",
                    models.DateField(
                        blank=True,
                        help_text="Giving this day also tells the authority's staff here.",
                        null=True,
                        validators=[core.models.records.not_in_the_future],
                        verbose_name="authority notified on",
                    ),
                ),
                (
                    "recorded_by",
                    models.ForeignKey(
                        editable=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "certificate",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="changes",
                        to="facilities.providercertificate",
                        verbose_name="certificate",
                    ),
                ),
                (
                    "reissued_as",
                    models.OneToOneField(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="facilities.providercertificate",
                        verbose_name="reissued as",
                    ),
                ),
            ],
            options={
                "verbose_name": "certificate change",
                "verbose_name_plural": "certificate changes",
                "ordering": ["-happened_on", "-id"],
            },
        ),
        migrations.CreateModel(
            name="Restriction",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("starts_on", models.DateField(verbose_name="starts on")),
                ("ends_on", models.DateField(blank=True, null=True, verbose_name="last day")),
                (
                    "reason",
                    models.TextField(
                        help_text="Only managers and approvers can read it.", verbose_name="reason"
                    ),
                ),
                (
                    "certificate",
                    models.ForeignKey(
                        blank=True,
                        help_text="The one that is suspended. With none, the person is disqualified from all work.",
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="facilities.certificate",
                        verbose_name="certificate",
                    ),
                ),
                (
                    "person",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="restrictions",
                        to="facilities.person",
                        verbose_name="person",
                    ),
                ),
                (
                    "recorded_by",
                    models.ForeignKey(
                        editable=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "verbose_name": "suspension or disqualification",
                "verbose_name_plural": "suspensions and disqualifications",
                "ordering": ["-starts_on", "-id"],
            },
        ),
        migrations.CreateModel(
            name="Site",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=200, verbose_name="name")),
                (
                    "type",
                    models.CharField(
                        choices=[("aerodrome", "Aerodrome"), ("site", "Other site")],
                        default="aerodrome",
                        max_length=10,
                        verbose_name="type",
                    ),
                ),
                (
                    "code",
                    models.CharField(blank=True, max_length=10, verbose_name="location indicator"),
                ),
                (
                    "position",
                    models.CharField(
                        blank=True,
                        help_text="Latitude, longitude and height, with commas.",
                        max_length=100,
                        verbose_name="position",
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
                    "recorded_by",
                    models.ForeignKey(
                        editable=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "verbose_name": "site",
                "verbose_name_plural": "aerodromes and sites",
                "ordering": ["name", "id"],
            },
        ),
        migrations.AddField(
            model_name="facility",
            name="site",
            field=models.ForeignKey(
                blank=True,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="facilities",
                to="facilities.site",
                verbose_name="site",
            ),
        ),
        migrations.CreateModel(
            name="Training",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("file_name", models.CharField(blank=True, editable=False, max_length=255)),
                (
                    "sha256",
                    models.CharField(
                        blank=True,
                        help_text="Of a file that is held elsewhere. An attached file gives its own.",
                        max_length=64,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^[0-9a-f]{64}\\Z", "Give 64 hexadecimal digits, in lower case."
                            )
                        ],
                        verbose_name="SHA-256",
                    ),
                ),
                (
                    "type",
                    models.CharField(
                        choices=[
                            ("course", "Training course"),
                            ("assessment", "Competence assessment"),
                        ],
                        max_length=10,
                        verbose_name="type",
                    ),
                ),
                ("title", models.CharField(max_length=200, verbose_name="title")),
                (
                    "equipment",
                    core.models.fields.WordsField(
                        blank=True, default=list, verbose_name="equipment"
                    ),
                ),
                ("given_by", models.CharField(max_length=200, verbose_name="school or assessor")),
                (
                    "completed_on",
                    models.DateField(
                        validators=[core.models.records.not_in_the_future],
                        verbose_name="completed on",
                    ),
                ),
                ("passed", models.BooleanField(default=False, verbose_name="passed")),
                ("repeat_by", models.DateField(blank=True, null=True, verbose_name="repeat by")),
                (
                    "person",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="training",
                        to="facilities.person",
                        verbose_name="person",
                    ),
                ),
                (
                    "recorded_by",
                    models.ForeignKey(
                        editable=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "verbose_name": "course or assessment",
                "verbose_name_plural": "training and assessments",
                "ordering": ["-completed_on", "-id"],
            },
        ),
        migrations.CreateModel(
            name="AircraftAddress",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("registration", models.CharField(max_length=20, verbose_name="registration")),
                (
                    "aircraft_type",
                    models.CharField(blank=True, max_length=100, verbose_name="aircraft type"),
                ),
                (
                    "address",
                    models.CharField(
                        max_length=6,
                        validators=[
                            django.core.validators.RegexValidator(
                                "^[0-9A-Fa-f]{6}\\Z", "Give six hexadecimal digits."
                            )
                        ],
                        verbose_name="address",
                    ),
                ),
                (
                    "temporary",
                    models.BooleanField(
                        default=False,
                        help_text="Assigned by ICAO for a limited time.",
                        verbose_name="temporary",
                    ),
                ),
                ("assigned_on", models.DateField(verbose_name="assigned on")),
                (
                    "expires_on",
                    models.DateField(
                        blank=True,
                        help_text="Of a temporary address. If blank, as late as the law allows.",
                        null=True,
                        verbose_name="expires on",
                    ),
                ),
                (
                    "released_on",
                    models.DateField(
                        blank=True,
                        null=True,
                        validators=[core.models.records.not_in_the_future],
                        verbose_name="released on",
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
                    "recorded_by",
                    models.ForeignKey(
                        editable=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "verbose_name": "aircraft address",
                "verbose_name_plural": "aircraft addresses",
                "ordering": ["registration", "-id"],
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("released_on", None)),
                        fields=("address",),
                        name="one_live_address",
                        violation_error_message="That address is in use; release it first.",
                    ),
                    models.UniqueConstraint(
                        condition=models.Q(("released_on", None)),
                        fields=("registration",),
                        name="one_live_registration",
                        violation_error_message="That registration is in use; release it first.",
                    ),
                ],
            },
        ),
        migrations.CreateModel(
            name="ChangeNotice",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "change",
                    models.CharField(
                        choices=[
                            ("procure", "Procure"),
                            ("install", "Install"),
                            ("use", "Bring into use"),
                            ("upgrade", "Upgrade"),
                            ("relocate", "Relocate"),
                            ("decommission", "Decommission"),
                        ],
                        max_length=15,
                        verbose_name="change",
                    ),
                ),
                ("starts_on", models.DateField(verbose_name="work starts on")),
                ("description", models.TextField(blank=True, verbose_name="description")),
                (
                    "notified_on",
                    models.DateField(
                        blank=True,
                        help_text="Giving this day also tells the authority's staff here.",
                        null=True,
                        validators=[core.models.records.not_in_the_future],
                        verbose_name="authority notified on",
                    ),
                ),
                (
                    "recorded_by",
                    models.ForeignKey(
                        editable=False,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "facility",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="change_notices",
                        to="facilities.facility",
                        verbose_name="facility",
                    ),
                ),
            ],
            options={
                "verbose_name": "notice of change",
                "verbose_name_plural": "notices of change",
                "ordering": ["-starts_on", "-id"],
                "constraints": [
                    models.UniqueConstraint(
                        fields=("facility", "change", "starts_on"),
                        name="one_changenotice_per_starts_on",
                        violation_error_message="Another notice has the same facility and change and starts on.",
                    )
                ],
            },
        ),
        migrations.AddConstraint(
            model_name="instrument",
            constraint=models.UniqueConstraint(
                fields=("provider", "serial"),
                name="one_instrument_per_serial",
                violation_error_message="Another instrument has the same serial.",
            ),
        ),
        migrations.AddConstraint(
            model_name="calibration",
            constraint=models.UniqueConstraint(
                fields=("instrument", "number"),
                name="one_calibration_per_number",
                violation_error_message="Another calibration has the same instrument and number.",
            ),
        ),
        migrations.AddConstraint(
            model_name="periodiccheck",
            constraint=models.UniqueConstraint(
                fields=("facility", "type"),
                name="one_periodiccheck_per_type",
                violation_error_message="Another periodic check has the same facility and type.",
            ),
        ),
        migrations.AddConstraint(
            model_name="person",
            constraint=models.UniqueConstraint(
                fields=("provider", "staff_number"),
                name="one_person_per_staff_number",
                violation_error_message="Another person has the same staff number.",
            ),
        ),
        migrations.AddConstraint(
            model_name="logentry",
            constraint=models.UniqueConstraint(
                fields=("facility", "number"),
                name="one_logentry_per_number",
                violation_error_message="Another entry has the same facility and number.",
            ),
        ),
        migrations.AddConstraint(
            model_name="document",
            constraint=models.UniqueConstraint(
                fields=("provider", "reference", "version"),
                name="one_document_per_version",
                violation_error_message="Another document has the same reference and version.",
            ),
        ),
        migrations.AddConstraint(
            model_name="document",
            constraint=models.UniqueConstraint(
                fields=("provider", "reference", "effective_from"),
                name="one_document_per_effective_from",
                violation_error_message="Another document has the same reference and effective from.",
            ),
        ),
        migrations.AddConstraint(
            model_name="certificate",
            constraint=models.UniqueConstraint(
                fields=("person", "number"),
                name="one_certificate_per_number",
                violation_error_message="Another certificate has the same person and number.",
            ),
        ),
        migrations.AddConstraint(
            model_name="providercertificate",
            constraint=models.UniqueConstraint(
                fields=("provider", "number"),
                name="one_providercertificate_per_number",
                violation_error_message="Another provider certificate has the same number.",
            ),
        ),
        migrations.AddConstraint(
            model_name="certificatechange",
            constraint=models.UniqueConstraint(
                fields=("certificate", "type", "happened_on"),
                name="one_certificatechange_per_happened_on",
                violation_error_message="Another change has the same certificate and type and happened on.",
            ),
        ),
        migrations.AddConstraint(
            model_name="site",
            constraint=models.UniqueConstraint(
                fields=("provider", "name"),
                name="one_site_per_name",
                violation_error_message="Another site has the same name.",
            ),
        ),
        migrations.AddConstraint(
            model_name="facility",
            constraint=models.UniqueConstraint(
                fields=("provider", "name"),
                name="one_facility_per_name",
                violation_error_message="Another facility has the same name.",
            ),
        ),
        migrations.AddConstraint(
            model_name="training",
            constraint=models.UniqueConstraint(
                fields=("person", "title", "completed_on"),
                name="one_training_per_completed_on",
                violation_error_message="Another course or assessment has the same person and title and completed on.",
            ),
        ),
    ]
