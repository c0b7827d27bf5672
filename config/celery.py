"""The Celery application."""

import os

from celery import Celery

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
app = Celery("cnsaudit")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.set_default()  # for the web server's threads too
app.autodiscover_tasks()
