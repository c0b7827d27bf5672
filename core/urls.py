from django.urls import path

from core.records.views import Index
from core.views import health, notices, trail

urlpatterns = [
    path("healthz", health.health, name="health"),
    path("notices/", notices.Notices.as_view(), name="notices"),
    path("records/", Index.as_view(), name="records"),
    path("trail/", trail.Trail.as_view(), name="trail"),
]
