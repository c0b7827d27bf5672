"""Batches and mappings in the API."""

from drf_spectacular.utils import extend_schema
from rest_framework import mixins
from rest_framework.request import Request
from rest_framework.response import Response

from compliance.api.serializers import BatchSerializer, MappingSerializer, NewBatchSerializer
from compliance.services import batches, mappings
from core.api import ScopedViewSet
from measurements.models import Bundle, SavedMapping


class BatchViewSet(mixins.ListModelMixin, mixins.RetrieveModelMixin, ScopedViewSet):
    """Files for several facilities. Poll one until its status is `done` or `refused`."""

    queryset = Bundle.objects.select_related("job").prefetch_related(
        "uploads__job", "uploads__runs"
    )
    serializer_class = BatchSerializer
    write_action = "upload"

    @extend_schema(request=NewBatchSerializer, responses={202: BatchSerializer})
    def create(self, request: Request) -> Response:
        """Send a ZIP, or a table with a facility column."""
        sent = NewBatchSerializer(data=request.data, context={"request": request})
        sent.is_valid(raise_exception=True)
        bundle = batches.accept(user=self.user, **sent.validated_data)[0]
        return Response(BatchSerializer(bundle).data, status=202)


class MappingViewSet(mixins.ListModelMixin, mixins.RetrieveModelMixin, ScopedViewSet):
    """What a provider's own labels mean: one for each kind of equipment."""

    queryset = SavedMapping.objects.all()
    serializer_class = MappingSerializer
    write_action = "upload"

    @extend_schema(responses={200: MappingSerializer})
    def create(self, request: Request) -> Response:
        """Replace the mapping of the kind that `content` names."""
        sent = MappingSerializer(data=request.data)
        sent.is_valid(raise_exception=True)
        assert self.user.organisation
        saved = mappings.save(self.user.organisation, sent.validated_data["content"])
        return Response(MappingSerializer(saved).data)
