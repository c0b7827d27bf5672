"""The Celery application."""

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
