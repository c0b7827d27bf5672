"""`cnsaudit serve`, `demo` and `worker`."""

import os
import socket
import sys
import urllib.request
from argparse import Namespace

from django.conf import settings
from django.db import connections

from config.commands.admin import start_django
from config.supervisor import supervise
from core.errors import Refusal

_CELERY = [sys.executable, "-m", "celery", "--quiet", "--app", "config.celery"]


def _worker_command() -> list[str]:
    processes = os.environ.get("CNSAUDIT_WORKERS", "2")
    solitary = ["--without-gossip", "--without-mingle", "--without-heartbeat"]
    return [*_CELERY, "worker", "--concurrency", processes, "--prefetch-multiplier", "0", *solitary]


def _share_environment() -> None:
    os.environ["CNSAUDIT_DATA"] = str(settings.DATA)
    os.environ.setdefault("C_FORCE_ROOT", "1")  # the messages are JSON, never pickle
    os.environ.setdefault("PYTHONWARNINGS", "ignore:::celery.platforms")


def worker(arguments: Namespace) -> int:
    start_django()
    _share_environment()
    os.execv(sys.executable, _worker_command())


def serve(arguments: Namespace) -> int:
    with _listen(arguments) as listener:
        start_django(migrate=True)
        return _run(listener, arguments, "")


def demo(arguments: Namespace) -> int:
    with _listen(arguments) as listener:
        start_django(migrate=True)
        from config.demo import load_demo

        return _run(listener, arguments, load_demo())


def _listen(arguments: Namespace) -> socket.socket:
    family = socket.AF_INET6 if ":" in arguments.host else socket.AF_INET
    try:
        return socket.create_server((arguments.host, arguments.port), family=family)
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno and error.errno > 0 else error
        raise Refusal(f"cannot listen on {arguments.host} port {arguments.port}: {cause}") from None


def _run(listener: socket.socket, arguments: Namespace, greeting: str) -> int:
    connections.close_all()
    _share_environment()
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(arguments.host, arguments.host)
    host = f"[{host}]" if ":" in host else host
    os.environ["CNSAUDIT_HOSTS"] = f"{os.environ.get('CNSAUDIT_HOSTS', '')},{host}"
    address = f"http://{host}:{arguments.port}/"
    os.environ.setdefault("CNSAUDIT_URL", address)
    web = [sys.executable, "-m", "gunicorn", "config.wsgi", "--bind", f"fd://{listener.fileno()}"]
    web += ["--workers", "2", "--threads", "8", "--graceful-timeout", "5", "--log-level", "warning"]
    scheduler = [*_CELERY, "beat", "--scheduler", "celery.beat:Scheduler"]

    def announce() -> None:
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        direct.open(f"{address}healthz", timeout=120).close()
        print(f"CNS Audit is at {address} (data in {settings.DATA}). Ctrl-C stops it.")
        print(greeting, flush=True)

    commands = {"web server": web, "worker": _worker_command(), "scheduler": scheduler}
    return supervise(commands, listener.fileno(), announce)
