"""Sending files, and watching them being checked."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.db.models import Prefetch, QuerySet
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import reverse
from django_htmx.http import HttpResponseClientRedirect

from compliance.filters import UploadFilter
from compliance.forms import FacilityChoiceForm, UploadForm
from compliance.models import Run
from compliance.services import selectors, uploads
from compliance.services.checks import queue_check
from compliance.tables import UploadTable
from core import evidence
from core.errors import Refusal
from core.views.base import ListPage, Page
from facilities.models import Facility
from measurements.models import Upload
from measurements.parameters import get_catalogue

_UPLOADS = Upload.objects.select_related("facility", "job", "uploaded_by").prefetch_related(
    Prefetch("runs", Run.objects.defer("details", "facts"))
)


def go_to(request: HttpRequest, address: str) -> HttpResponse:
    """A script is told the address, since following a redirect would use up the messages."""
    is_script = "HX-Request" in request.headers
    return HttpResponseClientRedirect(address) if is_script else redirect(address)


def lead_to(request: HttpRequest, sent: list[Upload]) -> HttpResponse:
    for upload in sent:
        if upload.is_repeat:
            day = upload.facility.provider.day_of(upload.created)
            text = f"This file was already sent on {day}, as {upload}. It counts once."
            messages.info(request, text)
    new = [upload for upload in sent if not upload.is_repeat]
    return go_to(
        request, reverse("batch", args=[new[0].batch]) if new else sent[0].get_absolute_url()
    )


class UploadList(ListPage):
    queryset = _UPLOADS
    table_class = UploadTable
    filterset_class = UploadFilter
    extra_context = {"title": "Uploads", "empty": "No upload matches, or none has been sent."}


class ChooseFacility(Page):
    action = "upload"

    def get(self, request: HttpRequest) -> HttpResponse:
        form = FacilityChoiceForm(self.user, request.GET or None)
        if form.is_valid():
            return redirect("upload-new", form.cleaned_data["facility"].pk)
        has_facilities = Facility.objects.restrict(self.user).exists()
        return render(
            request,
            "compliance/upload_choose.html",
            {"form": form, "has_facilities": has_facilities},
        )


class NewUpload(Page):
    action = "upload"

    def get(self, request: HttpRequest, pk: int) -> HttpResponse:
        facility = self.find(Facility.objects, pk)
        return self._show(request, facility, UploadForm(facility))

    def post(self, request: HttpRequest, pk: int) -> HttpResponse:
        facility = self.find(Facility.objects, pk)
        form = UploadForm(facility, request.POST, request.FILES)
        if form.is_valid():
            try:
                sent = uploads.accept(
                    facility, form.cleaned_data["files"], self.user, **form.options()
                )
                return lead_to(request, sent)
            except Refusal as refusal:
                form.add_error("files", f"{refusal}.")
        return self._show(request, facility, form, status=400)

    def _show(
        self, request: HttpRequest, facility: Facility, form: UploadForm, status: int = 200
    ) -> HttpResponse:
        context = {"facility": facility, "form": form, "catalogue": get_catalogue(facility.kind)}
        return render(request, "compliance/upload_new.html", context, status=status)


class Progress(Page):
    """One upload, or all those sent together. It refreshes itself while any is pending."""

    def get(
        self, request: HttpRequest, pk: int | None = None, batch: UUID | None = None
    ) -> HttpResponse:
        visible: QuerySet[Upload] = _UPLOADS.restrict(self.user).order_by("id")
        rows: list[dict[str, Any]] = [
            {"upload": upload, "runs": selectors.latest_runs(upload)}
            for upload in (visible.filter(batch=batch) if batch else visible.filter(pk=pk or 0))
        ]
        if not rows:
            raise Http404
        runs = rows[0]["runs"]
        is_polling = "HX-Request" in request.headers
        if len(rows) == 1 and len(runs) == 1:
            return go_to(request, runs[0].get_absolute_url())
        context = {"rows": rows, "pending": sum(row["upload"].job.is_pending for row in rows)}
        return render(
            request, f"compliance/{'progress_rows' if is_polling else 'progress'}.html", context
        )


class CheckAgain(Page):
    action = "upload"

    def post(self, request: HttpRequest, pk: int) -> HttpResponse:
        return redirect(queue_check(self.find(Upload.objects, pk), self.user))


class Original(Page):
    def get(self, request: HttpRequest, pk: int) -> HttpResponseBase:
        upload = self.find(Upload.objects, pk)
        name = request.GET.get("name", upload.name)
        if name not in upload.files:
            raise Http404
        return evidence.download(upload.files[name], name)
