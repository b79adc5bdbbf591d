"""Stops a Python process in the middle of a run that would take hours."""

import contextlib
import fcntl
import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

CELL = """
import signal, teamwork
signal.signal(signal.SIGINT, signal.default_int_handler)
try:
    teamwork.run(expertise=[0.3, 0.8], episodes=1_000_000, replicates=100_000, threads=1, out="results")
except KeyboardInterrupt:
    print("interrupted")
"""


@pytest.fixture
def python(starts):
    """Gives the process once its progress shows on a standard error that is no terminal."""
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    environment = dict(os.environ, TMPDIR=os.path.abspath("temp"))
    with subprocess.Popen([sys.executable, "-c", CELL], env=environment, start_new_session=True, **pipes) as process:
        try:
            shown = b""
            while b"/100000" not in shown:
                more = process.stderr.read1()
                assert more, shown
                shown += more
            assert is_java_writing()
            yield process
        finally:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)


def is_java_writing():
    """Java holds the folder's lock for as long as it trains."""
    with open("results/.lock", "w") as lock:
        try:
            fcntl.lockf(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except OSError:
            return True
    return False


def test_an_interrupt_stops_java_before_the_cell_ends(python):
    python.send_signal(signal.SIGINT)
    assert python.stdout.readline() == b"interrupted\n"
    assert not is_java_writing()
    assert json.loads(Path("results/manifest.json").read_text())["finished"] is False


def test_java_stops_when_python_is_killed(python):
    python.kill()
    python.wait()
    # The deadline is there only to end a hang.
    deadline = time.monotonic() + 120
    while is_java_writing():
        assert time.monotonic() < deadline
        time.sleep(0.1)
