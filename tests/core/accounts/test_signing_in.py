from datetime import timedelta

import pytest
from django.core import mail

from core.models import Token
from tests.core.accounts.visitors import PASSWORD, Visitor, mailed_link, signed_in


def test_five_wrong_passwords_lock_the_account_for_a_while(engineer, clock, trail):
    visitor = Visitor()
    for wrong, let_in in [(4, True), (4, True), (5, False)]:
        for _ in range(wrong):
            visitor.sign_in("engineer", "wrong")
        fresh = Visitor(REMOTE_ADDR="192.0.2.9")
        fresh.sign_in("engineer")
        assert fresh.is_in == let_in
    assert "locked" in engineer.notices.get().text
    clock.shift(timedelta(minutes=16))
    visitor.sign_in("engineer")
    assert visitor.is_in
    assert "locked_until" in trail()


def test_a_refusal_does_not_say_who_has_an_account(engineer):
    def answer(name, password="wrong"):
        return Visitor().sign_in(name, password).context["form"].errors

    answers = [answer("nobody"), *(answer("engineer") for _ in range(5))]
    assert answers == [answer("engineer", PASSWORD)] * 6


def test_one_address_cannot_try_many_accounts_but_many_may_sign_in_from_it(engineer):
    assert {Visitor().sign_in("engineer").status_code for _ in range(31)} == {302}
    statuses = [Visitor().sign_in(f"user{n}").status_code for n in range(31)]
    assert statuses == [200] * 30 + [429]
    refused = Visitor().sign_in("engineer")
    assert "again in 15 minutes" in refused.text
    assert 0 < int(refused["Retry-After"]) <= 900


@pytest.mark.parametrize(("asked", "reached"), [("/runs/", "/runs/"), ("//example.org/", "/")])
def test_a_password_is_not_enough_with_a_second_factor(engineer, clock, trail, asked, reached):
    elsewhere, visitor = signed_in(engineer), Visitor()
    app, _ = signed_in(engineer).enrol()
    assert not elsewhere.is_in
    clock.shift(100)
    assert visitor.sign_in("engineer", next=asked).url == "/login/code/"
    assert not visitor.is_in
    assert visitor.get("/api/v1/runs/").status_code == 401
    assert visitor.post("/login/code/", {"code": app.code()}).url == reached
    assert visitor.is_in
    assert "two_factor_since" in trail(app.key)


def test_each_code_is_good_once(engineer, clock, trail):
    app, recovery = signed_in(engineer).enrol()

    def admits(code):
        visitor = Visitor()
        visitor.sign_in("engineer")
        visitor.post("/login/code/", {"code": code})
        return visitor.is_in

    clock.shift(100)
    code = app.code()
    tried = [
        code,
        code,
        f"{code[:3]} {code[3:]}",
        "é٣",
        recovery[0].upper(),
        recovery[0],
        recovery[1],
    ]
    assert [*map(admits, tried)] == [True, False, False, False, True, False, True]
    trail(*recovery)


def test_neither_the_password_nor_a_reset_buys_more_guesses_at_the_code(engineer, clock):
    app, _ = signed_in(engineer).enrol()
    clock.shift(100)
    visitor = Visitor()
    for _ in range(5):
        visitor.sign_in("engineer")
        visitor.post("/login/code/", {"code": "wrong"})
    visitor.post("/login/code/", {"code": app.code()})
    assert not visitor.is_in
    visitor.post("/account/reset/", {"email": engineer.email})
    visitor.post(mailed_link(), {"password": PASSWORD})
    assert not visitor.is_in
    assert visitor.sign_in("engineer").status_code == 200


@pytest.mark.parametrize("event", ["delay", "deactivation", "new password"])
def test_half_a_sign_in_lapses(engineer, clock, event):
    app, _ = signed_in(engineer).enrol()
    visitor = Visitor()
    visitor.sign_in("engineer")
    clock.shift(700 if event == "delay" else 100)
    if event != "delay":
        engineer.change(**{"is_active": False} if event == "deactivation" else {"password": "x"})
    assert visitor.post("/login/code/", {"code": app.code()}).url == "/login/"


def test_a_required_second_factor_holds_back_sessions_and_tokens_until_it_is_set_up(engineer):
    visitor, token = signed_in(engineer), {"Authorization": f"Token {Token.issue(engineer)}"}

    def statuses():
        by_token = Visitor().get("/api/v1/runs/", headers=token)
        return [r.status_code for r in (visitor.get("/"), visitor.get("/api/v1/runs/"), by_token)]

    engineer.organisation.requires_two_factor = True
    engineer.organisation.save()
    assert statuses() == [302, 403, 401]
    assert "code is wrong" in visitor.post("/account/two-factor/", {"code": "12345"}).text
    _, recovery = visitor.enrol()
    assert statuses() == [200, 200, 200]
    visitor.post("/account/two-factor/", {"code": "wrong", "off": ""})
    renewed = visitor.post("/account/two-factor/", {"code": recovery[0]}).context["codes"]
    visitor.post("/account/two-factor/", {"code": recovery[1], "off": ""})
    assert statuses() == [200, 200, 200]
    visitor.post("/account/two-factor/", {"code": renewed[0], "off": ""})
    assert statuses() == [302, 403, 401]


def test_a_reset_works_once_ends_sessions_and_unlocks(engineer, trail):
    visitor, elsewhere = Visitor(), signed_in(engineer)
    for _ in range(5):
        visitor.sign_in("engineer", "wrong")
    visitor.post("/account/reset/", {"email": "Engineer@example.org"})
    link = mailed_link()
    secret = link.split("/")[-2]
    as_token = {"Authorization": f"Token {secret}"}
    assert visitor.get("/api/v1/runs/", headers=as_token).status_code == 401
    assert "too common" in visitor.post(link, {"password": "password"}).text
    visitor.post(link, {"password": "a new one for me"})
    assert visitor.post(link, {"password": "and yet another"}).status_code == 410
    visitor.sign_in("engineer", "a new one for me")
    assert (visitor.is_in, elsewhere.is_in) == (True, False)
    trail(secret)


def test_a_reset_link_expires_and_an_api_token_is_none(engineer, clock):
    Visitor().post("/account/reset/", {"email": engineer.email})
    assert Visitor().get(mailed_link()).status_code == 200
    assert Visitor().get(f"/account/choose/{Token.issue(engineer)}/").status_code == 410
    clock.shift(3601)
    assert Visitor().get(mailed_link()).status_code == 410


def test_asking_for_a_reset_does_not_say_who_has_an_account(engineer):
    pages = {
        Visitor().post("/account/reset/", {"email": email}).text.replace(email, "")
        for email in (engineer.email, "nobody@example.org")
    }
    assert len(pages) == 1
    assert ["http" in message.body for message in mail.outbox] == [True, False]


def test_changing_the_password_needs_the_current_one(engineer):
    visitor, elsewhere = signed_in(engineer), signed_in(engineer)
    for current, others_stay in [("wrong", True), (PASSWORD, False)]:
        visitor.post("/account/password/", {"current": current, "password": "a new one for me"})
        assert (visitor.is_in, elsewhere.is_in) == (True, others_stay)
