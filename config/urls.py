from django.urls import include, path
from django.views.decorators.cache import cache_page
from drf_spectacular.views import SpectacularAPIView, SpectacularSwaggerSplitView
from rest_framework.routers import DefaultRouter

import compliance.urls
import exemptions.urls
from config.search import Search
from core.records import registry
from core.records.api import viewset_of
from core.records.urls import urls_of

api = DefaultRouter()
api.include_format_suffixes = False
for slug, record_type in registry.items():
    api.register(slug, viewset_of(record_type))
for slug, viewset in (compliance.urls.resources | exemptions.urls.resources).items():
    api.register(slug, viewset, getattr(viewset, "route_name", None))

urlpatterns = [
    path("", include("core.urls")),
    path("", include("core.accounts.urls")),
    *(url for record_type in registry.values() for url in urls_of(record_type)),
    path("", include(compliance.urls)),
    path("", include(exemptions.urls)),
    path("search/", Search.as_view(), name="search"),
    path("api/v1/", include((api.urls, "api"))),
    path("api/schema/", cache_page(600)(SpectacularAPIView.as_view()), name="schema"),
    path(
        "api/docs/",
        SpectacularSwaggerSplitView.as_view(template_name="core/api_docs.html"),
        name="api-docs",
    ),
]
