"""No parameter in a DataFrame is passed over in silence, and advice is in Python's terms."""

import json
import warnings
from pathlib import Path

import pandas as pd
import pytest

import teamwork

PAIRS = pd.DataFrame({"expertise_1": [0.3, 0.3], "expertise_2": [0.8, 0.8], "rho": [-10, 3]})

# The runs are short, so the command warns that they have not settled.
pytestmark = pytest.mark.filterwarnings("ignore::teamwork.TeamworkWarning")


def test_levels_of_the_index_are_parameters():
    frame = PAIRS.assign(team=["a", "b"]).rename(columns={"rho": "Rho"}).set_index(["team", "Rho", "expertise_2"])
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert list(teamwork.solve(frame).rho) == [-10, 3]
        games = teamwork.solve(PAIRS.set_index("rho"))
        assert list(games.rho) == list(games.index) == list(teamwork.solve(games).rho) == [-10, 3]
    with pytest.warns(teamwork.TeamworkWarning, match="index and its column rho differ") as caught:
        assert list(teamwork.solve(games.assign(rho=2)).rho) == [2, 2]
    assert [warning.filename for warning in caught] == [__file__]

    runs = teamwork.run(frame, episodes=10)
    assert list(runs.rho) == [-10, 3] and list(runs.expertise_2) == [0.8, 0.8]


def test_an_index_follows_the_rules_of_a_column():
    assert list(teamwork.solve(PAIRS.assign(**{"pass mark": [3, 7]}).set_index("pass mark")).threshold) == [3, 7]
    for name in ("treshold", "thresh", "threshold_1"):
        with pytest.raises(ValueError, match=f"^the DataFrame: .*{name}.* threshold"):
            teamwork.solve(PAIRS.assign(**{name: [3, 7]}).set_index(name))


def test_a_column_without_effect_is_refused_before_anything_is_replaced():
    runs = teamwork.run(PAIRS, episodes=10, out="results")
    with pytest.raises(ValueError, match="^the DataFrame: alpha has no effect.*change alpha_1"):
        teamwork.run(runs.assign(alpha=3.0), out="results", overwrite=True)
    assert teamwork.load("results").equals(runs)
    with pytest.raises(ValueError, match="expertise has no effect"):
        teamwork.solve(runs.assign(expertise=0.5))
    assert set(teamwork.solve(runs, alpha=3).alpha_2) == {3}


def test_players_count_from_one():
    with pytest.raises(ValueError, match="expertise_0 names no player, since players count from 1"):
        teamwork.solve(pd.DataFrame([[0.3, 0.8]]).add_prefix("expertise_"))
    with pytest.raises(ValueError, match="players count from 1"):
        teamwork.solve(expertise_0=0.3, expertise_1=0.8)


def test_replicates_of_results_that_are_passed_back():
    runs = teamwork.run(expertise=[0.3, 0.8], episodes=10, replicates=3)
    five = runs.head(1).assign(replicates=5)
    with pytest.warns(teamwork.TeamworkWarning, match="replicates has no effect.*drop the column replicate"):
        assert len(teamwork.run(five)) == 1
    assert list(teamwork.run(five.drop(columns="replicate")).replicate) == [0, 1, 2, 3, 4]
    assert list(teamwork.run(runs[runs.replicate == 0], replicates=5).replicate) == [0, 1, 2, 3, 4]
    with pytest.warns(teamwork.TeamworkWarning, match="game 1 copies runs of game 0"):
        teamwork.run(runs, replicates=3)


@pytest.mark.parametrize("is_frame", [True, False])
def test_the_advice_for_an_unfinished_folder_works(is_frame):
    study = {"study": PAIRS} if is_frame else {"expertise": [0.3, 0.8], "rho": [-10, 3]}
    runs = teamwork.run(**study, episodes=10, out="results")
    file = Path("results/manifest.json")
    manifest = {**json.loads(file.read_text()), "finished": False, "rows": 0}
    for column in manifest["columns"].values():
        column["crc32c"] = 0
    file.write_text(json.dumps(manifest))
    advice = "repeat the call of teamwork.run that began it" if is_frame else r'teamwork.run\(out=".*results"\)'
    with pytest.warns(teamwork.TeamworkWarning, match=f"to finish it, {advice}"):
        teamwork.load("results")
    with pytest.raises(ValueError, match=f"to finish it, {advice}"):
        teamwork.run(**study, episodes=10, replicates=2, out="results", extend=True)
    again = {**study, "episodes": 10} if is_frame else {}
    assert teamwork.run(**again, out="results").equals(runs)


def test_refusals_name_keywords():
    with pytest.raises(ValueError, match="^overwrite=True .* extend=True"):
        teamwork.run(PAIRS, out="results", overwrite=True, extend=True)
    teamwork.run(PAIRS, no_training=True, out="results")
    with pytest.raises(ValueError, match="its no_training is on, not off"):
        teamwork.run(PAIRS, out="results")
    with pytest.raises(ValueError, match="its list's rows differ"):
        teamwork.run(PAIRS[::-1], no_training=True, out="results")
