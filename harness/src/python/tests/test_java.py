"""One Java serves all calls, and whatever happens to it or to Python, no process stays and no answer is wrong."""

import contextlib
import json
import os
import shutil
import signal
import subprocess
import sys
import time
import warnings
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import teamwork

PAIR = {"expertise": [0.3, 0.8]}

# Each script can start a run that would take hours, and can check that a call gets its own answer.
PRELUDE = """
import os, signal, sys, threading, teamwork
signal.signal(signal.SIGINT, signal.default_int_handler)
def train():
    teamwork.run(expertise=[0.3, 0.8], episodes=100_000, replicates=1_000_000, threads=1, out="results")
def check(*marks):
    for mark in marks:
        assert list(teamwork.solve(expertise=[0.3, 0.8], threshold=mark).threshold) == [mark]
def say(word):
    print(word, flush=True)
"""


@pytest.fixture
def python(starts):
    """Gives a function that starts a script. Afterwards, every Java that the scripts started must have ended."""
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    environment = dict(os.environ, TMPDIR=os.path.abspath("temp"))
    with contextlib.ExitStack() as stack:

        def start(script):
            command = [sys.executable, "-W", "error", "-W", "ignore::DeprecationWarning", "-c", PRELUDE + script]
            process = stack.enter_context(subprocess.Popen(command, env=environment, start_new_session=True, **pipes))
            stack.callback(kill_group, process.pid)
            return process

        yield start
    teamwork._java.stop()
    wait_until(lambda: not any(map(is_running, starts())))


def kill_group(pid):
    with contextlib.suppress(ProcessLookupError):
        os.killpg(pid, signal.SIGKILL)


def is_running(pid):
    """A process that has ended is a zombie until its parent, or init, takes note."""
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True).stdout.strip()
    return bool(state) and not state.startswith("Z")


def wait_until(condition):
    # The deadline is there only to end a hang.
    deadline = time.monotonic() + 180
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def wait_for_progress(process):
    """Progress shows on a standard error that is no terminal."""
    shown = b""
    while b"/1000000" not in shown:
        more = process.stderr.read1()
        assert more, shown
        shown += more


def saved_rows():
    file = Path("results/manifest.json")
    return json.loads(file.read_text())["rows"] if file.exists() else 0


def assert_ends_cleanly(process):
    _, errors = process.communicate()
    assert process.returncode == 0 and b"Traceback" not in errors and b"Warning" not in errors, errors.decode()


def test_one_java_serves_every_call_and_none_leaves_a_trace_in_the_next(starts):
    def train(**more):
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            return teamwork.run(**PAIR, **more), [str(warning.message) for warning in caught]

    games, (runs, said) = teamwork.solve(**PAIR), train()
    assert said == []
    for _ in range(2):
        _, said = train(episodes=10, replicates=20, seed=5, rho=3, alpha_2=1, engine="scalar", dump_q=True)
        assert sum("did not settle" in warning for warning in said) == 1
    with pytest.raises(ValueError):
        teamwork.solve(**PAIR, rho=0)
    teamwork.solve(expertise=0.9, players=3, evaluation="step", no_optimum=True)

    again, said = train()
    assert again.equals(runs) and said == [] and teamwork.solve(**PAIR).equals(games)
    assert len(starts()) == 1


def test_a_call_without_progress_prints_nothing(capsys):
    teamwork.run(**PAIR, progress=False)
    assert capsys.readouterr() == ("", "")


def test_paths_follow_the_working_directory_which_may_be_removed(starts, monkeypatch, tmp_path):
    for rho in (1, 3):
        (tmp_path / str(rho)).mkdir()
        monkeypatch.chdir(tmp_path / str(rho))
        Path("study.toml").write_text(f"expertise = [0.3, 0.8]\nrho = {rho}\n")
        assert list(teamwork.run("study.toml", no_training=True, out="results").rho) == [rho]
        assert Path("results/manifest.json").exists()
        shutil.rmtree(tmp_path / str(rho))
    assert len(starts()) == 1


def test_a_new_environment_or_umask_gets_a_new_java(starts, monkeypatch):
    games = teamwork.solve(**PAIR)
    monkeypatch.setenv("UNRELATED", "1")
    teamwork.solve(**PAIR)
    assert len(starts()) == 1

    # This option makes the JVM print among the replies.
    monkeypatch.setenv("JAVA_OPTS", "-Xlog:class+load:stdout")
    assert teamwork.solve(**PAIR).equals(games)
    assert [is_running(pid) for pid in starts()] == [False, True]

    usual = os.umask(0o077)
    try:
        teamwork.run(**PAIR, no_training=True, out="private")
    finally:
        os.umask(usual)
    assert Path("private/rho.npy").stat().st_mode & 0o777 == 0o600


def test_standard_input_stays_with_python(python):
    with pytest.raises(ValueError, match="is a stream of this process"):
        teamwork.solve("/dev/stdin")
    with pytest.raises(ValueError, match="/-: "):
        teamwork.solve("-")
    process = python("check(3); say(input())")
    assert process.communicate(b"mine\n")[0] == b"mine\n"


def test_an_interrupt_saves_the_runs_and_stops_java_before_the_cell_ends(python, starts):
    process = python("try: train()\nexcept KeyboardInterrupt: say('interrupted')\ninput(); check(3, 4)")
    wait_for_progress(process)
    wait_until(saved_rows)
    os.killpg(process.pid, signal.SIGINT)
    assert process.stdout.readline() == b"interrupted\n"
    assert [is_running(pid) for pid in starts()] == [False]
    with pytest.warns(teamwork.TeamworkWarning, match="is unfinished"):
        assert len(teamwork.load("results")) == saved_rows()
    process.stdin.write(b"\n")
    assert_ends_cleanly(process)


def test_ctrl_c_between_calls_leaves_java_alone(python, starts):
    process = python("check(3)\ntry: os.killpg(0, signal.SIGINT); signal.pause()\nexcept KeyboardInterrupt: check(4)")
    assert_ends_cleanly(process)
    assert len(starts()) == 1


def test_a_crash_fails_its_own_call_and_no_other(python, starts):
    process = python("try: train()\nexcept RuntimeError as crash: say(crash)\ncheck(3, 4)")
    wait_for_progress(process)
    os.kill(starts()[0], signal.SIGKILL)
    assert process.stdout.readline().startswith(b"Java ended with status 137 before it answered")
    assert_ends_cleanly(process)


def test_a_lack_of_memory_ends_java_and_promises_no_temporary_runs(starts, monkeypatch):
    monkeypatch.setenv("JAVA_OPTS", "-Xmx12m")
    with pytest.raises(RuntimeError, match=r"out of memory; allow more with JAVA_OPTS=-Xmx\d+g$"):
        teamwork.run(expertise=0.5, players=256, arms=1000, dump_q=True, replicates=100, episodes=10)
    assert [is_running(pid) for pid in starts()] == [False]


def test_a_java_that_died_between_calls_is_replaced(starts):
    games = teamwork.solve(**PAIR)
    os.kill(starts()[0], signal.SIGKILL)
    wait_until(lambda: not teamwork._java._java.is_alive())
    assert teamwork.solve(**PAIR).equals(games) and len(starts()) == 2


def test_each_thread_gets_its_own_answers_and_errors(starts):
    def solve(rho):
        try:
            return teamwork.solve(**PAIR, rho=rho).rho[0]
        except ValueError:
            return None

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(solve, [0, 1, 2, 3] * 10)) == [None, 1, 2, 3] * 10
    assert len(starts()) == 1


def test_a_forked_process_has_its_own_java_and_leaves_its_parents_alone(python, starts):
    process = python(
        """
folder = teamwork.run(expertise=0.5, no_training=True).attrs["folder"]
if os.fork() == 0:
    check(*range(1, 20))
    sys.exit()
check(*range(21, 40))
assert os.wait()[1] == 0
assert len(teamwork.load(folder)) == 1
"""
    )
    assert_ends_cleanly(process)
    assert [is_running(pid) for pid in starts()] == [False, False]
    assert not any(Path("temp").iterdir())


def test_java_stops_when_python_is_killed_though_a_fork_made_during_the_call_lives_on(python, starts):
    process = python(
        """
threading.Thread(target=train).start()
input()
if os.fork() == 0:
    check(3)
    say("answered")
signal.pause()
"""
    )
    wait_for_progress(process)
    process.stdin.write(b"\n")
    process.stdin.flush()
    assert process.stdout.readline() == b"answered\n"
    process.kill()
    wait_until(lambda: not is_running(starts()[0]))
    assert is_running(starts()[1])


def test_java_has_ended_when_python_has_even_in_the_middle_of_a_threads_call(python, starts):
    process = python("threading.Thread(target=train, daemon=True).start(); input()")
    wait_for_progress(process)
    process.communicate(b"\n")
    assert process.returncode == 0
    assert [is_running(pid) for pid in starts()] == [False]
