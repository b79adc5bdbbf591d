"""The teamwork command. The wheel puts the launchers and jars of a release into this folder.

This is a package of its own so that the command starts without importing pandas.
"""

import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

BUNDLED = Path(__file__).absolute().parent / "bin" / ("teamwork.cmd" if sys.platform == "win32" else "teamwork")


def find_launcher() -> str:
    """Returns the launcher that the environment variable TEAMWORK names, or else the one of this package."""
    named = os.environ.get("TEAMWORK")
    found = shutil.which(os.path.expanduser(named) if named else str(BUNDLED))
    if found is not None:
        return os.path.abspath(found)
    if named:
        raise FileNotFoundError(
            f"TEAMWORK is {named!r}, which is no program; unset it, or set it to bin/teamwork of the unpacked release"
            " (bin\\teamwork.cmd on Windows) or to the teamwork script of a clone"
        )
    raise FileNotFoundError(f"{BUNDLED} is missing or may not be run; install the package with pip, or set TEAMWORK")


def main() -> None:
    """Hands this process's arguments and streams to the launcher."""
    try:
        command = [find_launcher(), *sys.argv[1:]]
    except FileNotFoundError as fault:
        sys.exit(f"error: {fault}")
    # TEAMWORK may name this very script, which would then start itself for ever.
    os.environ.pop("TEAMWORK", None)
    if sys.platform != "win32":
        os.execv(command[0], command)
    # Windows cannot replace a process. Ctrl-C reaches Java too, which needs a moment to save its runs.
    signal.signal(signal.SIGINT, lambda number, frame: None)
    # The quotes keep cmd.exe from interpreting & and its like.
    sys.exit(subprocess.call(" ".join(_quoted(word) for word in command), shell=True))


def _quoted(word: str) -> str:
    escaped = subprocess.list2cmdline([" " + word])
    return '"' + escaped[2:]
