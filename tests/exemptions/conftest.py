from datetime import UTC, date, datetime

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from exemptions.records import applications
from exemptions.services import drafts, filing
from tests.exemptions.samples import PARTICULARS, SENT


@pytest.fixture
def apply(people, localizer):
    """Files an application, by default the manager's for the localizer, with lawful notice."""

    def submit(by=None, rulebook="ug-nav-2022", **values):
        draft = drafts.blank(by or people.manager, rulebook)
        file = SimpleUploadedFile("risk-secret.txt", b"risk")
        typed = PARTICULARS | {"facility": localizer.pk} | values
        assert drafts.fill(draft, typed, {"risk_assessment": [file]}) == []
        return filing.submit(draft)

    return submit


@pytest.fixture
def take(people):
    """Takes steps with usual values, each as the lowest role that may."""

    def run(application, names, by=None, **values):
        for name in names.split():
            step = applications.steps[name]
            users = (people.inspector, people.approver, people.manager)
            user = by or next(each for each in users if each.may[step.action])
            sent = SENT.get(name, {}) | values
            application = applications.take_step(name, application.pk, user, sent)
        return application

    return run


@pytest.fixture
def emergency(apply, take):
    """Evaluated, on 15 June."""
    application = apply(first_day=date(2026, 6, 15), emergency_reasons="Lightning")
    return take(application, "record-fee accept evaluate")


@pytest.fixture
def consulted(apply, take):
    """Published everywhere and evaluated; comments are open until 1 July."""
    application = take(apply(), "record-fee accept consult evaluate")
    for medium in ("gazette", "aic", "newspaper"):
        application = take(application, "record-publication", medium=medium)
    return application


@pytest.fixture
def on_day(clock):
    return lambda month, day, year=2026: clock.move_to(datetime(year, month, day, 12, tzinfo=UTC))
