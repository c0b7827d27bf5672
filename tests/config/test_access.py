"""Every route, as a stranger and as each user. A route that `routes/` lacks fails the test."""

import re

from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import transaction
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse

from tests.config.routes import accounts, exemptions, operations, records, uploads
from tests.config.routes.people import ANYONE, READERS
from tests.config.stock import stock

AREAS = (accounts, exemptions, operations, records, uploads)
ROUTES = {name: route for area in AREAS for name, route in area.ROUTES.items()}


def route_names(patterns, prefix=""):
    for pattern in patterns:
        if isinstance(pattern, URLResolver):
            namespace = f"{pattern.namespace}:" if pattern.namespace else ""
            yield from route_names(pattern.url_patterns, prefix + namespace)
        else:
            yield prefix + pattern.name


def test_every_route_is_listed():
    assert set(route_names(get_resolver().url_patterns)) == set(ROUTES)


def test_each_route_lets_in_whom_it_should(work):
    users, wrong = stock(), []
    work()
    found = {key: value for area in AREAS for key, value in area.arguments(users).items()}
    for who in sorted(ANYONE):
        client, start = Client(), transaction.savepoint()
        if who != "stranger":
            client.force_login(users[who])
        for method, column in (("get", 0), ("post", 1)):
            for name, route in ROUTES.items():
                if route[column] is None:
                    continue
                response = getattr(client, method)(
                    reverse(name, args=[found[a] for a in route[2:]])
                )
                to_sign_in = response.headers.get("Location", "").startswith(reverse("login"))
                let_in = response.status_code not in (401, 403, 404, 405) and not to_sign_in
                content = response.getvalue()
                if let_in != (who in route[column]):
                    wrong.append(f"{who}: {method} {name}: {response.status_code}")
                if who not in READERS and re.search(rb"Lakeside|Demo senior|A-1041", content):
                    wrong.append(f"{who}: {method} {name} shows another organisation's record")
                if who not in ("manager", "approver") and b"Confidential" in content:
                    wrong.append(f"{who}: {method} {name} shows why a person is disqualified")
        transaction.savepoint_rollback(start)
    assert wrong == []


def test_writes_cannot_name_another_providers_facility(people, localizer, api_of):
    api = api_of(people.other_engineer)
    file = SimpleUploadedFile("a.csv", b"depth_90\n20\n")
    assert api.post("/api/v1/uploads/", {"facility": localizer.pk, "file": file}).status_code == 400
    assert api.patch(f"/api/v1/facilities/{localizer.pk}/", {"name": "Mine"}).status_code == 404
    assert not localizer.uploads.exists()
    entry = {"facility": localizer.pk, "type": "note", "at": "2026-01-01T00:00Z", "text": "x"}
    assert list(api.post("/api/v1/log-entries/", entry).json()) == ["facility"]


def test_lists_count_only_what_the_user_may_see(people, upload, api_of):
    upload("depth_90\n20\n")
    for resource in ("facilities", "uploads", "runs"):
        assert api_of(people.inspector).get(f"/api/v1/{resource}/").json()["count"] > 0
        for outsider in (people.other_engineer, people.foreign_approver, people.applicant):
            assert api_of(outsider).get(f"/api/v1/{resource}/").json()["count"] == 0
