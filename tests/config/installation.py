"""A real `cnsaudit demo`, with its web server, worker and scheduler, on a port of its own."""

import json
import os
import re
import socket
import subprocess
import sys
import time
import urllib.request
import uuid
from contextlib import contextmanager

COMMAND = [sys.executable, "-m", "config"]


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def wait_for(find, seconds=120):
    deadline = time.monotonic() + seconds
    while not (found := find()):
        assert time.monotonic() < deadline, "it did not happen"
        time.sleep(0.1)
    return found


class Installation:
    def __init__(self, folder, **variables):
        self.log, self.port = folder / "log", free_port()
        self.address = f"http://127.0.0.1:{self.port}"
        inherited = {
            k: v
            for k, v in os.environ.items()
            if k not in ("DJANGO_SETTINGS_MODULE", "DATABASE_URL")
        }
        self.environment = inherited | {"CNSAUDIT_DATA": str(folder / "data"), **variables}
        self.token = None

    @contextmanager
    def running(self):
        with self.log.open("w") as log:
            self.process = subprocess.Popen(
                [*COMMAND, "demo", "--port", str(self.port)],
                env=self.environment,
                stdout=log,
                stderr=log,
                start_new_session=True,
            )
        try:
            self.password = wait_for(self._announced_password)
            self.token = self.token or self.run("token", "engineer").strip()
            yield self
        finally:
            self.process.terminate()
            self.process.wait(60)

    def _announced_password(self):
        assert self.process.poll() is None, self.log.read_text()
        found = re.search(r"Password for each: (\w+)\n", self.log.read_text())
        return found and found[1]

    def run(self, *words):
        return subprocess.check_output([*COMMAND, *words], env=self.environment, text=True)

    def api(self, path, body=None, **headers):
        headers["Authorization"] = f"Token {self.token}"
        request = urllib.request.Request(f"{self.address}/api/v1/{path}", body, headers)
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as response:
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

    def outcome(self, upload_id):
        def finished():
            upload = self.api(f"uploads/{upload_id}/")
            return upload["status"] in ("done", "refused") and upload

        return wait_for(finished)

    def processes(self):
        """Ids of everything that it started and that still lives."""
        found = subprocess.check_output(["ps", "-A", "-o", "pid=,stat="], text=True).splitlines()
        living = [int(pid) for pid, state in map(str.split, found) if not state.startswith("Z")]
        return [pid for pid in living if _session_of(pid) == self.process.pid]


def _session_of(pid):
    try:
        return os.getsid(pid)
    except OSError:
        return None
