"""Plays the exemption applications of demo.yaml."""

from typing import Any

from django.core.files.uploadedfile import SimpleUploadedFile

from config.demo.acting import as_user, dated
from core.records.forms import step_form
from exemptions.models import Comment
from exemptions.records import applications
from exemptions.services import drafts, filing, publicity
from facilities.models import Facility

_ASSESSMENT = b"Safety risk assessment (invented): the risk is tolerable with weekly checks.\n"


def _typed(values: dict[str, Any]) -> dict[str, Any]:
    return {name: dated(each) if isinstance(each, str) else each for name, each in values.items()}


def file_applications(plan: dict[str, Any]) -> None:
    for each in plan["applications"]:
        values = _typed(plan["common"] | each["values"])
        if "facility" in values:
            values["facility"] = Facility.objects.get(name=values["facility"]).pk
        with as_user(each["by"]) as user:
            draft = drafts.blank(user, "ug-nav-2022")
            file = SimpleUploadedFile("risk-assessment.txt", _ASSESSMENT)
            drafts.fill(draft, values, {"risk_assessment": [file]})
            application = filing.submit(draft)
        for name, by, sent in each["steps"]:
            form = step_form(applications.steps[name], application, _typed(sent))
            assert form.is_valid(), form.errors
            with as_user(by) as user:
                application = applications.take_step(name, application.pk, user, form.cleaned_data)
        if "comment" in each:
            publicity.take_comment(Comment(**each["comment"]), application.pk)
