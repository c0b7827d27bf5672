"""Runs several processes as one: they start together, and none outlives the rest."""

import ctypes
import logging
import os
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Sequence
from contextlib import suppress

_GRACE_SECONDS = 10
_SHORTEST_LIFE_SECONDS = 15  # a process that ends sooner would only fail again
_PR_SET_PDEATHSIG = 1

logger = logging.getLogger(__name__)


def _end_with_parent() -> None:
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGTERM)


def supervise(
    commands: dict[str, list[str]], announce: Callable[[], None], sockets: Sequence[int] = ()
) -> int:
    """Until a signal to stop. The first command is given the listening sockets."""
    stopping = threading.Event()
    for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
        signal.signal(number, lambda *_: stopping.set())

    def start(name: str) -> tuple[subprocess.Popen[bytes], float]:
        # In a group of its own, so that Ctrl-C reaches it once, from here.
        process = subprocess.Popen(
            commands[name],
            pass_fds=sockets if name == next(iter(commands)) else [],
            stdin=subprocess.DEVNULL,
            process_group=0,
            preexec_fn=_end_with_parent,
        )
        return process, time.monotonic()

    running = {name: start(name) for name in commands}
    threading.Thread(target=announce, daemon=True).start()
    try:
        while not stopping.wait(0.2):
            for name, (process, started) in running.items():
                if process.poll() is None:
                    continue
                logger.error("the %s ended with status %s", name, process.returncode)
                _kill_group(process)
                if process.returncode >= 0 and time.monotonic() - started < _SHORTEST_LIFE_SECONDS:
                    return 1
                running[name] = start(name)
        return 0
    finally:
        _stop([process for process, _ in running.values()])


def _stop(processes: list[subprocess.Popen[bytes]]) -> None:
    for process in processes:
        process.terminate()
    deadline = time.monotonic() + _GRACE_SECONDS
    for process in processes:
        with suppress(subprocess.TimeoutExpired):
            process.wait(max(deadline - time.monotonic(), 0))
        _kill_group(process)  # a job cut short is taken up again by the sweep
        process.wait()


def _kill_group(process: subprocess.Popen[bytes]) -> None:
    with suppress(ProcessLookupError, PermissionError):
        os.killpg(process.pid, signal.SIGKILL)
