"""The processes themselves: stopping, being killed, and Redis as the broker."""

import os
import shutil
import signal
import subprocess

import pytest

from tests.config.installation import COMMAND, Installation, free_port, wait_for

FAILING = b"depth_90\n23\n"


def test_an_upload_survives_a_kill_and_a_stop_leaves_nothing_running(tmp_path):
    demo = Installation(tmp_path)
    with demo.running():
        taken = subprocess.run([*COMMAND, "serve", "--port", str(demo.port)], capture_output=True)
        assert (taken.returncode, b"already in use" in taken.stderr) == (2, True)
        sent = [demo.send(f"{number}.csv", FAILING + b"20\n" * 50_000) for number in range(4)]
        for pid in demo.processes():
            os.kill(pid, signal.SIGKILL)
    for message in (tmp_path / "data" / "queue").glob("*.msg"):
        message.unlink()
    with demo.running():
        for upload_id in sent:
            assert demo.outcome(upload_id)["verdict"] == "fail"
            assert demo.api(f"runs/?upload={upload_id}")["count"] == 1
        assert len(demo.processes()) > 3
        demo.process.send_signal(signal.SIGINT)
        assert demo.process.wait(60) == 0
        assert wait_for(lambda: not demo.processes(), 10)
    assert "Traceback" not in demo.log.read_text()


@pytest.mark.skipif(not shutil.which("redis-server"), reason="redis-server is not installed")
def test_redis_carries_the_jobs_when_it_is_named(tmp_path):
    port = free_port()
    command = ["redis-server", "--port", str(port), "--bind", "127.0.0.1", "--save", ""]
    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.DEVNULL) as server:
        try:
            with Installation(tmp_path, REDIS_URL=f"redis://127.0.0.1:{port}/0").running() as demo:
                assert demo.outcome(demo.send("a.csv", FAILING))["verdict"] == "fail"
        finally:
            server.terminate()
    assert not any((tmp_path / "data" / "queue").iterdir())
