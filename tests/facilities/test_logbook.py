from datetime import UTC, date, datetime, timedelta

import pytest
from django.core.exceptions import ValidationError

from compliance.models import Deadline
from facilities import logbook
from facilities.models import Facility
from facilities.reliability import History

START = datetime(2026, 1, 1, tzinfo=UTC)


def hour(count):
    return START + timedelta(hours=count)


def status():
    return Facility.objects.get().status


@pytest.fixture
def log(keep, commissioned):
    return lambda type, at, **more: keep(
        "log-entries", facility=commissioned, type=type, at=hour(at), text="x", **more
    )


def test_overlaps_are_merged_and_planned_outages_kept_apart():
    history = History(
        window=(hour(0), hour(1000)),
        planned=[(hour(100), hour(110)), (hour(505), hour(520))],
        unplanned=[(hour(-5), hour(2)), (hour(500), hour(506)), (hour(504), hour(508))],
        malfunctions=[(hour(501), hour(501)), (hour(700), hour(700)), (hour(2000), hour(2000))],
    )
    assert (history.unplanned_hours, history.planned_hours, history.operating) == (10, 22, 968)
    assert (history.outages, history.failures) == (2, 3)
    assert history.availability == pytest.approx(100 * 968 / 978)
    assert (history.mtbo, history.mtbf, history.repair_time) == (484, 968 / 3, 5)


def test_the_status_follows_removal_and_return(log, technician, commissioned):
    log("removal", 0, outage="unplanned")
    assert status() == "out of service"
    log("return", 3, person=technician)
    assert status() == "in service"
    assert logbook.history(commissioned).repair_time == 3


def test_only_an_authorised_person_returns_it_to_service(log, keep, technician):
    log("removal", 0, outage="planned")
    helper = keep("personnel", staff_number="T2", name="Helper")
    keep(
        "certificates",
        person=helper,
        number="2",
        ratings=["localizer"],
        valid_from=date(2025, 1, 1),
        valid_until=date(2027, 1, 1),
    )
    keep(
        "restrictions",
        person=technician,
        starts_on=date(2026, 1, 1),
        ends_on=date(2026, 1, 1),
        reason="x",
    )
    for person in (None, helper, technician):
        with pytest.raises(ValidationError, match=r"put (it|this equipment) into service"):
            log("return", 5, person=person)
    with pytest.raises(ValidationError, match="not authorised"):
        log("maintenance", 30, outage="planned", until=hour(31), person=helper)
    log("return", 24, person=technician)
    assert status() == "in service"


def test_a_correction_voids_an_entry_and_both_stay_visible(
    log, technician, people, browser_of, commissioned
):
    wrong = log("malfunction", 0, outage="unplanned")
    browser, address = browser_of(people.engineer), f"/log-entries/new/?voids={wrong.pk}"
    assert browser.get(address).context["form"]["outage"].value() == "unplanned"
    fields = {
        "facility": commissioned.pk,
        "type": "note",
        "at": "2026-01-01T00:00",
        "text": "It was the monitor.",
        "voids": wrong.pk,
    }
    assert "Name the person" in browser.post(address, fields).text
    fields["person"] = technician.pk
    browser.post(address, fields)
    assert (status(), logbook.history(commissioned).failures) == ("in service", 0)
    listed = browser.get("/api/v1/log-entries/?since=2026-01-01").json()["results"]
    assert [(each["type"], each["standing"]) for each in listed] == [
        ("note", None),
        ("malfunction", "void"),
    ]
    assert "void already" in browser.post(address, fields).text
    assert browser.patch(f"/api/v1/log-entries/{wrong.pk}/").status_code == 405


def test_a_serious_failure_is_due_until_it_is_reported(log, people, work):
    failure = log("malfunction", 0, serious=True)
    work()
    assert Deadline.objects.get(type="notice").is_overdue
    log("report", 5, reports=failure)
    log("malfunction", 0, serious=True, voids=failure)
    work()
    assert not Deadline.objects.filter(type="notice").exists()
    assert "serious failure" in people.inspector.notices.first().text


@pytest.mark.parametrize(("outages", "verdict"), [(0, "pass"), (11, "inconclusive"), (40, "fail")])
def test_the_logbook_feeds_the_continuity_rules(
    log, keep, commissioned, people, browser_of, work, outages, verdict
):
    """In 12,000 hours, against the 1,000 hours between outages of level 2."""
    keep("facilities", pk=commissioned.pk, facts=commissioned.facts | {"service_level": "2"})
    for number in range(outages):
        log("malfunction", 50 * number, outage="unplanned", until=hour(50 * number + 1))
    browser_of(people.engineer).post(f"/facilities/{commissioned.pk}/continuity/")
    work()
    results = commissioned.uploads.first().runs.get().results.all()
    assert {(r.parameter, r.verdict) for r in results} == {
        ("mtbo", verdict),
        ("continuity_15s", verdict),
    }
