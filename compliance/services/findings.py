"""What happens to a finding. `compliance.records.oversight` says who may do what, and when."""

from dataclasses import replace
from datetime import date, timedelta
from typing import Any

from django.db.models import Q, QuerySet

from compliance.models import Finding, FindingEvent, GrantedWaiver, Result, Run
from compliance.services.replay import replay
from compliance.services.selectors import current
from core import evidence
from core.errors import Refusal
from core.models import Organisation, User
from core.notices import authority_of, notify
from core.roles import AUTHORITY_ROLES, Role

State = Finding.State
MOST_ACTIONS = 6
# Days overdue, and who is told then.
_ESCALATIONS = ((1, Role.INSPECTOR), (30, Role.APPROVER))


def live(**filters: Any) -> QuerySet[Finding]:
    return Finding.objects.filter(ended_on=None, **filters)


def covering(result: Result) -> Finding | None:
    return live(
        facility=result.run.facility_id, rulebook_key=result.run.rulebook_key, rule=result.rule
    ).first()


def record(
    finding: Finding, user: User | None, step: str, text: str = "", file: Any = None, **more: Any
) -> None:
    """Saves the finding with the step that changed it, and tells the other side."""
    attached = {"file_name": file.name[-255:], "sha256": evidence.keep(file)} if file else {}
    finding.save()
    FindingEvent.objects.create(finding=finding, by=user, step=step, text=text, **attached, **more)
    sides = {False: finding.provider.users.all(), True: authority_of(finding.provider)}
    for is_authority, users in sides.items():
        if user and is_authority != (user.role in AUTHORITY_ROLES):
            notify(users, f"{step}. {finding}", finding.get_absolute_url())


def _move(finding: Finding, state: str, next_due: date | None = None) -> None:
    finding.state, finding.next_due, finding.escalation = state, next_due, 0
    finding.ended_on = None if finding.is_live else finding.provider.today()


def gather_failures(finding: Finding) -> None:
    """The failure that it was raised from, and any of that rule measured since."""
    assert finding.result
    alike = Result.objects.filter(
        run__facility=finding.facility,
        run__rulebook_key=finding.rulebook_key,
        run__on__gte=finding.result.run.on,
        rule=finding.rule,
    )
    finding.failures.add(*alike.filter(verdict="fail"))


def add_repeats(run: Run) -> None:
    for finding in live(facility=run.facility, rulebook_key=run.rulebook_key).exclude(rule=""):
        if failures := list(run.results.filter(rule=finding.rule, verdict="fail")):
            finding.failures.add(*failures)
            record(finding, None, "Failed again", f"In check {run.pk}, of {run.on}.")


def submit_plan(finding: Finding, user: User, cause: str, **rows: Any) -> None:
    actions = []
    for number in range(1, MOST_ACTIONS + 1):
        row = {name: rows.get(f"{name}_{number}") for name in ("action", "owner", "due")}
        if any(row.values()) and not all(row.values()):
            raise Refusal(f"action {number} needs what is done, its owner and its date")
        if row["due"]:
            actions.append(row | {"due": row["due"].isoformat()})
    if not actions:
        raise Refusal("a plan needs at least one action")
    _move(finding, State.SUBMITTED)
    record(finding, user, "Plan submitted", cause, actions=actions)


def _require_seen(finding: Finding, seen: int) -> FindingEvent:
    plan = finding.plan()
    if plan is None or plan.pk != seen:
        raise Refusal("the provider has sent another plan since you opened this page")
    return plan


def accept_plan(finding: Finding, user: User, plan: int, remarks: str = "") -> None:
    last_day = max(action["due"] for action in _require_seen(finding, plan).actions)
    _move(finding, State.ACCEPTED, date.fromisoformat(last_day))
    record(finding, user, "Plan accepted", remarks)


def return_plan(finding: Finding, user: User, plan: int, reason: str, due: date) -> None:
    _require_seen(finding, plan)
    _move(finding, State.OPEN, due)
    record(finding, user, "Plan returned", reason)


def show_done(finding: Finding, user: User, text: str, file: Any = None) -> None:
    _move(finding, State.DONE)
    record(finding, user, "Shown as done", text, file)


def reject_completion(finding: Finding, user: User, reason: str, due: date) -> None:
    _move(finding, State.ACCEPTED, due)
    record(finding, user, "Not accepted as done", reason)


def grounds_to_close(finding: Finding) -> str | None:
    """What shows a technical finding to be mended: for every transmitter that failed."""
    today = finding.provider.today()
    assert finding.facility
    for waiver in finding.facility.waivers.filter(
        rulebook_key=finding.rulebook_key, first_day__lte=today, last_day__gte=today
    ):
        if finding.rule in waiver.rules and all(
            _is_waived(waiver, result) for result in _last_failures(finding)
        ):
            return f"It is covered by {waiver}."
    mending = [_mending(result) for result in _last_failures(finding)]
    checks = sorted({each.run_id for each in mending if each})
    return f"It passed in check {', '.join(map(str, checks))}." if all(mending) else None


def _last_failures(finding: Finding) -> list[Result]:
    failures = finding.failures.select_related("run").order_by("run__on", "run")
    return list({result.transmitter: result for result in failures}.values())


def _is_waived(waiver: GrantedWaiver, failure: Result) -> bool:
    """An alternative limit covers it only if the reading lies inside that."""
    always = replace(waiver.for_engine(), first_day=date.min, last_day=date.max)
    results = replay(failure.run, parameter=failure.parameter, waivers=[always]).results
    return all(
        result.verdict in ("exempt", "pass") for result in results if result.rule == failure.rule
    )


def _mending(failure: Result) -> Result | None:
    failed = failure.run
    runs = current(
        Run.objects.filter(
            facility=failed.facility_id, rulebook_key=failed.rulebook_key, verdict="pass"
        )
    )
    if failed.upload_id:
        # A new measurement: the same file checked again under other facts mends nothing.
        later = Q(on__gt=failed.on) | Q(on=failed.on, upload__gt=failed.upload_id)
        runs = runs.filter(
            later, Q(upload__validity="valid") | Q(upload__form="outages", upload__validity="")
        )
    else:
        runs = runs.filter(upload=None, pk__gt=failed.pk)
    passes = Result.objects.filter(run__in=runs, rule=failure.rule, verdict__in=["pass", "exempt"])
    return (
        passes.filter(transmitter=failure.transmitter) if failure.transmitter else passes
    ).last()


def close(finding: Finding, user: User, remarks: str = "") -> None:
    grounds = grounds_to_close(finding) if finding.rule else ""
    if grounds is None:
        raise Refusal(
            "it closes only on a later passing check with valid evidence, or an exemption"
        )
    _move(finding, State.CLOSED)
    record(finding, user, "Closed", f"{grounds} {remarks}".strip())


def withdraw(finding: Finding, user: User, reason: str) -> None:
    _move(finding, State.WITHDRAWN)
    record(finding, user, "Withdrawn as raised in error", reason)


def enforce(finding: Finding, user: User, measure: str, text: str, file: Any = None) -> None:
    record(finding, user, f"Enforcement: {measure}", text, file)


def escalate(provider: Organisation) -> None:
    for finding in live(provider=provider, next_due__lt=provider.today()):
        assert finding.next_due
        owed = [
            role
            for days, role in _ESCALATIONS
            if provider.today() >= finding.next_due + timedelta(days)
        ]
        for role in owed[finding.escalation :]:
            finding.escalation += 1
            record(finding, None, f"Escalated to the {role}s", f"Overdue since {finding.next_due}.")
            text = f"{provider} is overdue since {finding.next_due}. {finding}"
            notify(authority_of(provider).filter(role=role), text, finding.get_absolute_url())
