from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import teamwork

NAMES = ["NA", "007", "=1+1", 'a "b", c', "-x", "@x", "två\nrader", ""]


def test_a_frame_is_solved_in_its_order_and_keeps_its_index():
    frame = pd.DataFrame(
        {"expertise_1": [0.9, 0.7, 0.3], "expertise_2": [0.9, 0.9, 0.5], "rho": [3, 1, 10], "threshold": [7, 3, 5]},
        index=pd.Index(["z", "a", "z"], name="team"),
    )
    games = teamwork.solve(frame)
    assert games.index.equals(frame.index) and games.index.name == "team"
    assert list(games.equilibria) == [3, 1, 1] and list(games["rank"]) == [0, 0, 0]
    assert np.allclose(games[["effort_1", "effort_2"]][1:], [[0.1296, 0.3230], [0, 0.7782]], atol=1e-4)
    assert not any(Path("temp").iterdir())


def test_every_equilibrium_and_every_point_of_an_axis_has_its_rows_label():
    frame = pd.DataFrame({"expertise_1": [0.9, 0.3], "expertise_2": [0.9, 0.5]}, index=[20, 10])
    games = teamwork.solve(frame, threshold=7, sweep={"rho": np.array([1, 3])}, all_equilibria=True)
    assert list(games.loc[20, "rho"]) == [1, 3, 3, 3] and list(games.loc[20, "rank"]) == [0, 0, 1, 2]
    assert set(games.loc[10, "expertise_1"]) == {0.3}


def test_names_doubles_and_types_survive_and_the_result_can_be_solved_again():
    rng = np.random.default_rng(1)
    frame = pd.DataFrame(rng.uniform(0.3, 1, (len(NAMES), 3)), columns=["expertise_1", "expertise_2", "expertise_3"])
    frame.loc[0, "expertise_3"] = np.nan
    frame = frame.assign(name=NAMES, threshold=1.125, alpha=rng.uniform(1, 3, len(NAMES)).astype(np.float32))
    options = {"derivatives": True, "logit": 0.3, "arms": 11}
    games = teamwork.solve(frame, **options)
    assert list(games.name) == NAMES
    pd.testing.assert_frame_equal(games.filter(regex="^expertise"), frame.filter(like="expertise"), check_exact=True)
    assert list(games.alpha_1) == list(frame.alpha.astype(float)) and set(games.threshold) == {1.125}
    types = {"players": "int64", "rho": "float64", "passed": "bool", "free_rides_3": "boolean"}
    assert {name: str(games[name].dtype) for name in types} == types
    pd.testing.assert_frame_equal(teamwork.solve(games, **options), games, check_exact=True)


def test_keywords_take_numpy_values_teams_ranges_and_samples():
    games = teamwork.solve(
        rho=np.int64(-10),
        threshold=np.float64(0.1) + 0.2,
        sweep={"expertise": [np.array([0.3, 0.8]), (0.5, 0.5, 0.5)], "alpha": {"from": 1, "to": 2, "count": 2}},
        sample={"count": 2, "steepness": {"from": 1, "to": 100, "log": True}},
    )
    assert list(games.players) == [2] * 4 + [3] * 4 and list(games.alpha_2) == [1, 1, 2, 2] * 2
    assert set(games.rho) == {-10} and set(games.threshold) == {0.1 + 0.2}
    assert np.allclose(games.steepness[:2], [1, 10])


def test_a_file_may_have_any_name_and_a_sweep_any_length():
    file = Path("-@a b;$(touch x)&%PATH%é.toml")
    file.write_text("expertise = [0.3, 0.8]\nrho = 3\n")
    marks = np.random.default_rng(1).uniform(1, 9, 8000)
    games = teamwork.solve(file, rho=1, threshold=marks, no_optimum=True, progress=False)
    assert list(games.threshold) == list(marks) and set(games.rho) == {1}
    assert "optimum_outcome" not in games


def test_bad_input_has_the_commands_message_and_names_the_row():
    frame = pd.DataFrame({"name": ["two\nlines", "b", "c"], "expertise": [0.5, 1.5, 0.5]}, index=["x", "y", "z"])
    with pytest.raises(ValueError, match=r"^the DataFrame, row y: expertise is 1\.5, but must be"):
        teamwork.solve(frame)
    with pytest.raises(ValueError, match="did you mean threshold"):
        teamwork.solve(expertise=[0.3, 0.8], treshold=3)
    with pytest.raises(ValueError, match='evaluation is "@file", but must be'):
        teamwork.solve(expertise=[0.3, 0.8], evaluation="@file")
    with pytest.raises(ValueError, match="'format' is no parameter"):
        teamwork.solve(expertise=[0.3, 0.8], format="json")
    with pytest.raises(ValueError, match="expertise holds a set"):
        teamwork.solve(expertise={0.3, 0.8})


def test_a_warning_names_the_users_line_and_an_empty_row_is_a_game():
    frame = pd.DataFrame({"rho": [np.nan, 3], "observed": [np.nan, 1]})
    with pytest.warns(teamwork.TeamworkWarning, match='^the DataFrame: .*"observed"') as caught:
        games = teamwork.solve(frame, expertise=[0.3, 0.8])
    assert [warning.filename for warning in caught] == [__file__]
    assert list(games.rho) == [1, 3]
