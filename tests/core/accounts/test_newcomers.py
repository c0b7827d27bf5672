import re
import socket
from datetime import timedelta

import pytest
from django.core import mail

from config.demo import load_demo
from core.accounts.setup import greeting
from core.errors import Refusal
from core.models import Organisation, User
from tests.core.accounts.visitors import PASSWORD, Visitor, mailed_link

ADDRESS = "operator@example.org"


def register(email=ADDRESS, password=PASSWORD, **request):
    typed = {"name": "Operator", "email": email, "password": password, "role": "approver"}
    return Visitor().post("/account/register/", typed, **request)


def test_an_applicant_signs_in_only_after_confirming(people, trail):
    register("Operator@Example.org", HTTP_HOST="localhost:666")
    assert ":666" not in mail.outbox[0].body
    visitor = Visitor()
    visitor.sign_in(ADDRESS)
    assert not visitor.is_in
    assert ADDRESS in visitor.get(mailed_link(), follow=True).text
    visitor.sign_in(ADDRESS)
    later = Visitor()
    later.sign_in("OPERATOR@example.org")
    assert (visitor.is_in, later.is_in) == (True, True)
    user = User.objects.get(email=ADDRESS)
    assert (user.name, user.role, user.organisation) == ("Operator", "applicant", None)
    assert later.get(mailed_link()).status_code == 410
    assert ADDRESS in trail()


def test_registering_anothers_address_gains_nothing_when_they_open_the_link(people):
    register(password="the stranger's own")
    owner, stranger = Visitor(), Visitor()
    owner.get(mailed_link())
    owner.sign_in(ADDRESS)
    stranger.sign_in(ADDRESS, "the stranger's own")
    assert not User.objects.filter(email=ADDRESS).exists()
    register()
    owner.get(mailed_link())
    owner.sign_in(ADDRESS)
    assert owner.is_in


def test_a_confirmation_expires(people, clock):
    register()
    clock.shift(timedelta(hours=25))
    assert Visitor().get(mailed_link()).status_code == 410


def test_registering_does_not_say_who_has_an_account(engineer):
    pages = {register(email).text.replace(email, "") for email in (ADDRESS, engineer.email)}
    assert len(pages) == 1
    assert mailed_link() == "/account/reset/"


def test_registering_is_limited_by_client_and_by_mailbox(people):
    assert [register(f"{n}@example.org").status_code for n in range(11)] == [200] * 10 + [429]
    assert [register(REMOTE_ADDR=f"192.0.2.{n}").status_code for n in range(6)] == [200] * 5 + [429]
    assert len(mail.outbox) == 15


def test_a_mail_server_that_is_down_is_named_and_the_form_is_kept(people, settings):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
        settings.EMAIL_HOST, settings.EMAIL_PORT = deaf.getsockname()
        page = register().text
    assert "mail server did not take" in page
    assert f'value="{ADDRESS}"' in page


def founder(type, organisation=None):
    typed = {
        "organisation": organisation or type.title(),
        "name": "First",
        "email": f"{type}@example.org",
        "password": PASSWORD,
    }
    return {f"{type}-{name}": value for name, value in typed.items()}


def set_up(visitor, **typed):
    code = re.search(r"Set-up code: (\S+)", greeting())[1]
    common = {"code": code, "state": "ug", "time_zone": "Africa/Kampala"}
    return visitor.post("/setup/", common | typed)


@pytest.mark.parametrize(
    ("types", "roles"),
    [
        (["authority"], ["approver"]),
        (["provider"], ["manager"]),
        (["authority", "provider"], ["approver", "manager"]),
    ],
)
def test_an_empty_installation_is_set_up_once(db, trail, types, roles):
    visitor = Visitor()
    assert visitor.get("/", follow=True).request["PATH_INFO"] == "/setup/"
    assert register().url == "/setup/"
    set_up(visitor, **{n: v for type in types for n, v in founder(type).items()})
    assert "Invite" in visitor.get("/people/").text
    assert visitor.get("/").status_code == 200
    found = User.objects.values_list("role", "organisation__state", "organisation__time_zone")
    assert [*found] == [(role, "UG", "Africa/Kampala") for role in roles]
    assert Visitor().sign_in(f"{types[-1]}@example.org").url == "/"
    assert greeting() == ""
    assert Visitor().post("/setup/").status_code == 404
    trail()


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        (founder("authority") | {"code": "guess é"}, "not the code"),
        ({}, "or both"),
        (founder("authority") | {"provider-name": "Half"}, "required"),
        (founder("authority", "Same") | founder("provider", "Same"), "different names"),
    ],
)
def test_a_set_up_that_is_refused_stores_nothing(db, typed, cause):
    page = set_up(Visitor(), **typed).text
    assert cause in page
    assert greeting().split()[-1] not in Visitor().get("/setup/").text
    assert (Organisation.objects.count(), User.objects.count()) == (0, 0)


def test_demo_accounts_and_real_ones_never_meet(engineer, settings, tmp_path):
    settings.DATA = tmp_path
    (tmp_path / "demo-password").write_text("left behind")
    with pytest.raises(Refusal, match="real accounts"):
        load_demo()
    engineer.change(demo=True)  # as after restoring a demo's backup
    with pytest.raises(Refusal, match="is a demo's"):
        greeting()
    (tmp_path / "demo-password").unlink()
    assert Visitor().sign_in("engineer", load_demo().split()[-1]).url == "/"
