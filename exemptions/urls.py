from django.urls import path

from exemptions.api import ExemptionViewSet
from exemptions.views import applications, drafts, public

resources = {"exemptions": ExemptionViewSet}
urlpatterns = [
    path(f"exemptions/{route}", view.as_view(), name=name)
    for route, view, name in [
        ("", applications.ApplicationList, "application-list"),
        ("new/", drafts.Start, "application-new"),
        ("drafts/<int:pk>/<slug:page>/", drafts.Guide, "draft"),
        ("<int:pk>/", applications.Status, "application"),
        ("<int:pk>/steps/<slug:name>/", applications.TakeStep, "application-step"),
        ("<int:pk>/papers/<int:paper>/", applications.PaperPdf, "application-paper"),
        ("<int:pk>/files/<slug:digest>/", applications.Attachment, "application-file"),
    ]
]
urlpatterns += [
    path("register/", public.register, name="public-register"),
    path("register/check/", public.check_certificate, name="certificate-check"),
    path("register/<slug:reference>/", public.entry, name="register-entry"),
]
