"""Requests generated from the API's own description, the same ones in each run."""

import hypothesis
import pytest
import schemathesis
from django.core.signals import request_finished, request_started
from django.core.wsgi import get_wsgi_application
from django.db import close_old_connections

from core.models import Token


@pytest.fixture
def application(db):
    """The web application, kept on the test's connection as Django's own client keeps it."""
    for signal in (request_started, request_finished):
        signal.disconnect(close_old_connections)
    yield get_wsgi_application()
    for signal in (request_started, request_finished):
        signal.connect(close_old_connections)


def test_no_generated_request_is_a_server_error(application, people, commissioned):
    schema = schemathesis.openapi.from_wsgi("/api/schema/?format=json", application)
    tokens = [f"Token {Token.issue(user)}" for user in (people.manager, people.approver)]
    statuses = set()

    @hypothesis.settings(
        max_examples=3,
        derandomize=True,
        database=None,
        deadline=None,
        phases=[hypothesis.Phase.generate],
        suppress_health_check=list(hypothesis.HealthCheck),
    )
    @hypothesis.given(data=hypothesis.strategies.data())
    def send(operation, data):
        case = data.draw(operation.as_strategy())
        for token in tokens:
            status = case.call(headers={"Authorization": token}).status_code
            statuses.add(status)
            assert status < 500, case
            if status != 403:
                break

    for operation in (each.ok() for each in schema.get_all_operations()):
        if "{id}" not in operation.path:  # a generated id is seldom a record's
            send(operation)
    assert {200, 400} <= statuses


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("[" * 50_000, "nested too deeply"),
        (r'{"kind": "\ud800"}', "surrogate"),
        ('{"transmitters": {"a": 1}}', "list of short texts"),
    ],
    ids=["depth", "surrogate", "pairs for a list"],
)
def test_odd_json_is_refused_with_its_cause(people, localizer, api_of, body, cause):
    address = f"/api/v1/facilities/{localizer.pk}/"
    response = api_of(people.engineer).patch(address, body, content_type="application/json")
    assert response.status_code == 400
    assert cause in response.text
