"""Solves a study."""

from collections.abc import Mapping
from pathlib import Path

import pandas as pd

from teamwork._call import call, scratch_folder
from teamwork._study import PathLike, Study, options, switches

# A fit calls solve many times, and a bar for each short call would only flicker.
SECONDS_BEFORE_PROGRESS = 2

# These columns are text even where every cell is empty or looks like a number.
TEXT_COLUMNS = ("name", "no_derivative", "regime")


def solve(
    study: PathLike | pd.DataFrame | None = None,
    *,
    sweep: Mapping[str, object] | None = None,
    sample: Mapping[str, object] | None = None,
    all_equilibria: bool = False,
    no_optimum: bool = False,
    derivatives: bool = False,
    logit: float | None = None,
    grid: bool = False,
    progress: bool = True,
    **parameters: object,
) -> pd.DataFrame:
    """Finds the equilibria of every game of a study, without training. Returns one row a game, at the predicted one.

        games = pd.DataFrame({"expertise_1": [0.3, 0.5], "expertise_2": [0.8, 0.5]}, index=["unequal", "equal"])
        teamwork.solve(games, rho=-10)[["effort_1", "effort_2", "outcome"]]

    A call takes far longer than solving a game, so where you can, put many games into one. The columns
    are those of `teamwork solve --format csv`: the game's parameters, then `effort_1`, `outcome`, `passed`, `regime`
    and the others of docs/equilibria.md. `equilibria` says how many equilibria were found.

    Args:
        study: A .toml study, a .csv or .xlsx list of games, or a DataFrame with one game a row and parameters as
            columns or as levels of its index. NaN leaves a parameter at its default, or a team smaller. What `run`,
            `load` and `solve` return will do. The result keeps the DataFrame's order and index. A label repeats if
            an axis or `all_equilibria` makes several rows of one.
        sweep: The axes, as for `run`. With a DataFrame, each of its games is solved at every point of them.
        sample: Points spread over several ranges, as for `run`.
        all_equilibria: Return one row an equilibrium. `rank` is 0 for a game's predicted one.
        no_optimum: Skip the search for the efforts that are best for the team, which takes longer than solving.
        derivatives: Add how outcome and efforts move with each parameter, as in `by_alpha_1_effort_2`.
        logit: Add where learners at this temperature can come to rest (`logit_effort_1`).
        grid: Solve the game in which players can only choose among the learners' `arms`.
        progress: Show a progress bar on sys.stderr once a call has taken two seconds.
        **parameters: Any parameter, as for `run`. A keyword replaces the DataFrame's column of that name.

    Raises:
        ValueError: The input is bad. The message names the keyword or the DataFrame's row.
    """
    flags = [
        *switches(predicted=not all_equilibria, no_optimum=no_optimum, derivatives=derivatives, grid=grid),
        *options(logit=logit),
    ]
    with scratch_folder() as scratch:
        games = Study(scratch, study, sweep, sample, parameters)
        output = call(
            ["solve", "--format=csv", "--for-python", *flags, *games.arguments],
            scratch,
            progress_after=SECONDS_BEFORE_PROGRESS if progress else None,
            reword=games.reword,
        )
        answers = _read_answers(output)
    if isinstance(study, pd.DataFrame):
        # Games are numbered row by row, and every row makes the same number of them.
        games_per_row = answers["game"].nunique() // len(study)
        answers.index = study.index.take(answers["game"].to_numpy() // games_per_row)
    return answers


def _read_answers(file: Path) -> pd.DataFrame:
    """Reads the CSV. A double always has a point in it, so pandas tells whole numbers from doubles by itself."""
    with file.open(encoding="utf-8") as lines:
        headings = lines.readline().rstrip().split(",")
    answers = pd.read_csv(
        file,
        dtype={name: str for name in TEXT_COLUMNS},
        keep_default_na=False,
        na_values={name: [""] for name in headings if name not in TEXT_COLUMNS},
        float_precision="round_trip",
        low_memory=False,
    )
    # A flag is missing for a player whom a smaller team lacks.
    for name, dtype in answers.dtypes.items():
        if dtype == object and name not in TEXT_COLUMNS and pd.api.types.infer_dtype(answers[name]) == "boolean":
            answers[name] = answers[name].astype("boolean")
    return answers
