"""The database, storage, broker, mail and logs."""

import json
import os
import sys
from datetime import timedelta
from typing import Any
from urllib.parse import unquote, urlsplit

import dj_database_url

from config.settings.folders import DATA

DATABASES: dict[str, Any] = {
    "default": {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": DATA / "cnsaudit.sqlite3",
        # A transaction that takes the write lock at once waits for it; one that upgrades fails.
        "OPTIONS": {
            "transaction_mode": "IMMEDIATE",
            "timeout": 30,
            "init_command": "PRAGMA journal_mode=WAL",
        },
    }
}
if os.environ.get("DATABASE_URL"):
    DATABASES["default"] = dj_database_url.config(conn_max_age=60, conn_health_checks=True)
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

STORAGES = {
    "default": {
        "BACKEND": "core.evidence.AtomicStorage",
        "OPTIONS": {"location": os.environ.get("CNSAUDIT_EVIDENCE") or DATA / "evidence"},
    },
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}
if os.environ.get("CNSAUDIT_STORAGE"):
    STORAGES["default"] = json.loads(os.environ["CNSAUDIT_STORAGE"])
FILE_UPLOAD_TEMP_DIR = DATA / "incoming"
MOST_UPLOAD_BYTES = 4 << 30
DISK_RESERVE_BYTES = 50 << 20

JOB_STALE_AFTER = timedelta(seconds=float(os.environ.get("CNSAUDIT_STALE_SECONDS") or 20))

if os.environ.get("REDIS_URL"):
    CELERY_BROKER_URL = os.environ["REDIS_URL"]
    CELERY_BROKER_TRANSPORT_OPTIONS: dict[str, Any] = {
        "socket_connect_timeout": 2,
        "socket_keepalive": True,
        # The sweep redelivers. A worker whose acknowledgements fail would never listen again.
        "ack_emulation": False,
    }
    # A worker takes a message only when it has a process free, which leaves it for another host.
    CELERY_WORKER_DISABLE_PREFETCH = True
else:
    CELERY_BROKER_URL = "filesystem://localhost//"
    CELERY_BROKER_TRANSPORT = "config.broker:Transport"
    CELERY_BROKER_TRANSPORT_OPTIONS = {
        "data_folder_in": str(DATA / "queue"),
        "data_folder_out": str(DATA / "queue"),
        "polling_interval": 0.05,
    }
    CELERY_WORKER_PREFETCH_MULTIPLIER = 0  # with a limit, this transport pauses for 2 s at a time
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_TASK_DEFAULT_QUEUE = "short"
CELERY_TASK_TIME_LIMIT = 2 * 3600  # then its process is killed, so that a hung job ends too
CELERY_TASK_IGNORE_RESULT = True
CELERY_WORKER_LOST_WAIT = 0.1  # for the result of a process that has died; tasks have none
CELERY_WORKER_ENABLE_REMOTE_CONTROL = False
# Each of these is safe to run twice at once, so every host may have a scheduler.
CELERY_BEAT_SCHEDULE = {
    "sweep": {
        "task": "core.tasks.sweep_jobs",
        "schedule": JOB_STALE_AFTER / 4,
        "options": {"expires": 30},
    },
    "mail": {"task": "core.tasks.send_notices", "schedule": 30, "options": {"expires": 30}},
    # Each provider's day starts in its own zone; the task does a day's work once.
    "deadlines": {
        "task": "compliance.tasks.start_days",
        "schedule": 60,
        "options": {"expires": 60},
    },
}
PDF_WAIT_SECONDS = 20

SITE_URL = os.environ.get("CNSAUDIT_URL", "http://127.0.0.1:8000").rstrip("/")
DEFAULT_FROM_EMAIL = os.environ.get("CNSAUDIT_MAIL_FROM", "cnsaudit@localhost")
if (_smtp := urlsplit(os.environ.get("CNSAUDIT_SMTP_URL", ""))).hostname:
    EMAIL_HOST, EMAIL_PORT, EMAIL_TIMEOUT = _smtp.hostname, _smtp.port or 25, 20
    EMAIL_HOST_USER, EMAIL_HOST_PASSWORD = (
        unquote(part or "") for part in (_smtp.username, _smtp.password)
    )
    EMAIL_USE_SSL, EMAIL_USE_TLS = _smtp.scheme == "smtps", _smtp.scheme == "smtp+tls"
else:
    EMAIL_BACKEND = "django.core.mail.backends.console.EmailBackend"

_AS_TEXT = (os.environ.get("CNSAUDIT_LOG") or ("text" if sys.stderr.isatty() else "json")) == "text"
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {
        "text": {"format": "{asctime} {levelname} {name}: {message}", "style": "{"},
        "json": {"()": "config.logs.JsonLines"},
    },
    "handlers": {
        "console": {"class": "logging.StreamHandler", "formatter": "text" if _AS_TEXT else "json"}
    },
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {
        "core": {"level": "WARNING" if _AS_TEXT else "INFO"},
        "django.request": {"level": "ERROR"},
        "fontTools": {"level": "ERROR"},
        "gunicorn.error": {"handlers": [], "propagate": True},
    },
}
