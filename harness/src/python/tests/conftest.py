"""The tests use the installed package, and the launcher that TEAMWORK names."""

import os
import shlex
import tempfile

import pytest


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    """Each test starts in an empty folder, and its temporary files go to the folder `temp` in it."""
    (tmp_path / "temp").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "temp"))
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def starts(tmp_path, monkeypatch):
    """Puts a script before the launcher, and gives the file in which it notes the arguments of each start.

    The script stays between Python and Java, as cmd.exe does on Windows, so a signal to it would not reach Java.
    """
    log, script = tmp_path / "starts", tmp_path / "wrapper"
    launcher = shlex.quote(os.environ["TEAMWORK"])
    script.write_text(f'#!/bin/sh\necho "$@" >>{shlex.quote(str(log))}\n{launcher} "$@"\nexit $?\n')
    script.chmod(0o755)
    monkeypatch.setenv("TEAMWORK", str(script))
    return log
