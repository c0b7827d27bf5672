from celery import shared_task

from core import jobs, notices


@shared_task
def run_job(job_id: int) -> None:
    jobs.run(job_id)


@shared_task
def sweep_jobs() -> None:
    jobs.sweep()


@shared_task
def send_notices() -> None:
    notices.send_unsent()
