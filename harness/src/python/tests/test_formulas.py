"""Formulas and populations, as keywords and in a DataFrame."""

import pandas as pd
import pytest

import teamwork


def test_a_formula_is_a_keyword_or_a_cell():
    by_keyword = teamwork.solve(expertise=0.5, players=[2, 3], threshold="max(1, 0.7 * players)")
    in_cells = teamwork.solve(pd.DataFrame({"expertise": 0.5, "players": [2, 3], "threshold": "max(1, 0.7 * players)"}))
    assert sorted(set(by_keyword.threshold)) == sorted(set(in_cells.threshold)) == [1.4, 2.1]


def test_a_population_has_a_value_for_each_player():
    population = {"count": 4, "alpha": {"from": 1, "to": 3, "each_player": True}}
    teamwork.run(
        expertise=0.5, players=[2, 3], threshold="1.5 * players", sample=population, no_training=True, out="out"
    )
    results = teamwork.dataset("out")
    assert results.threshold.dims[:2] == ("players", "sample")
    assert results.threshold.sel(players=3).values.ravel().tolist() == [4.5] * 4
    assert len(set(results.alpha.sel(players=3).values.ravel())) == 12


@pytest.mark.filterwarnings("ignore")
def test_a_phase_takes_a_formula():
    runs = teamwork.run(expertise=[0.5, 0.8], episodes=100, phases=[{"threshold": "min(threshold + 1, 9)"}])
    assert runs.threshold.tolist() == [5, 6]
