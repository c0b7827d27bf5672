"""Runs each job to exactly one outcome, however often it is delivered or cut short."""

import logging
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from datetime import timedelta
from functools import partial

from celery import current_app
from django.db import DatabaseError, connection, transaction
from django.db.models import F, QuerySet
from django.utils import timezone
from kombu.exceptions import KombuError

from core.errors import Refusal
from core.models import Job, User, acting_as, writing

# Work does the slow part, and returns the step that stores its outcome.
Work = Callable[[Job], Callable[[], object]]
MOST_ATTEMPTS = 3
STALE_AFTER = timedelta(seconds=25)
_HEARTBEAT_SECONDS = 1
_RESENT_PER_SWEEP = 200

_work: dict[str, Work] = {}
logger = logging.getLogger(__name__)


def register(name: str, work: Work) -> None:
    _work[name] = work


def enqueue(name: str, subject_id: int, user: User | None) -> Job:
    job = Job.objects.create(name=name, subject_id=subject_id, requested_by=user)
    transaction.on_commit(partial(_send, job.pk))
    return job


def wait_for(name: str, subject_id: int, user: User, seconds: float) -> None:
    """Starts the job unless it is under way, and gives it a little time. Raises its refusal."""
    job = Job.objects.filter(name=name, subject_id=subject_id).last()
    if job is None or not job.is_pending:
        job = enqueue(name, subject_id, user)
    deadline = time.monotonic() + seconds
    while job.is_pending and time.monotonic() < deadline:
        time.sleep(0.1)
        job.refresh_from_db()
    if job.status == Job.Status.REFUSED:
        raise Refusal(job.message)


def is_overtaken(job: Job, status: str | None = None) -> bool:
    """Whether a later job of the same work exists, in that status if one is given."""
    later = Job.objects.filter(name=job.name, subject_id=job.subject_id, pk__gt=job.pk)
    return (later.filter(status=status) if status else later.exclude(status="refused")).exists()


def _send(job_id: int) -> None:
    try:
        with current_app.connection_for_write(transport_options={"max_retries": 0}) as broker:
            current_app.send_task("core.tasks.run_job", [job_id], connection=broker, retry=False)
    except (KombuError, OSError) as error:
        logger.warning("job %s waits for the sweep; the broker is not reachable: %s", job_id, error)


def run(job_id: int) -> None:
    job = Job.objects.filter(pk=job_id, status=Job.Status.QUEUED).first()
    if job is None or not Job.objects.filter(
        pk=job_id, status=Job.Status.QUEUED, attempts=job.attempts
    ).update(status=Job.Status.RUNNING, attempts=F("attempts") + 1, touched=timezone.now()):
        return
    # The sweep may give the job to another worker, after which this one must store nothing.
    mine = Job.objects.filter(pk=job_id, status=Job.Status.RUNNING, attempts=job.attempts + 1)
    try:
        with _heartbeat(job, mine):
            store = _work[job.name](job)
        with writing(), acting_as(lambda: job.requested_by):
            if mine.update(status=Job.Status.DONE, progress=1):
                store()
    except Refusal as refusal:
        mine.update(status=Job.Status.REFUSED, message=str(refusal).replace("\0", ""))
    except Exception:
        logger.exception("job %s (%s) failed", job_id, job)
        _retry_or_give_up(mine)
        _send(job_id)


def _retry_or_give_up(jobs: QuerySet[Job]) -> None:
    jobs.filter(attempts__gte=MOST_ATTEMPTS).update(
        status=Job.Status.REFUSED,
        message=f"The work stopped unexpectedly {MOST_ATTEMPTS} times. Nothing was lost, and "
        "the server's log has the cause.",
    )
    jobs.update(status=Job.Status.QUEUED, progress=0)


@contextmanager
def _heartbeat(job: Job, mine: QuerySet[Job]) -> Iterator[None]:
    """Shows that the job is alive, and publishes the `progress` that its work sets."""
    finished = threading.Event()

    def beat() -> None:
        while not finished.wait(_HEARTBEAT_SECONDS):
            with suppress(DatabaseError):
                mine.update(touched=timezone.now(), progress=job.progress)
        connection.close()

    threading.Thread(target=beat, daemon=True).start()
    try:
        yield
    finally:
        finished.set()


def sweep() -> None:
    """Takes back jobs whose worker died, and sends again those whose message may be lost."""
    stale = Job.objects.filter(touched__lt=timezone.now() - STALE_AFTER)
    _retry_or_give_up(stale.filter(status=Job.Status.RUNNING))
    waiting = stale.filter(status=Job.Status.QUEUED).order_by("id")
    job_ids = list(waiting.values_list("pk", flat=True)[:_RESENT_PER_SWEEP])
    Job.objects.filter(pk__in=job_ids).update(touched=timezone.now())
    for job_id in job_ids:
        _send(job_id)
