"""Keeps one Java for this process, and gives it one command at a time. The Java class Resident describes the lines."""

import atexit
import contextlib
import json
import os
import signal
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from teamwork_command import find_launcher

DONE = 0
BAD_INPUT = 2

MARK = b"teamwork-reply "
READ_BYTES = 1 << 16

# Java needs up to a second and a half to save its finished runs.
SECONDS_TO_STOP = 3

# The launcher and Java read the variables whose names start so, and only when they start.
VARIABLES = ("TEAMWORK", "PATH", "JAVA_", "_JAVA_", "JDK_", "LANG", "LC_", "SLURM_")


@dataclass(frozen=True)
class Ending:
    """How a command ended, and what it wrote to standard error apart from its progress."""

    status: int
    messages: str


@dataclass(frozen=True)
class Surroundings:
    """What a Java takes over from Python when it starts, and cannot be told later."""

    launcher: str
    variables: dict[str, str]
    mode_of_new_files: int


class Java:
    """One Java process."""

    def __init__(self, surroundings: Surroundings) -> None:
        self.surroundings = surroundings
        self._unread = b""
        # Ctrl-C goes to a whole group of processes, and must not end a Java that is idle or serves another thread.
        own_group: dict[str, Any] = {"start_new_session": True}
        if sys.platform == "win32":
            own_group = {"creationflags": subprocess.CREATE_NEW_PROCESS_GROUP}
        # Every path that Java gets is absolute, so it need not hold on to a working directory that the user may remove.
        # The pipes have no buffers, whose locks and contents a fork would copy.
        self._process = subprocess.Popen(
            [surroundings.launcher, "--resident"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            bufsize=0,
            cwd=tempfile.gettempdir(),
            **own_group,
        )
        assert self._process.stdin is not None and self._process.stdout is not None
        self._requests, self._replies = self._process.stdin, self._process.stdout

    def is_alive(self) -> bool:
        return self._process.poll() is None

    def ask(self, arguments: Sequence[str], output: Path, draw: Callable[[str], None] | None) -> Ending:
        self._send(json.dumps({"arguments": list(arguments), "output": str(output), "progress": draw is not None}))
        messages, from_jvm = "", b""
        while (line := self._read_line()) is not None:
            before, is_reply, rest = line.partition(MARK)
            if not is_reply:
                from_jvm += before + b"\n"
                continue
            reply = json.loads(rest)
            if "status" in reply:
                return Ending(reply["status"], messages)
            text = reply.get("text", "")
            if draw is not None and text.startswith("\r"):
                draw(text.strip("\r"))
            else:
                messages += text
        # Java has ended without an answer, which is a failure whatever its status.
        status = self._process.wait()
        said = (from_jvm + self._unread).decode(errors="replace").strip()
        if "'--resident'" in said:
            launcher = self.surroundings.launcher
            raise RuntimeError(f"{launcher} is of an older release than this package; unset TEAMWORK")
        if said.startswith("error: "):
            raise RuntimeError(said.removeprefix("error: "))
        raise RuntimeError(f"Java ended with status {status} before it answered" + (f": {said}" if said else ""))

    def _send(self, line: str) -> None:
        """A Java that has ended takes nothing, and then its output says why."""
        unsent = memoryview(line.encode("ascii") + b"\n")
        with contextlib.suppress(OSError):
            while unsent:
                unsent = unsent[self._requests.write(unsent) :]

    def _read_line(self) -> bytes | None:
        while b"\n" not in self._unread:
            more = self._replies.read(READ_BYTES)
            if not more:
                return None
            self._unread += more
        line, _, self._unread = self._unread.partition(b"\n")
        return line

    def stop(self) -> None:
        """Ends the requests, so that Java saves its finished runs and ends. If it does not, it is killed."""
        try:
            self._close_pipes()
            with contextlib.suppress(subprocess.TimeoutExpired):
                self._process.wait(SECONDS_TO_STOP)
        finally:
            if self.is_alive():
                self._kill()
            self._process.wait()

    def _kill(self) -> None:
        """The launcher may have stayed between this process and Java, so its children go too."""
        if sys.platform == "win32":
            subprocess.run(["taskkill", "/F", "/T", "/PID", str(self._process.pid)], capture_output=True)
        else:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(self._process.pid, signal.SIGKILL)

    def disown(self) -> None:
        """Leaves Java to the parent, in a forked process. A copy of the pipe would keep Java from seeing it close."""
        self._close_pipes()
        self._process.returncode = 0

    def _close_pipes(self) -> None:
        self._requests.close()
        self._replies.close()


_java: Java | None = None

# A thread holds this for the whole of its command.
_turn = threading.Lock()

# A fork waits for this, so that the child never gets pipes that it does not know of.
_starting = threading.Lock()


def execute(arguments: Sequence[str], output: Path, draw: Callable[[str], None] | None) -> Ending:
    """Runs one command, whose standard output goes to a new file. `draw` gets each drawing of the progress bar."""
    # The file shows the umask, which cannot be read without changing it for every thread.
    output.touch()
    variables = {name: os.environ.get(name, "") for name in list(os.environ) if name.startswith(VARIABLES)}
    surroundings = Surroundings(find_launcher(), variables, output.stat().st_mode)
    with _turn:
        try:
            ending = _ready(surroundings).ask(arguments, output, draw)
        except BaseException:
            # The rest of this command's replies would pass for those of the next.
            stop()
            raise
        if ending.status not in (DONE, BAD_INPUT):
            # After a lack of memory or a fault, nothing in that Java can be trusted.
            stop()
        return ending


def _ready(surroundings: Surroundings) -> Java:
    global _java
    java = _java
    if java is None or java.surroundings != surroundings or not java.is_alive():
        stop()
        with _starting:
            java = _java = Java(surroundings)
    return java


def stop() -> None:
    """Ends this process's Java, if it has one. The next command starts another."""
    global _java
    java, _java = _java, None
    if java is not None:
        java.stop()


def _start_afresh_in_child() -> None:
    global _java, _turn
    if _java is not None:
        _java.disown()
    _java, _turn = None, threading.Lock()
    _starting.release()


atexit.register(stop)
if sys.platform != "win32":
    os.register_at_fork(
        before=_starting.acquire, after_in_parent=_starting.release, after_in_child=_start_afresh_in_child
    )
