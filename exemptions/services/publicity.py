"""Publishing summaries, and the public's comments."""

from datetime import date, datetime

from django.utils import formats, timezone
from django.utils.translation import gettext as _

from compliance.engine.procedure import Publishing
from core.errors import Refusal
from core.models import User, writing
from core.notices import authority_of, notify
from exemptions.models import Application, Comment, Publication
from exemptions.procedures import unpublished
from exemptions.services import papers
from exemptions.services.history import record

Stage = Application.Stage


def proposed_summary(application: Application) -> str:
    limit = application.alternative_limit
    return application.summary or (
        f"{application.holder} applies for {application.equipment} to be exempt from "
        f"{papers.day(application.first_day)} to {papers.day(application.last_day)}."
        + (f" It proposes to keep to this limit instead: {limit}." if limit else "")
    )


def consult(application: Application, user: User, summary: str, closes: datetime) -> None:
    """Opens the comment period, or extends it."""
    if closes <= max(timezone.now(), application.comments_close or timezone.now()):
        raise Refusal(_("comments must close in the future, and no sooner than was announced"))
    step = "Comment period extended" if application.comments_close else "Published for comment"
    application.summary, application.comments_close = summary, closes
    application.stage = Stage.CONSULTING  # an evaluation is made again, with the new comments
    until = formats.date_format(closes.astimezone(application.authority.zone), "DATETIME_FORMAT")
    record(application, user, step, f"Comments close on {until}.")
    papers.issue_notice(
        application, "Notice of application", {"Summary": summary, "Comments close": until}
    )


def publish_decision(application: Application, user: User, summary: str) -> None:
    application.decision_summary = summary
    record(application, user, "Decision published on the public register", summary)
    papers.issue_notice(application, "Gazette notice", {"Evaluation and decision": summary})


def awaited_media(application: Application) -> list[str]:
    """Where the law still wants the decision published or, before one, the application."""
    spec, decision = application.procedure.spec, application.decision
    duty = spec.consultation if application.needs_consultation else None
    if decision:
        duty = (application.is_emergency and spec.emergency_decision) or spec.decision
    used = application.publications.filter(decision=decision).values_list("medium", flat=True)
    return unpublished(duty or Publishing(), set(used), bool(decision and decision.widely_felt))


def record_publication(
    application: Application, user: User, medium: str, on: date, issue: str
) -> None:
    decision, closes = application.decision, application.comments_close
    earliest = decision.on if decision else application.since or application.filed_on
    if not earliest <= on <= application.today:
        raise Refusal(
            _("the day must lie between {day} and today").format(day=papers.day(earliest))
        )
    if not decision and closes and on > application.authority.day_of(closes):
        raise Refusal(_("it appeared after comments closed: extend the comment period first"))
    publication = Publication.objects.create(
        application=application, decision=decision, medium=medium, on=on, issue=issue
    )
    record(application, user, "Publication recorded", f"{publication}.")


@writing()
def take_comment(comment: Comment, application_id: int) -> None:
    comment.application = application = Application.objects.get(pk=application_id)
    if not application.takes_comments:
        raise Refusal(_("the comment period is closed"))
    is_first_waiting = not application.comments.filter(state=Comment.State.WAITING).exists()
    comment.save()
    if is_first_waiting:
        text = f"Comments on {application} wait to be moderated."
        notify(authority_of(application.authority), text, application.get_absolute_url())


def moderate(application: Application, user: User, **states: str) -> None:
    """`states` are by `comment_ID`. A comment that came in since is left waiting."""
    for comment in application.comments.all():
        if state := states.get(f"comment_{comment.pk}"):
            comment.state = state
            comment.save()
    record(application, user, "Comments moderated", internal=True)
