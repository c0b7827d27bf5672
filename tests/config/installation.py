"""A real `cnsaudit demo` or `serve`: web server, workers and scheduler, on a port of its own."""

import json
import os
import re
import secrets
import socket
import subprocess
import sys
import time
import urllib.request
import uuid
from contextlib import contextmanager, suppress

COMMAND = [sys.executable, "-m", "config"]
_DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def free_port():
    """Below those that clients are given, one of which could take it while its server is down."""
    while True:
        port = 20_000 + secrets.randbelow(12_000)
        with suppress(OSError), socket.create_server(("127.0.0.1", port)):
            return port


def wait_for(find, seconds=120):
    deadline = time.monotonic() + seconds
    while not (found := find()):
        assert time.monotonic() < deadline, "it did not happen"
        time.sleep(0.1)
    return found


class Installation:
    """`within` starts each command, such as in a mount namespace. `variables` are its settings."""

    def __init__(self, folder, within=(), **variables):
        self.folder, self.log, self.port = folder, folder / "log", free_port()
        self.address, self.command = f"http://127.0.0.1:{self.port}", [*within, *COMMAND]
        ours = ("DJANGO_SETTINGS_MODULE", "DATABASE_URL", "REDIS_URL", "CNSAUDIT_")
        inherited = {k: v for k, v in os.environ.items() if not k.startswith(ours)}
        self.environment = inherited | {"CNSAUDIT_DATA": str(folder / "data"), **variables}
        self.token = None

    @contextmanager
    def running(self, command="demo"):
        try:
            self.start(command)
            if command == "demo":
                self.password = self.announced(r"Password for each: (\w+)\n")[1]
                self.token = self.token or self.run("token", "engineer").strip()
            yield self
        finally:
            self.process.terminate()
            self.process.wait(60)

    def start(self, command="serve"):
        with self.log.open("w") as log:
            self.process = self.spawn(command, "--port", str(self.port), stdout=log, stderr=log)
        self.announced("CNS Audit is at")

    def spawn(self, *words, **options):
        return subprocess.Popen(
            [*self.command, *words], env=self.environment, start_new_session=True, **options
        )

    def announced(self, pattern):
        def find():
            assert self.process.poll() is None, self.log.read_text()
            return re.search(pattern, self.log.read_text())

        return wait_for(find, 240)

    def run(self, *words):
        command = [*self.command, *map(str, words)]
        return subprocess.check_output(command, env=self.environment, text=True)

    def health(self):
        with _DIRECT.open(f"{self.address}/healthz") as response:
            return json.load(response)

    def api(self, path, body=None, **headers):
        headers["Authorization"] = f"Token {self.token}"
        request = urllib.request.Request(f"{self.address}/api/v1/{path}", body, headers)
        with _DIRECT.open(request) as response:
            return json.load(response)

    def localizer(self):
        return self.api("facilities/?kind=localizer")["results"][0]

    def send(self, name, content):
        mark = uuid.uuid4().hex
        part = f'--{mark}\r\nContent-Disposition: form-data; name="{{}}"{{}}\r\n\r\n'
        body = part.format("facility", "") + f"{self.localizer()['id']}\r\n"
        body += part.format("file", f'; filename="{name}"')
        whole = body.encode() + content + f"\r\n--{mark}--\r\n".encode()
        return self.api(
            "uploads/", whole, **{"Content-Type": f"multipart/form-data; boundary={mark}"}
        )["id"]

    def outcome(self, upload_id, seconds=120):
        def finished():
            upload = self.api(f"uploads/{upload_id}/")
            return upload["status"] in ("done", "refused") and upload

        return wait_for(finished, seconds)

    def processes(self, named=""):
        """Ids of everything that it started and that still lives, by part of the command."""
        listing = subprocess.check_output(["ps", "-Aww", "-o", "pid=,stat=,args="], text=True)
        return [
            int(pid)
            for pid, state, command in (line.split(None, 2) for line in listing.splitlines())
            if state[0] != "Z" and named in command and _session_of(int(pid)) == self.process.pid
        ]


def _session_of(pid):
    try:
        return os.getsid(pid)
    except OSError:
        return None
