from typing import Any

from rest_framework import mixins, serializers

from core.api import ScopedViewSet
from facilities.filters import FacilityFilter
from facilities.models import Facility
from facilities.services import save_facility


class FacilitySerializer(serializers.ModelSerializer):
    facts = serializers.DictField(
        child=serializers.CharField(allow_blank=True, max_length=100),
        required=False,
        help_text="Text by name, such as `110.7 MHz`. PATCH merges them, and a blank removes one.",
    )
    provider_name = serializers.CharField(source="provider.name", read_only=True)
    state = serializers.CharField(source="provider.state", read_only=True)

    class Meta:
        model = Facility
        fields = ["id", "name", "kind", "facts", "provider", "provider_name", "state"]
        read_only_fields = ["provider"]

    def validate_kind(self, kind: str) -> str:
        if isinstance(self.instance, Facility) and kind != self.instance.kind:
            raise serializers.ValidationError("A facility's kind cannot change.")
        return kind

    def create(self, data: dict[str, Any]) -> Facility:
        provider = self.context["request"].user.organisation
        return self.update(Facility(provider=provider, kind=data["kind"]), data)

    def update(self, facility: Facility, data: dict[str, Any]) -> Facility:
        facts = (facility.facts if self.partial else {}) | data.get("facts", {})
        return save_facility(facility, data.get("name", facility.name), facts)


class FacilityViewSet(
    mixins.ListModelMixin,
    mixins.RetrieveModelMixin,
    mixins.CreateModelMixin,
    mixins.UpdateModelMixin,
    ScopedViewSet,
):
    """The register of facilities."""

    queryset = Facility.objects.select_related("provider")
    serializer_class = FacilitySerializer
    filterset_class = FacilityFilter
    write_action = "keep_register"
