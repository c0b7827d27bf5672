from importlib import import_module
from typing import Any

from django.apps import AppConfig
from django.db.backends.signals import connection_created


def _without_jit(connection: Any, **signal: Any) -> None:
    """PostgreSQL takes seconds to compile the nested queries that it then runs in milliseconds."""
    if connection.vendor == "postgresql":
        connection.cursor().execute("SET jit = off")


class ProjectConfig(AppConfig):
    name = "config"

    def ready(self) -> None:
        # Not in config/__init__.py, where `cnsaudit check` would pay for it.
        import_module("config.celery")
        connection_created.connect(_without_jit)
