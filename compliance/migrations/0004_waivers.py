import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("compliance", "0003_entry"),
        ("facilities", "0002_append_only"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.RemoveConstraint(
            model_name="grantedwaiver",
            name="one_grantedwaiver_per_reference",
        ),
        migrations.AddField(
            model_name="deadline",
            name="person",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.AddField(
            model_name="grantedwaiver",
            name="granted_here",
            field=models.BooleanField(default=False),
        ),
        migrations.AddConstraint(
            model_name="grantedwaiver",
            constraint=models.UniqueConstraint(
                fields=("facility", "reference", "first_day"),
                name="one_grantedwaiver_per_first_day",
                violation_error_message="Another exemption has the same facility and reference and first day.",
            ),
        ),
    ]
