"""The audit trail as a page."""

import django_filters
import django_tables2 as tables
from django.apps import apps

from core.models import AuditEntry
from core.views.base import ListPage


class TrailTable(tables.Table):
    time = tables.DateTimeColumn()
    actor = tables.Column("Who", default="System")
    action = tables.Column()
    model = tables.Column("Type")
    label = tables.Column("Record")
    changes = tables.TemplateColumn(template_name="core/changes.html", orderable=False)

    def render_model(self, value: str) -> str:
        return str(apps.get_model(value)._meta.verbose_name)


class TrailFilter(django_filters.FilterSet):
    q = django_filters.CharFilter("label", "icontains", label="Search")
    action = django_filters.ChoiceFilter(
        label="Action",
        choices=[(name, name) for name in ("created", "changed", "linked", "sealed", "deleted")],
        empty_label="Any",
    )


class Trail(ListPage):
    queryset = AuditEntry.objects.select_related("actor")
    table_class = TrailTable
    filterset_class = TrailFilter
    extra_context = {
        "title": "Audit trail",
        "intro": "Every change to a record, with who made it. Entries are chained by hash.",
        "empty": "Nothing has been recorded yet.",
    }
