"""An embedded installation in a temporary folder, and its processes."""

import os
import socket
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from config.commands.admin import start_django

COMMAND = [sys.executable, "-m", "config"]


@contextmanager
def embedded() -> Iterator[Path]:
    with tempfile.TemporaryDirectory() as folder:
        for name in ("DATABASE_URL", "REDIS_URL", "CNSAUDIT_EVIDENCE", "CNSAUDIT_STORAGE"):
            os.environ.pop(name, None)
        os.environ |= {"CNSAUDIT_DATA": folder, "CNSAUDIT_LOG": "text"}
        start_django(migrate=True)
        yield Path(folder)


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


@contextmanager
def running(*words: str, processes: int = 2) -> Iterator[None]:
    environment = os.environ | {"CNSAUDIT_WORKERS": str(processes)}
    with subprocess.Popen([*COMMAND, *words], env=environment, stdout=subprocess.PIPE) as process:
        try:
            assert process.stdout
            process.stdout.readline()
            yield
        finally:
            process.terminate()
            process.communicate()
