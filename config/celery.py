"""The Celery application."""

import gc
import logging
import os
from typing import Any

from celery import Celery, signals

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
app = Celery("cnsaudit")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.set_default()  # for the web server's threads too
app.autodiscover_tasks()


@signals.setup_logging.connect
def _keep_djangos_logging(**signal: Any) -> None:
    logging.captureWarnings(True)


@signals.worker_init.connect
def _spare_the_collector(**signal: Any) -> None:
    gc.freeze()  # what has been imported stays, and need not be walked again and again
