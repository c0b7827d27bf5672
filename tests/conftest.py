import json
import os
from pathlib import Path
from types import SimpleNamespace

import pytest

from config.cli import main


@pytest.fixture
def real_files():
    """Files from real equipment. Their licences keep them out of the repository."""
    default = Path(__file__).parents[2] / "shared" / "real"
    folder = Path(os.environ.get("CNSAUDIT_REAL_FILES", default))
    if not folder.is_dir():
        pytest.skip("the real files are absent; CNSAUDIT_REAL_FILES names their folder")
    return folder


@pytest.fixture
def cli(capfd):
    """Runs `cnsaudit` in this process; gives its exit status, output and errors."""

    def run(*words):
        status = main([str(word) for word in words])
        return status, *capfd.readouterr()

    return run


@pytest.fixture
def check_json(cli):
    """The report of `cnsaudit check`. Keywords are facts and settings."""

    def run(*words, kind="localizer", rulebook="ug-nav-2022", **facts):
        sets = [f"--set={name}={value}" for name, value in facts.items()]
        status, out, err = cli(
            "check", *words, "--rulebook", rulebook, "--kind", kind, *sets, "--format", "json"
        )
        assert status != 2, err
        return json.loads(out)

    return run


@pytest.fixture
def people(db):
    """A user of each role in Uganda, and staff of another provider and of another State."""
    from core.models import Organisation, User

    def staff(name, kind, state, **roles):
        organisation = Organisation.objects.create(name=name, type=kind, state=state)
        return {
            username: User.objects.create(username=username, role=role, organisation=organisation)
            for username, role in roles.items()
        }

    return SimpleNamespace(
        **staff("Provider", "provider", "UG", engineer="engineer", manager="manager"),
        **staff("Authority", "authority", "UG", inspector="inspector", approver="approver"),
        **staff("Rival", "provider", "UG", other_engineer="engineer"),
        **staff("Neighbour", "authority", "BW", foreign_approver="approver"),
        applicant=User.objects.create(username="applicant", role="applicant"),
    )


@pytest.fixture
def localizer(people):
    from facilities.models import Facility
    from facilities.services import save_facility

    facts = {"category": "I", "frequency": "110.7", "voice": "no", "two_frequency": "no"}
    facility = Facility(provider=people.engineer.organisation, kind="localizer")
    return save_facility(facility, "Secret LOC", facts)


@pytest.fixture
def work(db):
    """Does what a worker does, until no job is queued."""
    from core import jobs
    from core.models import Job

    def drain():
        while job := Job.objects.filter(status="queued").first():
            jobs.run(job.pk)

    return drain


@pytest.fixture
def upload(localizer, people, work):
    """Sends a file to the localizer, has it checked and returns the upload."""
    from django.core.files.uploadedfile import SimpleUploadedFile

    from compliance.services.uploads import accept

    def send(text, name="secret.csv", **options):
        file = SimpleUploadedFile(name, text.encode() if isinstance(text, str) else text)
        (sent,) = accept(localizer, [file], people.engineer, **options)
        work()
        sent.refresh_from_db()
        return sent

    return send


@pytest.fixture
def browser_of(client):
    def sign_in(user):
        client.force_login(user)
        return client

    return sign_in


@pytest.fixture
def api_of(db):
    from rest_framework.test import APIClient

    from core.models import Token

    return lambda user: APIClient(headers={"Authorization": f"Token {Token.issue(user)}"})
