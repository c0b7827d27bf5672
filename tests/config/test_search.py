from datetime import date

import pytest


@pytest.fixture
def find(browser_of):
    return lambda user, text: browser_of(user).get("/search/", {"q": text}).text


def test_one_box_finds_facilities_findings_and_rules(people, localizer, keep, find):
    finding = keep(
        "findings",
        people.inspector,
        provider=localizer.provider,
        title="No standby power",
        clause="reg 20",
        severity="major",
        due=date(2026, 7, 1),
        evidence="Seen on site",
    )
    for text, address in {
        "secret loc": localizer.get_absolute_url(),
        "standby": finding.get_absolute_url(),
        f"Finding {finding.pk}": finding.get_absolute_url(),
        "localizer sch 3 para 5(2)": "/rules/ug-nav-2022/localizer.",
    }.items():
        assert f'href="{address}' in find(people.inspector, text)
        is_found = f'href="{address}' in find(people.other_engineer, text)
        assert is_found == address.startswith("/rules/")


@pytest.mark.parametrize("text", ["<b>no such words</b>", "\0zzz%", "finding " + "9" * 40])
def test_odd_text_finds_nothing(people, find, text):
    page = find(people.applicant, text)
    assert "Nothing has all those words" in page
    assert "<b>no" not in page
