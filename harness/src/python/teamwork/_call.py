"""Runs a command, shows its progress, and turns its messages into Python's warnings and exceptions."""

import contextlib
import inspect
import os
import re
import shutil
import sys
import tempfile
import time
import warnings
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from teamwork._java import BAD_INPUT, DONE, Ending, execute
from teamwork._keywords import in_keywords


class TeamworkWarning(UserWarning):
    """A warning about a study or its results."""


def warn(message: str) -> None:
    """Issues a warning that names the user's line."""
    warnings.warn(message, TeamworkWarning, stacklevel=_depth_of_user())


@contextlib.contextmanager
def scratch_folder() -> Iterator[Path]:
    """Gives a folder for the files of one call, and removes it afterwards."""
    folder, owner = Path(tempfile.mkdtemp(prefix="teamwork-")).absolute(), os.getpid()
    try:
        yield folder
    finally:
        remove_if_owner(folder, owner)


def remove_if_owner(folder: Path, owner: int) -> None:
    """A forked process inherits its parent's duties to clean up, and must leave the parent's files alone."""
    if os.getpid() == owner:
        shutil.rmtree(folder, ignore_errors=True)


def call(
    arguments: Sequence[str],
    scratch: Path,
    *,
    progress_after: float | None = None,
    reword: Callable[[str], str] = str,
) -> Path:
    """Runs one command, and returns the file in `scratch` that holds its standard output.

    `progress_after` is the number of seconds after which progress shows; with None it never does. `reword` names what
    the user gave in each error and warning.
    """
    output = scratch / "output"
    bar = _Bar(progress_after or 0)
    try:
        ending = execute(arguments, output, None if progress_after is None else bar.draw)
    finally:
        bar.erase()
    values = (argument.partition("=")[2] if argument.startswith("--") else argument for argument in arguments)
    paths = [value for value in values if os.path.isabs(value)]
    _report(ending, lambda message: reword(in_keywords(message, paths)))
    return output


class _Bar:
    """Copies the command's progress bar to sys.stderr, which a notebook shows under the cell."""

    def __init__(self, seconds_hidden: float) -> None:
        self._shown_from = time.monotonic() + seconds_hidden
        self._shown = ""

    def draw(self, bar: str) -> None:
        if bar.strip() and time.monotonic() >= self._shown_from:
            self._shown = bar.ljust(len(self._shown))
            print("\r" + self._shown, end="", file=sys.stderr, flush=True)

    def erase(self) -> None:
        if self._shown:
            print("\r" + " " * len(self._shown) + "\r", end="", file=sys.stderr, flush=True)


def _report(ending: Ending, reword: Callable[[str], str]) -> None:
    """Issues the command's warnings, and raises its error if it failed."""
    text = ending.messages.replace("\r\n", "\n")
    # A message runs up to the next one.
    _, *parts = re.split(r"^(warning|error): ", text, flags=re.MULTILINE)
    errors = []
    for kind, message in zip(parts[::2], parts[1::2]):
        if kind == "warning":
            warn(reword(message.strip()))
        else:
            errors.append(reword(message.strip()))
    if ending.status == DONE:
        return
    cause = "\n".join(errors) or text.strip()
    if ending.status == BAD_INPUT:
        raise ValueError(cause)
    raise RuntimeError(f"teamwork ended with status {ending.status}" + (f": {cause}" if cause else ""))


def _depth_of_user() -> int:
    """Returns the stacklevel of the first frame outside this package, so that a warning names the user's line."""
    frame = inspect.currentframe()
    depth = 0
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame = frame.f_back
        depth += 1
    return depth
