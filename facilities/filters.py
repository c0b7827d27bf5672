import django_filters

from facilities.models import kind_choices


class FacilityFilter(django_filters.FilterSet):
    q = django_filters.CharFilter("name", "icontains", label="Search")
    kind = django_filters.ChoiceFilter(choices=kind_choices, label="Kind", empty_label="Any")
