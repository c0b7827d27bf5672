from compliance.models import Run
from tests.config.routes.people import (
    ANY_PROVIDER,
    AUTHORITY,
    PROVIDER,
    READERS,
    SIGNED_IN,
    STAFF,
)

ROUTES = {
    "uploads": (STAFF, None),
    "upload": (READERS, None, "upload"),
    "batch": (READERS, None, "batch"),
    "upload-choose": (ANY_PROVIDER, None),
    "upload-new": (PROVIDER, PROVIDER, "facility"),
    "upload-file": (READERS, None, "upload"),
    "upload-check": (set(), PROVIDER, "upload"),
    "upload-void": (PROVIDER, PROVIDER, "upload"),
    "upload-review": (AUTHORITY, AUTHORITY, "upload"),
    "runs": (STAFF, None),
    "run": (READERS, None, "run"),
    "run-pdf": (READERS, None, "run"),
    "run-csv": (READERS, None, "run"),
    "run-plot": (READERS, None, "run", "one"),
    "result": (READERS, None, "result"),
    "api:upload-list": (SIGNED_IN, ANY_PROVIDER),
    "api:upload-detail": (READERS, None, "upload"),
    "api:upload-file": (READERS, None, "upload"),
    "api:upload-check": (set(), PROVIDER, "upload"),
    "api:upload-void": (set(), PROVIDER, "upload"),
    "api:upload-review": (set(), AUTHORITY, "upload"),
    "api:run-list": (SIGNED_IN, None),
    "api:run-detail": (READERS, None, "run"),
    "api:run-pdf": (READERS, None, "run"),
    "api:run-csv": (READERS, None, "run"),
}


def arguments(users):
    run = Run.objects.exclude(plots=[]).get()
    return {
        "upload": run.upload_id,
        "batch": run.upload.batch,
        "run": run.pk,
        "result": run.results.first().pk,
        "one": 1,
    }
