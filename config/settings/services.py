"""The database, storage, broker, mail and logs."""

import os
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
        "OPTIONS": {"location": DATA / "evidence"},
    },
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}
FILE_UPLOAD_TEMP_DIR = DATA / "incoming"
MOST_UPLOAD_BYTES = 4 << 30

if os.environ.get("REDIS_URL"):
    CELERY_BROKER_URL = os.environ["REDIS_URL"]
    CELERY_BROKER_TRANSPORT_OPTIONS: dict[str, Any] = {"socket_connect_timeout": 2}
else:
    CELERY_BROKER_URL = "filesystem://localhost//"
    CELERY_BROKER_TRANSPORT = "config.broker:Transport"
    CELERY_BROKER_TRANSPORT_OPTIONS = {
        "data_folder_in": str(DATA / "queue"),
        "data_folder_out": str(DATA / "queue"),
        "control_folder": str(DATA / "queue" / "control"),
        "polling_interval": 0.1,
    }
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_TASK_IGNORE_RESULT = True
CELERY_WORKER_ENABLE_REMOTE_CONTROL = False
CELERY_WORKER_REDIRECT_STDOUTS = False
CELERY_WORKER_HIJACK_ROOT_LOGGER = False
CELERY_BEAT_SCHEDULE = {
    "sweep": {"task": "core.tasks.sweep_jobs", "schedule": 10, "options": {"expires": 10}},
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

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "{asctime} {levelname} {name}: {message}", "style": "{"}},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {"django.request": {"level": "ERROR"}, "fontTools": {"level": "ERROR"}},
}
