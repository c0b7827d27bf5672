from django.urls import URLPattern, path
from django.utils.module_loading import import_string

from core.records import views
from core.records.import_page import Import
from core.records.types import RecordType


def urls_of(type: RecordType) -> list[URLPattern]:
    """Named after the model: `instrument` is one, and `instrument-list` all of them."""
    writable = type.write_action is not None
    pages = [
        ("", "list", views.List, True),
        ("new/", "new", views.Edit, writable),
        ("import/", "import", Import, writable),
        ("<int:pk>/", "", views.Detail, True),
        ("<int:pk>/edit/", "edit", views.Edit, writable and type.changeable),
        ("<int:pk>/file/", "file", views.Attachment, type.has_file),
        ("<int:pk>/steps/<slug:name>/", "step", views.TakeStep, bool(type.steps)),
    ]
    return [
        path(
            f"{type.slug}/{route}",
            (import_string(type.pages[page]) if page in type.pages else view).as_view(type=type),
            name=f"{type.name}-{page}".removesuffix("-"),
        )
        for route, page, view, exists in pages
        if exists
    ]
