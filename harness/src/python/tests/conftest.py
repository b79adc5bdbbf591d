"""The tests use the installed package, with its own launcher unless TEAMWORK names another."""

import shlex
import tempfile

import pytest

from teamwork_command import find_launcher


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    """Each test starts in an empty folder, and its temporary files go to the folder `temp` in it."""
    (tmp_path / "temp").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "temp"))
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def starts(tmp_path, monkeypatch):
    """Puts a script before the launcher, and gives a function that returns the process id of each Java so far.

    The script stays between Python and Java, as cmd.exe does on Windows, so a signal to it would not reach Java.
    """
    log, script = tmp_path / "starts", tmp_path / "wrapper"
    log.touch()
    note_and_start = shlex.quote(f'echo $$ >>{shlex.quote(str(log))}; exec "$@"')
    script.write_text(f'#!/bin/sh\nsh -c {note_and_start} sh {shlex.quote(find_launcher())} "$@"\nexit $?\n')
    script.chmod(0o755)
    monkeypatch.setenv("TEAMWORK", str(script))
    return lambda: [int(pid) for pid in log.read_text().split()]
