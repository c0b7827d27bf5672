import pytest
from django.conf import settings
from django.utils import timezone

from core import jobs
from core.errors import Refusal
from core.models import Job


@pytest.fixture
def job_doing(db, monkeypatch):
    def enqueue(work):
        monkeypatch.setitem(jobs._work, "test", work)
        return jobs.enqueue("test", 1, None)

    return enqueue


def age():
    Job.objects.update(touched=timezone.now() - 2 * settings.JOB_STALE_AFTER)


def test_a_job_delivered_twice_is_stored_once(job_doing):
    stored = []
    job = job_doing(lambda job: lambda: stored.append(job.pk))
    jobs.run(job.pk)
    jobs.run(job.pk)
    assert (stored, Job.objects.get().status) == ([job.pk], "done")


def test_a_worker_that_was_given_up_on_stores_nothing(job_doing):
    stored = []

    def work(job):
        if job.attempts == 1:  # it stalls, and another worker does the job meanwhile
            age()
            jobs.sweep()
            jobs.run(job.pk)
        return lambda: stored.append(job.attempts)

    jobs.run(job_doing(work).pk)
    assert stored == [2]


def test_the_sweep_leaves_a_live_job_alone_and_gives_up_on_one_that_keeps_dying(job_doing):
    job_doing(None)
    Job.objects.update(status="running", attempts=jobs.MOST_ATTEMPTS)
    jobs.sweep()
    assert Job.objects.get().status == "running"
    age()
    jobs.sweep()
    assert Job.objects.get().status == "refused"


@pytest.mark.parametrize(
    ("error", "attempts", "message"),
    [(Refusal("row 3 is bad"), 1, "row 3 is bad"), (KeyError("inner"), 3, "stopped unexpectedly")],
)
def test_a_failure_ends_as_a_refusal_with_no_traceback(job_doing, work, error, attempts, message):
    def fail(job):
        raise error

    job_doing(fail)
    work()
    job = Job.objects.get()
    assert (job.status, job.attempts) == ("refused", attempts)
    assert message in job.message
    assert "inner" not in job.message
