"""Every route, as a stranger and as each user. A route that is not listed here fails the test."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import URLResolver, get_resolver, reverse

from compliance.services import adoptions
from core.models import Token
from tests.compliance.test_adoptions import NEW_RULEBOOK

PROVIDER = {"engineer", "manager"}
AUTHORITY = {"inspector", "approver"}
READERS = PROVIDER | AUTHORITY
ANY_PROVIDER = PROVIDER | {"other_engineer"}
STAFF = READERS | {"other_engineer", "foreign_approver"}
SIGNED_IN = STAFF | {"applicant"}
ANYONE = SIGNED_IN | {"stranger"}

# Route name: who may GET, who may POST, and the records that fill its address.
ROUTES = {
    "health": (ANYONE, None),
    "login": (ANYONE, None),
    "schema": (ANYONE, None),
    "api-docs": (ANYONE, None),
    "logout": (set(), None),
    "home": (SIGNED_IN, None),
    "account": (SIGNED_IN, SIGNED_IN),
    "password": (SIGNED_IN, SIGNED_IN),
    "token-revoke": (set(), {"engineer"}, "token"),
    "trail": (STAFF, None),
    "facilities": (STAFF, None),
    "facility": (READERS, None, "facility"),
    "facility-new": (ANY_PROVIDER, ANY_PROVIDER),
    "facility-edit": (PROVIDER, PROVIDER, "facility"),
    "uploads": (STAFF, None),
    "upload": (READERS, None, "upload"),
    "batch": (READERS, None, "batch"),
    "upload-choose": (ANY_PROVIDER, None),
    "upload-new": (PROVIDER, PROVIDER, "facility"),
    "upload-file": (READERS, None, "upload"),
    "upload-check": (set(), PROVIDER, "upload"),
    "runs": (STAFF, None),
    "run": (READERS, None, "run"),
    "run-pdf": (READERS, None, "run"),
    "run-csv": (READERS, None, "run"),
    "run-plot": (READERS, None, "trace", "one"),
    "result": (READERS, None, "result"),
    "rules": (SIGNED_IN, None),
    "rule": (SIGNED_IN, None, "key", "rule"),
    "compare": (SIGNED_IN, None),
    "rulebooks": (SIGNED_IN, None),
    "rulebook": (SIGNED_IN, None, "key"),
    "rulebook-files": (SIGNED_IN, None, "key"),
    "adoption": (AUTHORITY, None, "adoption"),
    "adoption-new": ({"approver", "foreign_approver"}, {"approver", "foreign_approver"}),
    "adoption-activate": (set(), {"approver"}, "adoption"),
    "adoption-preview": (set(), {"approver"}, "adoption"),
    "api:api-root": (SIGNED_IN, None),
    "api:facility-list": (SIGNED_IN, ANY_PROVIDER),
    "api:facility-detail": (READERS, None, "facility"),
    "api:upload-list": (SIGNED_IN, ANY_PROVIDER),
    "api:upload-detail": (READERS, None, "upload"),
    "api:upload-file": (READERS, None, "upload"),
    "api:upload-check": (set(), PROVIDER, "upload"),
    "api:run-list": (SIGNED_IN, None),
    "api:run-detail": (READERS, None, "run"),
    "api:run-pdf": (READERS, None, "run"),
    "api:run-csv": (READERS, None, "run"),
    "api:rule-list": (SIGNED_IN, None),
    "api:rule-detail": (SIGNED_IN, None, "rule"),
}


def route_names(patterns, prefix=""):
    for pattern in patterns:
        if isinstance(pattern, URLResolver):
            namespace = f"{pattern.namespace}:" if pattern.namespace else ""
            yield from route_names(pattern.url_patterns, prefix + namespace)
        else:
            yield prefix + pattern.name


def test_every_route_is_listed():
    assert set(route_names(get_resolver().url_patterns)) == set(ROUTES)


@pytest.fixture
def records(people, localizer, upload):
    from config.demo.signals import approach_trace

    sent = upload("parameter,value\ndepth_90,25\n")
    Token.issue(people.engineer)
    files = [SimpleUploadedFile(name, text.encode()) for name, text in NEW_RULEBOOK.items()]
    return {
        "facility": localizer.pk,
        "upload": sent.pk,
        "batch": sent.batch,
        "run": sent.runs.get().pk,
        "result": sent.runs.get().results.first().pk,
        "trace": upload(approach_trace()).runs.get().pk,
        "one": 1,
        "token": people.engineer.tokens.get().pk,
        "key": "ug-nav-2022",
        "rule": "localizer.depth.90",
        "adoption": adoptions.load(people.approver, files).pk,
    }


@pytest.mark.parametrize("who", sorted(ANYONE))
def test_each_route_lets_in_whom_it_should(who, people, records, client):
    if who != "stranger":
        client.force_login(getattr(people, who))
    wrong = []
    for method in ("get", "post"):
        for name, (may_get, may_post, *arguments) in ROUTES.items():
            allowed = may_get if method == "get" else may_post
            if allowed is None:
                continue
            response = getattr(client, method)(reverse(name, args=[records[a] for a in arguments]))
            to_sign_in = response.headers.get("Location", "").startswith(reverse("login"))
            let_in = response.status_code not in (401, 403, 404, 405) and not to_sign_in
            if let_in != (who in allowed):
                wrong.append(f"{method} {name}: {response.status_code}")
            if who not in READERS and b"secret loc" in response.getvalue().lower():
                wrong.append(f"{method} {name} shows another organisation's record")
    assert wrong == []


def test_writes_cannot_name_another_providers_facility(people, localizer, api_of):
    api = api_of(people.other_engineer)
    file = SimpleUploadedFile("a.csv", b"depth_90\n20\n")
    assert api.post("/api/v1/uploads/", {"facility": localizer.pk, "file": file}).status_code == 400
    assert api.patch(f"/api/v1/facilities/{localizer.pk}/", {"name": "Mine"}).status_code == 404
    assert not localizer.uploads.exists()


def test_lists_count_only_what_the_user_may_see(people, records, api_of):
    for resource in ("facilities", "uploads", "runs"):
        assert api_of(people.inspector).get(f"/api/v1/{resource}/").json()["count"] > 0
        for outsider in (people.other_engineer, people.foreign_approver, people.applicant):
            assert api_of(outsider).get(f"/api/v1/{resource}/").json()["count"] == 0
