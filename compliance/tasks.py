from celery import shared_task

from compliance.services import deadlines


@shared_task
def start_days() -> None:
    deadlines.start_days()
