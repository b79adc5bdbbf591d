"""The installed package needs nothing but Java."""

import subprocess
import sys
from importlib.metadata import distribution

import pytest

import teamwork


def command(*arguments, **options):
    """Runs what pip's script for the command runs."""
    (script,) = distribution("teamwork-games").entry_points.select(group="console_scripts", name="teamwork")
    start = f"import {script.module}; {script.module}.{script.attr}()"
    return subprocess.run([sys.executable, "-c", start, *arguments], capture_output=True, text=True, **options)


def test_the_command_has_the_callers_streams_and_status():
    solved = command("solve", "-", "--format=csv", input="expertise = [0.3, 0.8]\n")
    assert (solved.returncode, solved.stderr) == (0, "") and "effort_2" in solved.stdout
    assert command("solve", "--rho=0").returncode == 2


def test_without_java_both_say_what_to_install(monkeypatch):
    monkeypatch.setenv("JAVA_HOME", "/nowhere")
    with pytest.raises(RuntimeError, match="^teamwork needs Java 17 or later.*install one, such as"):
        teamwork.solve(expertise=0.5)
    assert command("info").stderr.startswith("error: teamwork needs Java 17 or later")


def test_teamwork_overrides_the_launcher_of_both(starts, monkeypatch):
    teamwork.solve(expertise=0.5)
    assert command("--version").stdout == f"teamwork {teamwork.__version__}\n" and len(starts()) == 2
    monkeypatch.setenv("TEAMWORK", "nowhere/teamwork")
    with pytest.raises(FileNotFoundError, match="TEAMWORK is 'nowhere/teamwork'"):
        teamwork.solve(expertise=0.5)
    assert command("info").stderr.startswith("error: TEAMWORK is 'nowhere/teamwork'")
