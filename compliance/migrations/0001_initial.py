import django.core.validators
import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models

import core.models.fields
import core.models.records


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("core", "0001_initial"),
        ("facilities", "0001_initial"),
        ("measurements", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Result",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("rule", models.TextField()),
                ("cite", models.TextField()),
                ("title", models.TextField()),
                ("parameter", models.TextField()),
                ("limit", models.TextField()),
                ("statistic", models.TextField(blank=True)),
                ("force", models.CharField(max_length=10)),
                (
                    "verdict",
                    models.CharField(
                        choices=[
                            ("fail", "fail"),
                            ("inconclusive", "inconclusive"),
                            ("exempt", "exempt"),
                            ("pass", "pass"),
                        ],
                        max_length=12,
                    ),
                ),
                ("marginal", models.BooleanField()),
                ("number", models.FloatField(null=True)),
                ("text", models.TextField(blank=True)),
                ("unit", models.TextField(blank=True)),
                ("uncertainty", models.FloatField(null=True)),
                ("lower", models.FloatField(null=True)),
                ("upper", models.FloatField(null=True)),
                ("margin", models.FloatField(null=True)),
                ("judged", models.PositiveIntegerField()),
                ("failed", models.PositiveIntegerField()),
                ("inconclusive", models.PositiveIntegerField()),
                ("exempt", models.PositiveIntegerField()),
                ("reason", models.TextField(blank=True)),
                ("erratum", models.JSONField(null=True)),
                ("source", models.TextField(blank=True)),
                ("row", models.PositiveIntegerField(null=True)),
                ("transmitter", models.TextField(blank=True)),
                ("subject", models.TextField(blank=True)),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="RulebookVersion",
            fields=[
                ("digest", models.CharField(max_length=64, primary_key=True, serialize=False)),
                ("key", models.CharField(max_length=40)),
                ("title", models.TextField()),
                ("applies_from", models.DateField()),
                ("files", models.JSONField()),
            ],
        ),
        migrations.CreateModel(
            name="Adoption",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("created", models.DateTimeField(default=django.utils.timezone.now)),
                ("activated", models.DateTimeField(null=True)),
                (
                    "authority",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="core.organisation",
                    ),
                ),
                (
                    "loaded_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "replaces",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="compliance.rulebookversion",
                    ),
                ),
                (
                    "version",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="compliance.rulebookversion",
                    ),
                ),
            ],
            options={
                "verbose_name": "loaded rulebook",
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Audit",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("reference", models.CharField(max_length=50, verbose_name="reference")),
                ("period_from", models.DateField(verbose_name="records from")),
                ("period_to", models.DateField(verbose_name="records to")),
                ("starts_on", models.DateField(verbose_name="audit starts on")),
                ("ends_on", models.DateField(verbose_name="audit ends on")),
                (
                    "summary",
                    models.TextField(
                        blank=True, help_text="It opens the report.", verbose_name="summary"
                    ),
                ),
                ("issued", models.DateTimeField(null=True)),
                ("contents", models.JSONField(default=dict)),
                ("chain_head", models.CharField(blank=True, max_length=64)),
                ("sha256", models.CharField(blank=True, max_length=64)),
                ("pack_sha256", models.CharField(blank=True, max_length=64)),
                (
                    "authority",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="core.organisation",
                    ),
                ),
                (
                    "facilities",
                    models.ManyToManyField(
                        blank=True,
                        help_text="If none is chosen, all that are not withdrawn.",
                        related_name="+",
                        to="facilities.facility",
                        verbose_name="facilities",
                    ),
                ),
                (
                    "provider",
                    models.ForeignKey(
                        limit_choices_to={"type": "provider"},
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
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
                    "team",
                    models.ManyToManyField(
                        limit_choices_to={"role__in": ("inspector", "approver")},
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                        verbose_name="team",
                    ),
                ),
            ],
            options={
                "verbose_name": "audit",
                "verbose_name_plural": "audits",
                "ordering": ["-starts_on", "-id"],
            },
        ),
        migrations.CreateModel(
            name="ChecklistItem",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("key", models.CharField(max_length=120)),
                ("section", models.CharField(max_length=50)),
                ("title", models.TextField()),
                ("cite", models.TextField(blank=True)),
                ("shown", models.TextField(blank=True)),
                ("link", models.CharField(blank=True, max_length=200)),
                (
                    "answer",
                    models.CharField(
                        choices=[
                            ("open", "Not yet assessed"),
                            ("satisfactory", "Satisfactory"),
                            ("unsatisfactory", "Not satisfactory"),
                            ("not applicable", "Not applicable"),
                        ],
                        default="open",
                        max_length=20,
                    ),
                ),
                ("remarks", models.TextField(blank=True)),
                ("version", models.PositiveIntegerField(default=0)),
                (
                    "answered_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "audit",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="items",
                        to="compliance.audit",
                    ),
                ),
                (
                    "facility",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="facilities.facility",
                    ),
                ),
            ],
            options={
                "ordering": ["-section", "id"],
            },
        ),
        migrations.CreateModel(
            name="Attachment",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("name", models.CharField(max_length=255)),
                ("sha256", models.CharField(max_length=64)),
                (
                    "item",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="attachments",
                        to="compliance.checklistitem",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Deadline",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("key", models.CharField(max_length=100)),
                (
                    "type",
                    models.CharField(
                        choices=[
                            ("calibration", "Calibration"),
                            ("certificate", "Certificate"),
                            ("training", "Training"),
                            ("check", "Periodic check"),
                            ("notice", "Notice to the authority"),
                            ("address", "Aircraft address"),
                            ("drift", "Drift to a limit"),
                            ("finding", "Finding"),
                            ("exemption", "Exemption"),
                            ("retention", "End of retention"),
                        ],
                        max_length=20,
                    ),
                ),
                ("title", models.TextField()),
                ("link", models.CharField(max_length=200)),
                ("due", models.DateField()),
                ("last_day", models.DateField(null=True)),
                ("reminded", models.SmallIntegerField(null=True)),
                (
                    "facility",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="deadlines",
                        to="facilities.facility",
                    ),
                ),
                (
                    "person",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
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
            ],
            options={
                "ordering": ["due", "id"],
            },
        ),
        migrations.CreateModel(
            name="Drift",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("parameter", models.TextField()),
                ("title", models.TextField()),
                ("transmitter", models.TextField(blank=True)),
                ("earliest", models.DateField()),
                (
                    "facility",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="drifts",
                        to="facilities.facility",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Finding",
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
                ("title", models.CharField(max_length=300, verbose_name="title")),
                ("clause", models.CharField(max_length=200, verbose_name="clause")),
                (
                    "severity",
                    models.CharField(
                        choices=[
                            ("major", "Major"),
                            ("minor", "Minor"),
                            ("observation", "Observation"),
                        ],
                        max_length=15,
                        verbose_name="severity",
                    ),
                ),
                ("evidence", models.TextField(verbose_name="evidence")),
                ("due", models.DateField(verbose_name="plan due by")),
                ("rulebook_key", models.CharField(blank=True, max_length=40)),
                ("rule", models.CharField(blank=True, max_length=200)),
                (
                    "state",
                    models.CharField(
                        choices=[
                            ("open", "Plan awaited"),
                            ("submitted", "Plan submitted"),
                            ("accepted", "Plan accepted"),
                            ("done", "Shown as done"),
                            ("closed", "Closed"),
                            ("withdrawn", "Withdrawn"),
                        ],
                        default="open",
                        max_length=15,
                        verbose_name="state",
                    ),
                ),
                ("next_due", models.DateField(null=True, verbose_name="next due")),
                ("escalation", models.PositiveSmallIntegerField(default=0)),
                ("raised_on", models.DateField()),
                ("ended_on", models.DateField(null=True)),
                (
                    "audit",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="findings",
                        to="compliance.audit",
                        verbose_name="audit",
                    ),
                ),
                (
                    "facility",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="findings",
                        to="facilities.facility",
                        verbose_name="facility",
                    ),
                ),
                (
                    "provider",
                    models.ForeignKey(
                        limit_choices_to={"type": "provider"},
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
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
                    "failures",
                    models.ManyToManyField(related_name="findings", to="compliance.result"),
                ),
                (
                    "result",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="compliance.result",
                        verbose_name="failed limit",
                    ),
                ),
            ],
            options={
                "verbose_name": "finding",
                "verbose_name_plural": "findings",
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="FindingEvent",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("time", models.DateTimeField(default=django.utils.timezone.now)),
                ("step", models.CharField(max_length=100)),
                ("text", models.TextField(blank=True)),
                ("actions", models.JSONField(default=list)),
                ("file_name", models.CharField(blank=True, max_length=255)),
                ("sha256", models.CharField(blank=True, max_length=64)),
                (
                    "by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "finding",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="events",
                        to="compliance.finding",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="GrantedWaiver",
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
                ("reference", models.CharField(max_length=50, verbose_name="reference")),
                (
                    "rulebook_key",
                    models.CharField(
                        help_text="Its key, such as ug-nav-2022.",
                        max_length=40,
                        verbose_name="rulebook",
                    ),
                ),
                (
                    "rules",
                    core.models.fields.WordsField(
                        default=list,
                        help_text="Their ids, as on each rule’s page, divided by semicolons.",
                        verbose_name="rules",
                    ),
                ),
                ("first_day", models.DateField(verbose_name="first day")),
                ("last_day", models.DateField(verbose_name="last day")),
                (
                    "alternative_limit",
                    models.CharField(
                        blank=True,
                        help_text="Such as 16 to 24 %. If blank, the limit is waived altogether.",
                        max_length=200,
                        verbose_name="alternative limit",
                    ),
                ),
                ("conditions", models.TextField(blank=True, verbose_name="conditions")),
                ("granted_here", models.BooleanField(default=False)),
                (
                    "facility",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="waivers",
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
                "verbose_name": "exemption in force",
                "verbose_name_plural": "exemptions in force",
                "ordering": ["-last_day", "-id"],
            },
        ),
        migrations.CreateModel(
            name="Hold",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "reference",
                    models.CharField(
                        help_text="Of the investigation.", max_length=100, verbose_name="reference"
                    ),
                ),
                ("reason", models.TextField(verbose_name="reason")),
                (
                    "first_day",
                    models.DateField(
                        blank=True,
                        help_text="Of the records held. If blank, the earliest.",
                        null=True,
                        verbose_name="first day",
                    ),
                ),
                (
                    "last_day",
                    models.DateField(
                        blank=True,
                        help_text="If blank, with no end.",
                        null=True,
                        verbose_name="last day",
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
                    "facility",
                    models.ForeignKey(
                        blank=True,
                        help_text="If blank, all of them.",
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="facilities.facility",
                        verbose_name="facility",
                    ),
                ),
                (
                    "provider",
                    models.ForeignKey(
                        limit_choices_to={"type": "provider"},
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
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
            ],
            options={
                "verbose_name": "investigation hold",
                "verbose_name_plural": "investigation holds",
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Recording",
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
                            ("gnss", "GNSS data"),
                            ("surveillance", "Surveillance"),
                            ("voice", "Voice"),
                        ],
                        max_length=15,
                        verbose_name="type",
                    ),
                ),
                (
                    "starts",
                    models.DateTimeField(
                        validators=[core.models.records.not_in_the_future], verbose_name="starts"
                    ),
                ),
                (
                    "ends",
                    models.DateTimeField(
                        validators=[core.models.records.not_in_the_future], verbose_name="ends"
                    ),
                ),
                (
                    "location",
                    models.CharField(
                        blank=True,
                        help_text="The recorder, disk or shelf.",
                        max_length=200,
                        verbose_name="held at",
                    ),
                ),
                (
                    "facility",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="recordings",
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
                "verbose_name": "recording",
                "verbose_name_plural": "recordings",
                "ordering": ["-starts", "-id"],
            },
        ),
        migrations.CreateModel(
            name="Disposal",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("label", models.TextField(verbose_name="record")),
                ("sha256", models.CharField(blank=True, max_length=64, verbose_name="SHA-256")),
                ("basis", models.TextField(verbose_name="retention required")),
                ("method", models.TextField(verbose_name="method")),
                (
                    "at",
                    models.DateTimeField(default=django.utils.timezone.now, verbose_name="time"),
                ),
                (
                    "document",
                    models.OneToOneField(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="disposal",
                        to="facilities.document",
                        verbose_name="document",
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
                (
                    "recording",
                    models.OneToOneField(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="disposal",
                        to="compliance.recording",
                        verbose_name="recording",
                    ),
                ),
            ],
            options={
                "verbose_name": "disposal",
                "verbose_name_plural": "disposals",
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Run",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("facility_name", models.CharField(max_length=200)),
                ("rulebook_key", models.CharField(max_length=40)),
                ("on", models.DateField()),
                ("since", models.DateField()),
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
                        max_length=10,
                    ),
                ),
                ("facts", models.JSONField()),
                (
                    "verdict",
                    models.CharField(
                        choices=[
                            ("fail", "fail"),
                            ("inconclusive", "inconclusive"),
                            ("exempt", "exempt"),
                            ("pass", "pass"),
                        ],
                        max_length=12,
                    ),
                ),
                ("exempt", models.BooleanField()),
                ("waivers", models.JSONField(default=list)),
                ("certified", models.JSONField(default=list)),
                ("mapping", models.JSONField(null=True)),
                ("headline", models.CharField(max_length=200)),
                ("measured", models.PositiveIntegerField()),
                ("applicable", models.PositiveIntegerField()),
                ("readings_sha256", models.CharField(blank=True, max_length=64)),
                ("reading_notes", models.JSONField(null=True)),
                ("plots", models.JSONField(default=list)),
                ("created", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "facility",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="runs",
                        to="facilities.facility",
                    ),
                ),
                (
                    "job",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="core.job",
                    ),
                ),
                (
                    "upload",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="runs",
                        to="measurements.upload",
                    ),
                ),
                (
                    "version",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="compliance.rulebookversion",
                    ),
                ),
                ("details", models.JSONField()),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.AddField(
            model_name="result",
            name="run",
            field=models.ForeignKey(
                db_index=False,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="results",
                to="compliance.run",
            ),
        ),
        migrations.CreateModel(
            name="RenderedReport",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("validity", models.TextField()),
                ("sha256", models.CharField(max_length=64)),
                (
                    "run",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="compliance.run",
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Preview",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("verdict", models.CharField(blank=True, max_length=12)),
                ("changes", models.JSONField(default=list)),
                ("differs", models.BooleanField(default=False)),
                (
                    "adoption",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="previews",
                        to="compliance.adoption",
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
                    "run",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="compliance.run",
                    ),
                ),
            ],
            options={
                "ordering": ["-run_id"],
            },
        ),
        migrations.CreateModel(
            name="Statement",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("as_of", models.DateField()),
                ("created", models.DateTimeField(default=django.utils.timezone.now)),
                ("sha256", models.CharField(blank=True, max_length=64)),
                (
                    "facility",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="statements",
                        to="facilities.facility",
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
        migrations.AddConstraint(
            model_name="audit",
            constraint=models.UniqueConstraint(
                fields=("provider", "reference"),
                name="one_audit_per_reference",
                violation_error_message="Another audit has the same reference.",
            ),
        ),
        migrations.AddConstraint(
            model_name="checklistitem",
            constraint=models.UniqueConstraint(
                fields=("audit", "key"),
                name="one_checklistitem_per_key",
                violation_error_message="Another item has the same audit and key.",
            ),
        ),
        migrations.AddConstraint(
            model_name="deadline",
            constraint=models.UniqueConstraint(
                fields=("provider", "key"), name="one_deadline_per_cause"
            ),
        ),
        migrations.AddConstraint(
            model_name="grantedwaiver",
            constraint=models.UniqueConstraint(
                fields=("facility", "reference", "first_day"),
                name="one_grantedwaiver_per_first_day",
                violation_error_message="Another exemption has the same facility and reference and first day.",
            ),
        ),
        migrations.AddConstraint(
            model_name="hold",
            constraint=models.UniqueConstraint(
                fields=("provider", "reference"),
                name="one_hold_per_reference",
                violation_error_message="Another hold has the same reference.",
            ),
        ),
        migrations.AddConstraint(
            model_name="recording",
            constraint=models.UniqueConstraint(
                fields=("facility", "type", "starts"),
                name="one_recording_per_starts",
                violation_error_message="Another recording has the same facility and type and starts.",
            ),
        ),
        migrations.AddConstraint(
            model_name="finding",
            constraint=models.UniqueConstraint(
                condition=models.Q(
                    models.Q(("state__in", ("closed", "withdrawn")), _negated=True),
                    models.Q(("rule", ""), _negated=True),
                ),
                fields=("facility", "rulebook_key", "rule"),
                name="one_live_finding_per_rule",
            ),
        ),
        migrations.AddIndex(
            model_name="run",
            index=models.Index(
                fields=["facility", "-on", "-id"], name="compliance__facilit_6a29bc_idx"
            ),
        ),
        migrations.AddIndex(
            model_name="run",
            index=models.Index(
                fields=["facility", "verdict", "exempt", "upload"],
                name="compliance__facilit_9ee469_idx",
            ),
        ),
        migrations.AddConstraint(
            model_name="run",
            constraint=models.UniqueConstraint(
                fields=("job", "rulebook_key"), name="one_run_per_job"
            ),
        ),
        migrations.AddIndex(
            model_name="result",
            index=models.Index(fields=["run", "rule"], name="compliance__run_id_bcf482_idx"),
        ),
        migrations.AddIndex(
            model_name="result",
            index=models.Index(
                condition=models.Q(
                    ("force", "shall"),
                    models.Q(("verdict", "fail"), ("exempt__gt", 0), _connector="OR"),
                ),
                fields=["run"],
                name="missed_results",
            ),
        ),
        migrations.AddConstraint(
            model_name="preview",
            constraint=models.UniqueConstraint(
                fields=("adoption", "run"), name="one_preview_per_run"
            ),
        ),
    ]
