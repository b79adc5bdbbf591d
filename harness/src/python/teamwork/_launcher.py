"""Runs the teamwork command, shows its progress, and turns its messages into Python's.

The arguments travel in a request file, which the Java class Caller reads. So no shell sees them, not even the cmd.exe
that starts the launcher on Windows. Java stops when that file is removed or this process ends.
"""

import codecs
import contextlib
import inspect
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
import warnings
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

BAD_INPUT = 2
SECONDS_BETWEEN_LOOKS = 0.1

# Java needs up to a second and a half to save its finished runs.
SECONDS_TO_STOP = 3

# The command starts each drawing of its progress bar with a carriage return, and never ends it with a new line.
BAR = re.compile(r"\r([^\r\n]*)(?=\r)")

# The command's advice names flags. Each pair is a pattern of such advice, and what a caller from Python does instead.
ADVICE = (
    (r"repeat the command that began it, with --resume", "repeat the call of teamwork.run that began it"),
    (r"run: teamwork run --resume --out .*", "call teamwork.run with only out, set to this folder"),
    (r"again with --overwrite", "again with overwrite=True"),
    (r"its setting of --no-training", "its no_training"),
    (r"its setting of --dump-q", "its dump_q"),
    (r"its setting of --(trace|logit)", r"its \1"),
)


class TeamworkWarning(UserWarning):
    """A warning about a study or its results."""


def warn(message: str) -> None:
    """Issues a warning that names the user's line."""
    warnings.warn(message, TeamworkWarning, stacklevel=_depth_of_user())


@contextlib.contextmanager
def scratch_folder() -> Iterator[Path]:
    """Gives a folder for the files of one call, and removes it afterwards."""
    with tempfile.TemporaryDirectory(prefix="teamwork-", ignore_cleanup_errors=True) as folder:
        yield Path(folder).absolute()


def call(
    arguments: Sequence[str],
    scratch: Path,
    *,
    progress_after: float | None = None,
    reword: Callable[[str], str] = str,
) -> Path:
    """Runs one command, and returns the file in `scratch` that holds its standard output.

    `progress_after` is the number of seconds after which progress shows; with None it never does. `reword` puts each
    error and warning into the caller's terms.
    """
    launcher = _find_launcher()
    request, output, messages = scratch / "request.json", scratch / "output", scratch / "messages"
    request.write_text(json.dumps({"arguments": list(arguments), "pid": os.getpid()}), encoding="ascii")
    environment = dict(os.environ, TEAMWORK_REQUEST=str(request))
    if progress_after is not None:
        environment["JAVA_OPTS"] = environment.get("JAVA_OPTS", "") + " -Dteamwork.terminal=true"

    with output.open("wb") as stdout, messages.open("wb") as stderr:
        process = subprocess.Popen(
            [launcher, "--request"], stdin=subprocess.DEVNULL, stdout=stdout, stderr=stderr, env=environment
        )
        try:
            _wait(process, messages, progress_after)
        except BaseException:
            _stop(process, request)
            raise
    _report(launcher, process.returncode, messages.read_bytes().decode(errors="replace"), reword)
    return output


def _find_launcher() -> str:
    named = os.environ.get("TEAMWORK")
    found = shutil.which(os.path.expanduser(named or "teamwork"))
    if found is None:
        cause = f"TEAMWORK is {named!r}, which is no program" if named else "the teamwork command is not on the PATH"
        raise FileNotFoundError(
            f"{cause}; set the environment variable TEAMWORK to bin/teamwork of the unpacked release"
            " (bin\\teamwork.cmd on Windows), or to the teamwork script of a clone"
        )
    return os.path.abspath(found)


def _wait(process: "subprocess.Popen[bytes]", messages: Path, progress_after: float | None) -> None:
    """Waits for the command, and copies its progress bar to sys.stderr, which a notebook shows under the cell."""
    start = time.monotonic()
    decoder = codecs.getincrementaldecoder("utf-8")(errors="replace")
    shown = ""
    try:
        with messages.open("rb") as stream:
            while not _has_ended(process, SECONDS_BETWEEN_LOOKS):
                if progress_after is None or time.monotonic() - start < progress_after:
                    continue
                _, is_bar, bar = decoder.decode(stream.read()).rpartition("\r")
                if is_bar and bar.strip() and "\n" not in bar:
                    shown = bar.ljust(len(shown))
                    print("\r" + shown, end="", file=sys.stderr, flush=True)
    finally:
        if shown:
            print("\r" + " " * len(shown) + "\r", end="", file=sys.stderr, flush=True)


def _has_ended(process: "subprocess.Popen[bytes]", seconds: float) -> bool:
    try:
        process.wait(seconds)
    except subprocess.TimeoutExpired:
        return False
    return True


def _stop(process: "subprocess.Popen[bytes]", request: Path) -> None:
    """Withdraws the request, so that Java saves its finished runs and ends. A launcher that does not end is killed."""
    try:
        # Windows cannot remove the file during the moment in which Java reads it.
        with contextlib.suppress(OSError):
            request.unlink()
        _has_ended(process, SECONDS_TO_STOP)
    finally:
        process.kill()
        process.wait()


def _report(launcher: str, status: int, stderr: str, reword: Callable[[str], str]) -> None:
    """Issues the command's warnings, and raises its error if it failed."""
    text = BAR.sub("", stderr.replace("\r\n", "\n")).replace("\r", "")
    for for_shell, for_python in ADVICE:
        text = re.sub(for_shell, for_python, text)
    # A message runs up to the next one. What comes before the first is from the launcher or the JVM.
    _, *parts = re.split(r"^(warning|error): ", text, flags=re.MULTILINE)
    errors = []
    for kind, message in zip(parts[::2], parts[1::2]):
        if kind == "warning":
            warn(reword(message.strip()))
        else:
            errors.append(reword(message.strip()))
    if status == 0:
        return
    cause = "\n".join(errors) or text.strip()
    if "'--request'" in cause:
        raise RuntimeError(f"{launcher} is of an older release than this package; use the one that came with it")
    if status == BAD_INPUT:
        raise ValueError(cause)
    raise RuntimeError(f"teamwork ended with status {status}" + (f": {cause}" if cause else ""))


def _depth_of_user() -> int:
    """Returns the stacklevel of the first frame outside this package, so that a warning names the user's line."""
    frame = inspect.currentframe()
    depth = 0
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame = frame.f_back
        depth += 1
    return depth
