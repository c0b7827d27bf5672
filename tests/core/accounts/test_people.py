import io
import re
from datetime import timedelta

import pytest
from django.core.management import call_command
from django.urls import reverse

from core.models import AuditEntry, Organisation, User
from tests.core.accounts.visitors import PASSWORD, Visitor, mailed_link, signed_in

NEWCOMER = {"name": "Newcomer", "email": "new@example.org", "role": "manager"}


def take(step, on, by):
    return signed_in(by).post(reverse("member-step", args=[on.pk, step]))


def test_an_approver_adds_a_provider_and_invites_its_manager(people, trail):
    approver, newcomer = signed_in(people.approver), Visitor()
    typed = {"name": "Provider", "time_zone": "Africa/Kampala", "state": "BW", "type": "authority"}
    assert "has that name" in approver.post(reverse("organisation-new"), typed).text
    invite = approver.post(reverse("organisation-new"), typed | {"name": "Third"}).url
    approver.post(invite, NEWCOMER)
    assert "has an account already" in approver.post(invite, NEWCOMER).text
    assert "Invited" in approver.get("/people/").text
    newcomer.post(mailed_link(), {"password": PASSWORD})
    newcomer.sign_in("new@example.org")
    user = newcomer.get("/people/").context["user"]
    assert (user.role, user.state, user.organisation.type) == ("manager", "UG", "provider")
    made = AuditEntry.objects.get(model="core.user", record_id=user.pk, action="created")
    assert made.actor == people.approver
    assert approver.post(reverse("invite-again", args=[user.pk])).status_code == 409
    trail(mailed_link().split("/")[-2])


def test_an_invitation_expires_and_a_new_one_replaces_it(people, clock):
    invite = reverse("invite", args=[people.manager.organisation_id])
    shown = signed_in(people.manager).post(invite, NEWCOMER, follow=True).text
    first = mailed_link()
    assert first not in shown
    signed_in(people.manager).post(reverse("invite-again", args=[User.objects.latest("pk").pk]))
    assert [Visitor().get(link).status_code for link in (first, mailed_link())] == [410, 200]
    clock.shift(timedelta(days=7, seconds=1))
    assert Visitor().get(mailed_link()).status_code == 410


def test_without_a_mail_server_the_sender_is_given_the_link(people, settings, capsys):
    settings.EMAIL_BACKEND = "django.core.mail.backends.console.EmailBackend"
    invite = reverse("invite", args=[people.manager.organisation_id])
    page = signed_in(people.manager).post(invite, NEWCOMER, follow=True).text
    link = re.search(r"/account/choose/\w+/", page)[0]
    assert link in capsys.readouterr().out
    assert Visitor().get(link).status_code == 200


@pytest.mark.parametrize("role", ["approver", "inspector", "applicant"])
def test_nobody_is_given_a_role_from_outside_their_organisation(people, role):
    manager = signed_in(people.manager)
    manager.post(
        reverse("invite", args=[people.manager.organisation_id]), NEWCOMER | {"role": role}
    )
    manager.post(reverse("member", args=[people.engineer.pk]), {"role": role})
    assert [user.role for user in people.manager.organisation.users.all()] == [
        "engineer",
        "manager",
    ]


def test_a_role_changes_at_once_but_never_ones_own(people, trail):
    approver, inspector = signed_in(people.approver), signed_in(people.inspector)
    approver.post(reverse("member", args=[people.approver.pk]), {"role": "inspector"})
    assert take("deactivate", people.approver, people.approver).status_code == 409
    approver.post(reverse("member", args=[people.inspector.pk]), {"role": "approver"})
    assert [each.get("/people/").status_code for each in (approver, inspector)] == [200, 200]
    assert "['inspector', 'approver']" in trail()


def test_a_manager_has_no_charge_of_other_organisations(people):
    manager = signed_in(people.manager)
    for other in (people.other_engineer, people.approver, people.applicant):
        assert take("deactivate", other, people.manager).status_code == 404
    for other in (people.other_engineer, people.approver):
        assert manager.post(reverse("invite", args=[other.organisation_id])).status_code == 404
        assert other.organisation.name not in manager.get("/people/").text


def test_deactivating_ends_sessions_and_tokens_for_good(people, engineer, api_of, trail):
    session, api = signed_in(engineer), api_of(engineer)
    take("deactivate", engineer, people.approver)
    assert not session.is_in
    assert Visitor().sign_in("engineer").status_code == 200
    take("reactivate", engineer, people.approver)
    assert Visitor().sign_in("engineer").url == "/"
    assert api.get("/api/v1/runs/").status_code == 401
    trail()


def locked_out_with_a_lost_phone(engineer):
    signed_in(engineer).enrol()
    for _ in range(5):
        Visitor().sign_in("engineer", "wrong")


def test_an_approver_unlocks_and_resets_a_second_factor(people, engineer, trail):
    locked_out_with_a_lost_phone(engineer)
    assert "Locked until" in signed_in(people.approver).get("/people/").text
    take("unlock", engineer, people.approver)
    assert Visitor().sign_in("engineer").url == "/login/code/"
    take("reset-two-factor", engineer, people.approver)
    assert Visitor().sign_in("engineer").url == "/"
    assert "was reset" in engineer.notices.latest("pk").text
    trail()


def test_the_console_recovers_an_account_that_nobody_else_can(engineer, trail):
    locked_out_with_a_lost_phone(engineer)
    call_command("recover_account", "engineer", stdout=(out := io.StringIO()))
    Visitor().post(out.getvalue().split()[-1], {"password": "a new one for me"})
    assert Visitor().sign_in("engineer", "a new one for me").url == "/"
    trail()


@pytest.mark.parametrize("alone", [False, True])
def test_only_a_provider_without_an_authority_relaxes_its_own_rules(people, alone):
    provider = Organisation.objects.filter(pk=people.manager.organisation_id)
    if alone:
        provider.update(state="TZ")
    manager, page = signed_in(people.manager), reverse("organisation", args=[provider.get().pk])
    typed = {"name": "Renamed", "time_zone": "UTC"}
    manager.post(page, typed | {"requires_two_factor": "on"})
    assert manager.get("/").url == reverse("two-factor")
    manager.enrol()
    manager.post(page, typed)
    found = provider.values_list("name", "requires_two_factor").get()
    assert found == (("Renamed", False) if alone else ("Provider", True))
