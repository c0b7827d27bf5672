"""Throwaway PostgreSQL and Redis servers on loopback ports of their own, and a small disk."""

import os
import shutil
import subprocess
import tempfile
import uuid
from contextlib import contextmanager, suppress
from pathlib import Path

import psycopg
import redis

from tests.config.installation import free_port, wait_for


def _postgresql_programs():
    found = [*sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb")), shutil.which("initdb")]
    if initdb := next(filter(None, found), None):
        return Path(initdb).resolve().parent
    raise SystemExit("PostgreSQL is not installed: sh scripts/system-packages.sh services")


@contextmanager
def postgresql():
    """Gives the address of its first database."""
    programs, port = _postgresql_programs(), free_port()
    user = "postgres" if os.geteuid() == 0 else None  # it will not run as root
    with tempfile.TemporaryDirectory(prefix="cnsaudit-postgresql-") as folder:
        if user:
            shutil.chown(folder, user)

        def run(program, *words):
            command = [programs / program, "--pgdata", f"{folder}/data", *words]
            subprocess.run(command, user=user, cwd=folder, check=True, stdout=subprocess.DEVNULL)

        run("initdb", "-U", "cnsaudit", "--auth=trust", "--no-sync", "-E", "UTF8", "--no-locale")
        options = f"-h 127.0.0.1 -p {port} -k {folder} -c fsync=off -c full_page_writes=off"
        run("pg_ctl", "--log", f"{folder}/log", "--options", options, "start")
        try:
            yield f"postgres://cnsaudit@127.0.0.1:{port}/postgres"
        finally:
            run("pg_ctl", "--mode", "immediate", "stop")


def new_database(server):
    name = f"cnsaudit_{uuid.uuid4().hex}"
    with psycopg.connect(server, autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name}")
    return f"{server.rpartition('/')[0]}/{name}"


class Redis:
    """It saves nothing, so it is empty after each start."""

    def __init__(self, folder):
        self.folder, self.port = folder, free_port()
        self.url = f"redis://127.0.0.1:{self.port}/0"
        self.client = redis.Redis.from_url(self.url)

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *error):
        self.kill()

    def start(self):
        command = ["redis-server", "--port", str(self.port), "--bind", "127.0.0.1", "--save", ""]
        self.process = subprocess.Popen(command, cwd=self.folder, stdout=subprocess.DEVNULL)
        wait_for(self._answers)

    def _answers(self):
        assert self.process.poll() is None
        with suppress(redis.ConnectionError):
            return self.client.ping()

    def kill(self):
        self.process.kill()
        self.process.wait()


@contextmanager
def small_disk(folder, megabytes):
    """Mounts one on `folder`, in a namespace of its own, so that nothing else on the host sees it.

    Gives the words that run a command in there, and the folder's path from out here. Where the
    system has no such namespaces, it gives no words and the plain folder.
    """
    script = f'mount -t tmpfs -o size={megabytes}m tmpfs "$0" && echo mounted && exec cat'
    if shutil.which("unshare") and shutil.which("nsenter"):
        command = ["unshare", "--map-root-user", "--mount", "sh", "-c", script, folder]
        with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as holder:
            if holder.stdout.readline():
                words = ["nsenter", f"--target={holder.pid}", "--user", "--mount"]
                words += ["--preserve-credentials", f"--wd={Path.cwd()}"]
                yield words, Path(f"/proc/{holder.pid}/root{folder}")
                return
    yield [], folder
