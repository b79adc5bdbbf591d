import io
import json
import os
import shutil
import subprocess
import zipfile
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import teamwork
from teamwork_command import find_launcher

RESOURCES = Path(__file__).parents[2] / "test" / "resources"

# The runs are short, so the command warns that they have not settled.
pytestmark = pytest.mark.filterwarnings("ignore::teamwork.TeamworkWarning")


def assert_is_export(runs, folder):
    """Compares with the CSV export, whose reader works out each column's type by itself."""
    csv = subprocess.run([find_launcher(), "export", folder], capture_output=True, check=True).stdout
    exported = pd.read_csv(io.BytesIO(csv), float_precision="round_trip")
    assert list(runs.columns) == list(exported.columns)
    others = runs.columns.drop("name", errors="ignore")
    pd.testing.assert_frame_equal(runs[others], exported[others], check_exact=True)


def test_run_gives_the_export_and_its_rows_run_again_to_the_same_bits():
    names, seeds = ["NA", "007", "=1+1"], [2**53 + 1, -(2**63), 2**63 - 1]
    frame = pd.DataFrame(
        {"name": names, "seed": seeds, "expertise_1": 0.1 + 0.2, "expertise_2": 0.8, "expertise_3": [None, 0.5, None]}
    )
    runs = teamwork.run(frame, episodes=200, dump_q=True)
    assert list(runs.name) == names and list(runs.seed) == seeds and set(runs.expertise_1) == {0.1 + 0.2}
    assert list(runs.effort_3.isna()) == [True, False, True] and {"regime", "welfare"} <= set(runs.columns)
    assert_is_export(runs, runs.attrs["folder"])

    q = teamwork.arrays(runs.attrs["folder"])["q"]
    assert isinstance(q, np.memmap) and q.shape == (3, 3, 101) and not q.flags.writeable
    pd.testing.assert_frame_equal(teamwork.run(runs), runs, check_exact=True)
    games = teamwork.solve(runs[::-1])
    assert list(games.name) == names[::-1] and games.outcome.equals(runs.predicted_outcome[::-1])


@pytest.mark.parametrize("players", [35, 256])
def test_the_npy_table_of_a_large_team_loads_as_the_docs_say(players):
    teamwork.run(expertise=0.7, players=players, episodes=1, out="results")
    subprocess.run([find_launcher(), "export", "results", "--out", "runs.npy"], check=True)
    docs = (Path(__file__).parents[4] / "docs" / "results.md").read_text(encoding="utf-8")
    line = next(line for line in docs.splitlines() if line.startswith("table = "))
    names = {"np": np}
    exec(line, names)
    assert names["table"][f"expertise_{players}"][0] == 0.7


def test_a_cell_can_run_twice_and_a_changed_study_loses_nothing():
    study = {"expertise": [0.3, 0.8], "episodes": 200, "seed": [2**64 - 1], "out": "-results & more"}
    first = teamwork.run(**study)
    pd.testing.assert_frame_equal(teamwork.run(**study), first)
    with pytest.raises(
        ValueError, match="replicates is 1, not 3. The folder holds another study.*extend=True.*overwrite=True"
    ):
        teamwork.run(**study, replicates=3)
    grown = teamwork.run(**study, replicates=3, extend=True)
    assert len(grown) == 3 and grown.outcome[0] == first.outcome[0]
    assert list(teamwork.run(**study, rho=3, overwrite=True).rho) == [3]


def test_a_folder_of_other_files_is_never_replaced():
    Path("thesis").mkdir()
    Path("thesis/chapter.tex").write_text("mine")
    with pytest.raises(ValueError, match="holds other files"):
        teamwork.run(expertise=0.5, out="thesis", overwrite=True)
    assert [file.read_text() for file in Path("thesis").iterdir()] == ["mine"]


def test_a_failed_run_leaves_no_temporary_folder():
    with pytest.raises(ValueError, match="rho is 0"):
        teamwork.run(expertise=0.5, rho=0)
    assert not any(Path("temp").iterdir())


def test_a_shard_of_the_largest_teams_without_training_can_be_solved():
    games = teamwork.run(expertise=0.5, players=[2, 3, 4, 256], no_training=True, shard="1/2", out="map")
    assert list(games.game) == [2, 3] and "predicted_effort_256" in games and "outcome" not in games
    assert_is_export(games, "map")
    assert np.allclose(teamwork.solve(games, no_optimum=True).outcome, games.predicted_outcome)


def test_a_folder_of_release_1_0_0_loads_until_it_is_damaged():
    shutil.copytree(RESOURCES / "format-1", "old")
    runs = teamwork.load("old")
    assert_is_export(runs, "old")
    assert list(teamwork.arrays("old")["outcome"]) == list(runs.outcome)
    os.truncate("old/outcome.npy", 130)
    for read in (teamwork.load, teamwork.arrays):
        with pytest.raises(ValueError, match="outcome.npy: is damaged"):
            read("old")
    with pytest.raises(ValueError, match="is not a results folder"):
        teamwork.arrays("temp")
    with open("old/manifest.json", "w") as manifest:
        manifest.write('{"format_version": 1}')
    with pytest.raises(ValueError, match='is damaged: it has no "rows"'):
        teamwork.arrays("old")


def test_an_unfinished_folder_of_release_1_1_0_gives_its_finished_rows():
    with zipfile.ZipFile(RESOURCES / "release-1.1.0.zip") as archive:
        archive.extractall()
    with pytest.warns(teamwork.TeamworkWarning, match="is unfinished"):
        runs = teamwork.load("killed")
    assert_is_export(runs, "killed")
    rows = json.loads(Path("killed/manifest.json").read_text())["rows"]
    assert {len(column) for column in teamwork.arrays("killed").values()} == {rows} == {len(runs)}
