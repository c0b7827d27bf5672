from core.models import Job
from tests.config.routes.people import ANYONE, APPROVERS, SIGNED_IN

ROUTES = {
    "health": (ANYONE, None),
    "catalogue": (SIGNED_IN, set()),
    "search": (SIGNED_IN, set()),
    "jobs": (APPROVERS, set()),
    "job-retry": (set(), {"approver"}, "failed job"),
    "jobs-retry": (set(), APPROVERS),
}


def arguments(users):
    provider = users["engineer"].organisation
    failure = {"status": "refused", "error": "KeyError: 'Lakeside'", "organisation": provider}
    job = Job.objects.create(name="sample", subject_id=0, **failure)
    return {"failed job": job.pk}
