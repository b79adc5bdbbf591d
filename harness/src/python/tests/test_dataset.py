import shutil
import sys
import zipfile
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import teamwork

RESOURCES = Path(__file__).parents[2] / "test" / "resources"

# The runs are short, so the command warns that they have not settled.
pytestmark = pytest.mark.filterwarnings("ignore::teamwork.TeamworkWarning")

STUDY = {
    "sweep": {"expertise": [[0.3, 0.8], [0.5, 0.6, 0.7]], "rho": [3, -10, 1], "alpha": [1, 2]},
    "replicates": 2,
    "episodes": 100,
    "seed": 2**53 + 1,
}


def test_each_run_is_found_by_its_labels():
    runs = teamwork.run(**STUDY, dump_q=True, trace=50, out="results")
    data = teamwork.dataset("results")
    assert data.effort.dims == ("expertise", "rho", "alpha", "replicate", "player")
    assert data.q.dims[-2:] == ("player", "arm") and data.trace_effort.dims[-2:] == ("checkpoint", "player")
    assert list(data.rho) == [3, -10, 1] and list(data.player) == [1, 2, 3]
    assert [name for name in data if name.endswith("_in_run")] == ["expertise_in_run"]
    assert data.passed.dtype == bool and data.game.dtype == np.int64
    q = teamwork.arrays("results")["q"]
    for row, run in runs.iterrows():
        team = "0.3, 0.8" if run.players == 2 else "0.5, 0.6, 0.7"
        found = data.sel(expertise=team, rho=run.rho, alpha=run.alpha_1, replicate=run.replicate)
        assert (found.outcome, found.regime, found.effort.sel(player=2)) == (run.outcome, run.regime, run.effort_2)
        np.testing.assert_array_equal(found.q, q[row])
    assert data.effort.sel(expertise="0.3, 0.8", player=3).isnull().all()


def test_a_shard_has_the_whole_studys_shape_with_nan_for_the_runs_of_others():
    teamwork.run(**STUDY, out="whole")
    runs = teamwork.run(**STUDY, shard="1/5", out="part")
    whole, part = teamwork.dataset("whole"), teamwork.dataset("part")
    assert part.sizes == whole.sizes
    assert part.outcome.count() == part.regime.count() == part.passed.count() == len(runs) == 5
    assert part.outcome.equals(whole.outcome.where(part.outcome.notnull()))
    assert set(part.seed.to_series().dropna()) == {2**53 + 1}


def test_lists_samples_words_and_single_games_have_their_dimensions():
    def outcomes(*study, **keywords):
        runs = teamwork.run(*study, **keywords)
        outcome = teamwork.dataset(runs.attrs["folder"]).predicted_outcome
        assert list(outcome.to_series().dropna()) == list(runs.predicted_outcome)
        return {name: outcome[name].values.tolist() for name in outcome.dims}

    games = pd.DataFrame({"expertise": [0.4, 0.9], "replicates": [1, 2]})
    assert outcomes(games, rho=[1, 3], episodes=10) == {"game": [0, 1], "rho": [1, 3], "replicate": [0, 1]}
    assert outcomes(expertise=0.5, replicates=3, no_training=True) == {"replicate": [0]}
    sample = {"count": 2, "alpha": {"from": 1, "to": 3}}
    assert outcomes(expertise=0.5, sample=sample, evaluation=["step", "linear"], episodes=[10, "auto"]) == {
        "evaluation": ["step", "linear"],
        "episodes": [10, "auto"],
        "sample": [0, 1],
        "replicate": [0],
    }


@pytest.mark.parametrize("study", [None, pd.DataFrame({"turn": [9, 10]})], ids=["keywords", "list"])
def test_phases_and_their_axes_are_dimensions(study):
    phases = [{"join": [0.4]}, {"threshold": [5, 6, 7]}]
    runs = teamwork.run(study, expertise=[0.8, 0.5], rho=[1, 3], episodes=20, phases=phases, dump_play=True)
    data = teamwork.dataset(runs.attrs["folder"])
    assert data.play.dims[-6:] == ("rho", "phase2_threshold", "replicate", "phase", "episode", "player")
    assert (data.threshold.sel(phase=2) == data.phase2_threshold).all()
    assert not {"rho_in_run", "phase2_threshold_in_run"} & set(data)
    np.testing.assert_array_equal(data.effort.sel(player=3).values.ravel(), runs.effort_3)


def test_every_folder_of_an_earlier_release_opens_whole():
    shutil.copytree(RESOURCES / "format-1", "old/format-1")
    for file in RESOURCES.glob("*.zip"):
        with zipfile.ZipFile(file) as archive:
            archive.extractall(Path("old", file.stem))
    folders = [manifest.parent for manifest in Path("old").rglob("manifest.json")]
    assert len(folders) > 10
    for folder in folders:
        runs, data = teamwork.load(folder), teamwork.dataset(folder)
        present = data.equilibria
        values = data.predicted_outcome.values[present.notnull().values]
        np.testing.assert_array_equal(values, runs.predicted_outcome, err_msg=str(folder))
        if "rho" in data.dims:
            rho = data.rho.broadcast_like(present).transpose(*present.dims).values[present.notnull().values]
            np.testing.assert_array_equal(rho, runs.rho, err_msg=str(folder))


def test_without_xarray_it_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "xarray", None)
    with pytest.raises(ImportError, match="pip install xarray"):
        teamwork.dataset("results")


def test_phases_are_a_dimension_and_their_axes_have_their_own_names():
    phases = [{"threshold": [6, 7], "evaluation": "step"}, {}, {"replace": [1], "join": [0.4]}]
    runs = teamwork.run(
        expertise=[0.8, 0.5], threshold=[3, 4], phases=phases, episodes=100, dump_play=True, out="results"
    )
    assert runs.threshold[:8].tolist() == [3, 6, 6, 6, 3, 7, 7, 7]
    data = teamwork.dataset("results")
    assert data.play.dims == ("phase0_threshold", "phase1_threshold", "replicate", "phase", "episode", "player")
    assert data.play.dtype == np.int16
    assert data.threshold.sel(phase0_threshold=4, phase1_threshold=7, replicate=0).values.tolist() == [4, 7, 7, 7]
    with pytest.raises(ValueError, match="^phases: a phase cannot change arms"):
        teamwork.run(expertise=0.5, phases=[{"arms": 5}])
