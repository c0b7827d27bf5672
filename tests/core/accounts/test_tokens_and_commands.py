import io
import re

import pytest
from django.core.management import CommandError, call_command
from django.utils import timezone

from core.models import Token


def test_a_token_is_stored_hashed_and_stops_working(people, client):
    secret = Token.issue(people.engineer)

    def status():
        return client.get("/api/v1/runs/", headers={"Authorization": f"Token {secret}"}).status_code

    assert secret not in str(Token.objects.values().get())
    assert status() == 200
    Token.objects.update(expires=timezone.now())
    assert status() == 401


def test_a_deactivated_user_loses_the_api(people, api_of):
    api = api_of(people.engineer)
    people.engineer.is_active = False
    people.engineer.save()
    assert api.get("/api/v1/runs/").status_code == 401


def test_the_first_account_can_sign_in(db, client):
    out = io.StringIO()
    call_command("add_user", "first", role="approver", organisation="CAA", state="BW", stdout=out)
    password = re.search(r"password (\S+)", out.getvalue())[1]
    page = client.post("/login/", {"username": "first", "password": password}, follow=True)
    assert "all providers of BW" in page.text


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"role": "inspector", "organisation": "Provider", "state": "UG"}, "engineer or manager"),
        ({"role": "engineer"}, "Only an applicant"),
        ({"role": "engineer", "organisation": "New", "state": "ug"}, "two capitals"),
    ],
)
def test_a_role_must_fit_its_organisation(people, options, cause):
    with pytest.raises(CommandError, match=cause):
        call_command("add_user", "new", **options)
