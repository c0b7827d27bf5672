"""Submitted applications, for the applicant and the authority."""

from typing import Any

from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext as _

from core import evidence
from core.records import display, views
from exemptions.models import Application, Comment
from exemptions.records import applications
from exemptions.services import decisions, disqualification, papers, progress, publicity
from exemptions.services.drafts import may_renew

_SELDOM = (
    "note",
    "disqualify",
    "lift",
    "withdraw",
    "appeal",
    "suspend",
    "cancel",
    "refuse-emergency",
)


class ApplicationPage(views.RecordPage):
    action = "read_applications"
    type = applications


class ApplicationList(ApplicationPage, views.List):
    def table(self, records: Any) -> Any:
        return display.table_of(self.type, records, self.user, without="provider")

    def show(self, template: str, **context: Any) -> HttpResponse:
        return super().show("exemptions/list.html", **context)


class TakeStep(ApplicationPage, views.TakeStep):
    pass


class Status(ApplicationPage):
    def get(self, request: HttpRequest, pk: int) -> HttpResponse:
        application: Application = self.record(pk)
        is_authority, steps = self.user.may["inspect"], self.type.steps_for(application, self.user)
        turn, next_step = progress.next_step(application)
        done = {
            "consult": application.comments_close,
            "record-publication": not publicity.awaited_media(application),
            "moderate": not application.comments.filter(state=Comment.State.WAITING).exists(),
            "publish-decision": application.decision_summary,
            "evaluate": application.stage == Application.Stage.EVALUATED,
        }
        seldom = [*_SELDOM, *(name for name in done if done[name])]
        comments = application.comments.all()
        context = {
            "title": _("Application {application}").format(application=application),
            "application": application,
            "standing": progress.standing(application).html(),
            "turn": turn,
            "is_own_turn": turn == (progress.AUTHORITY if is_authority else progress.APPLICANT),
            "next_step": next_step,
            "steps": {name: step for name, step in steps.items() if name not in seldom},
            "other_steps": {name: step for name, step in steps.items() if name in seldom},
            "may_renew": self.user.may["apply"] and may_renew(application),
            "terms": papers.terms_of(application.decision),
            "versions": application.versions.reverse(),
            "events": application.events_for(self.user).reverse(),
            "comments": comments
            if is_authority
            else comments.filter(state=Comment.State.PUBLISHED),
        }
        if is_authority:
            context |= {
                "evaluation": application.evaluations.last(),
                "has_evaluated": decisions.has_evaluated(application, self.user),
                "disqualified": disqualification.own(application).last(),
            }
        return render(request, "exemptions/application.html", context)


class PaperPdf(ApplicationPage):
    def get(self, request: HttpRequest, pk: int, paper: int) -> HttpResponseBase:
        found = get_object_or_404(self.record(pk).papers, pk=paper)
        pdf = papers.download(found, self.user)
        return pdf or render(request, "compliance/pdf_pending.html", status=202)


class Attachment(ApplicationPage):
    def get(self, request: HttpRequest, pk: int, digest: str) -> HttpResponseBase:
        return attachment(self.record(pk), digest)


def attachment(application: Application, digest: str) -> HttpResponseBase:
    for version in application.versions.all():
        for file in version.files:
            if file["sha256"] == digest:
                return evidence.download(digest, file["name"])
    raise Http404
