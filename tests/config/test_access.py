"""Every route, as a stranger and as each user. A route that is not listed here fails the test."""

import re

from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import transaction
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse

from compliance.models import Attachment, Deadline, FindingEvent, Run, Statement
from compliance.services import adoptions
from core.models import Token
from core.records import registry
from tests.compliance.test_adoptions import NEW_RULEBOOK
from tests.config.stock import stock

PROVIDER = {"engineer", "manager"}
AUTHORITY = {"inspector", "approver"}
READERS = PROVIDER | AUTHORITY
ANY_PROVIDER = PROVIDER | {"other-engineer"}
STAFF = READERS | {"other-engineer", "foreign-approver"}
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
    "notices": (SIGNED_IN, SIGNED_IN),
    "records": (STAFF, None),
    "navaids": (ANY_PROVIDER, ANY_PROVIDER),
    "facility-continuity": (set(), PROVIDER, "facility"),
    "trends": (READERS, None, "facility"),
    "statement-new": (READERS, READERS, "facility"),
    "statement": (READERS, None, "statement"),
    "checklist": (AUTHORITY, None, "audit"),
    "audit-report": (READERS, None, "audit"),
    "audit-pack": (READERS, None, "audit"),
    "item-answer": (set(), AUTHORITY, "item"),
    "item-attach": (set(), AUTHORITY, "item"),
    "attachment": (AUTHORITY, None, "attachment"),
    "event-file": (READERS, None, "event"),
    "deadlines": (STAFF, None),
    "calendar": (STAFF, STAFF),
    "calendar-file": (STAFF, None),
    "calendar-feed": (set(), None, "api token"),
    "recording-gaps": (STAFF, None),
    "api:deadline-list": (SIGNED_IN, None),
    "api:deadline-detail": (READERS, None, "deadline"),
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
    "run-plot": (READERS, None, "run", "one"),
    "result": (READERS, None, "result"),
    "rules": (SIGNED_IN, None),
    "rule": (SIGNED_IN, None, "key", "rule"),
    "compare": (SIGNED_IN, None),
    "rulebooks": (SIGNED_IN, None),
    "rulebook": (SIGNED_IN, None, "key"),
    "rulebook-files": (SIGNED_IN, None, "key"),
    "adoption": (AUTHORITY, None, "adoption"),
    "adoption-new": ({"approver", "foreign-approver"}, {"approver", "foreign-approver"}),
    "adoption-activate": (set(), {"approver"}, "adoption"),
    "adoption-preview": (set(), {"approver"}, "adoption"),
    "api:api-root": (SIGNED_IN, None),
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


MANAGER, APPROVERS = {"manager"}, {"approver", "foreign-approver"}
# By model: who may add one, and whether it can be edited and can have a file.
RECORDS = {
    "site": (ANY_PROVIDER, "edit"),
    "facility": (ANY_PROVIDER, "edit"),
    "changenotice": (ANY_PROVIDER, "edit"),
    "aircraftaddress": (ANY_PROVIDER, "edit"),
    "logentry": (ANY_PROVIDER, ""),
    "instrument": (ANY_PROVIDER, "edit"),
    "calibration": (ANY_PROVIDER, "edit file"),
    "periodiccheck": (ANY_PROVIDER, "edit"),
    "recording": (ANY_PROVIDER, "edit file"),
    "person": (MANAGER, "edit"),
    "training": (MANAGER, "edit file"),
    "certificatechange": (MANAGER, "edit"),
    "document": (MANAGER, "file"),
    "certificate": (MANAGER | APPROVERS, "edit file"),
    "restriction": (MANAGER | APPROVERS, "edit"),
    "providercertificate": (APPROVERS, "edit"),
    "hold": (MANAGER | APPROVERS | AUTHORITY, "edit"),
    "disposal": (set(), ""),
    "audit": (APPROVERS | AUTHORITY, "edit"),
    "finding": (APPROVERS | AUTHORITY, "edit file"),
    "grantedwaiver": (APPROVERS, "edit file"),
}
STEPS = {
    "facility": ("withdraw", MANAGER),
    "periodiccheck": ("approve", {"approver"}),
    "certificatechange": ("reissue", {"approver"}),
    "document": ("dispose", MANAGER),
    "recording": ("dispose", MANAGER),
    "audit": ("refresh", AUTHORITY),
    "finding": ("submit-plan", MANAGER),
}
for model, (writers, features) in RECORDS.items():
    editors = AUTHORITY if model == "hold" else writers & READERS  # this hold is the authority's
    ROUTES |= {
        model: (READERS, None, model),
        f"{model}-list": (STAFF, None),
        f"api:{model}-list": (SIGNED_IN, writers),
        f"api:{model}-detail": (READERS, None, model),
    }
    if writers:
        ROUTES |= {f"{model}-{page}": (writers, writers) for page in ("new", "import")}
    if "edit" in features:
        ROUTES[f"{model}-edit"] = editors, editors, model
    if "file" in features:
        ROUTES |= {f"{api}{model}-file": (READERS, None, model) for api in ("", "api:")}
    if model in STEPS:
        takers = STEPS[model][1]
        ROUTES[f"{model}-step"] = takers, takers, model, f"{model} step"
        ROUTES[f"api:{model}-step"] = set(), takers, model, f"{model} step"


def route_names(patterns, prefix=""):
    for pattern in patterns:
        if isinstance(pattern, URLResolver):
            namespace = f"{pattern.namespace}:" if pattern.namespace else ""
            yield from route_names(pattern.url_patterns, prefix + namespace)
        else:
            yield prefix + pattern.name


def test_every_route_is_listed():
    assert set(route_names(get_resolver().url_patterns)) == set(ROUTES)


def arguments_by_name(users):
    run = Run.objects.exclude(plots=[]).get()
    files = [SimpleUploadedFile(name, text.encode()) for name, text in NEW_RULEBOOK.items()]
    found = {
        "upload": run.upload_id,
        "batch": run.upload.batch,
        "run": run.pk,
        "result": run.results.first().pk,
        "one": 1,
        "api token": Token.issue(users["engineer"]),
        "token": users["engineer"].tokens.get().pk,
        "key": "ug-nav-2022",
        "rule": "localizer.depth.90",
        "adoption": adoptions.load(users["approver"], files).pk,
        "statement": Statement.objects.create(facility=run.facility, as_of=run.on).pk,
        "attachment": Attachment.objects.get().pk,
        "item": Attachment.objects.get().item_id,
        "event": FindingEvent.objects.exclude(file_name="").get().pk,
        "deadline": Deadline.objects.first().pk,
    }
    for each in registry.values():
        records = each.model.objects.order_by("pk")
        found[each.name] = (records.exclude(file_name="") if each.has_file else records).first().pk
    return found | {f"{model} step": name for model, (name, _) in STEPS.items()}


def test_each_route_lets_in_whom_it_should(work):
    users, wrong = stock(), []
    work()
    found = arguments_by_name(users)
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
