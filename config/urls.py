from django.urls import include, path
from drf_spectacular.views import SpectacularAPIView, SpectacularSwaggerSplitView
from rest_framework.routers import DefaultRouter

from compliance.api import checks, rules
from facilities import api as facilities

api = DefaultRouter()
api.include_format_suffixes = False
api.register("facilities", facilities.FacilityViewSet)
api.register("uploads", checks.UploadViewSet)
api.register("runs", checks.RunViewSet)
api.register("rules", rules.RuleViewSet, basename="rule")

urlpatterns = [
    path("", include("core.urls")),
    path("", include("facilities.urls")),
    path("", include("compliance.urls")),
    path("api/v1/", include((api.urls, "api"))),
    path("api/schema/", SpectacularAPIView.as_view(), name="schema"),
    path("api/docs/", SpectacularSwaggerSplitView.as_view(), name="api-docs"),
]
