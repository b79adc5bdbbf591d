"""Trains a study."""

import atexit
import os
import shutil
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path

import pandas as pd

from teamwork._call import call, remove_if_owner, scratch_folder
from teamwork._results import load
from teamwork._study import PathLike, Study, absolute, options, phase_flags, switches

# A fit calls run many times, and a bar for each short call would only flicker.
SECONDS_BEFORE_PROGRESS = 0.5


def run(
    study: PathLike | pd.DataFrame | None = None,
    *,
    sweep: Mapping[str, object] | None = None,
    sample: Mapping[str, object] | None = None,
    phases: Sequence[Mapping[str, object]] | None = None,
    out: PathLike | None = None,
    overwrite: bool = False,
    extend: bool = False,
    no_training: bool = False,
    logit: bool = False,
    dump_q: bool = False,
    dump_play: bool = False,
    trace: int | None = None,
    progress: bool = True,
    **parameters: object,
) -> pd.DataFrame:
    """Trains every run of a study, compares it with equilibrium, and returns one row a run, as `load` does.

        runs = teamwork.run(expertise=[0.3, 0.8], sweep={"rho": [-10, 1]}, replicates=30)
        runs.groupby("rho")[["outcome", "predicted_outcome"]].mean()

    Args:
        study: A .toml study, a .csv or .xlsx list of games, or a DataFrame with one game a row and parameters as
            columns (`expertise_1`, `expertise_2`, `rho`) or as levels of its index. The column `game` of the result
            counts those rows from 0. A row with a `replicate`, as in earlier results, is that one run.
        sweep: The axes, as under [sweep] in a study file. The study is every combination of their values. An axis is
            a list, a list of teams such as `[[0.3, 0.8], [0.5, 0.5, 0.5]]`, or a range such as
            `{"from": 1, "to": 9, "count": 5}`.
        sample: Points spread evenly over several ranges at once, such as
            `{"count": 64, "alpha": {"from": 1, "to": 3}}`. It goes with keywords, and not with `study`.
        phases: What changes in each later phase, as under [[phase]] in a study file, such as
            `[{"expertise_2": 0.9}, {"replace": [1], "threshold": [5, 6]}]`. A run then has a row for each phase.
        out: The folder for the results. If it holds this study already, only the missing runs are trained, so an
            interrupted cell goes on and a finished one just loads. If it holds another study, or files that are no
            results, ValueError is raised and nothing changes. Without `out`, a temporary folder is used, which lasts
            until Python ends. `runs.attrs["folder"]` names the folder.
        overwrite: Replace the results in `out`.
        extend: Grow the results in `out` to this larger study, and train only the runs that they lack.
        no_training: Only solve the games. There is then one row a game, with its `predicted_` columns.
        logit: Also find where noisy learners can come to rest (`logit_effort`).
        dump_q: Also save each player's final Q table, for `arrays`.
        dump_play: Also save the arm that each player drew in each episode, for `arrays`.
        trace: Also save learning curves, for `arrays`, with a point every so many episodes.
        progress: Show a progress bar on sys.stderr once a call has taken half a second.
        **parameters: Any parameter, such as `expertise=[0.3, 0.8]`, `rho=-10`, `alpha_2=3`, `episodes="auto"` or
            `seed=7`. A keyword replaces what `study` says of it. For `expertise`, `weight`, `alpha` and `leisure` a
            list gives one value a player; for the others it is an axis. `threads`, `shard`, `engine`, `sheet`,
            `hidden_rows` and `encoding` work as the flags of those names do.

    Raises:
        ValueError: The input is bad. The message names the keyword or the row.
        KeyboardInterrupt: The cell was interrupted. Java has stopped, and the finished runs are in `out`.
    """
    if overwrite and extend:
        raise ValueError("overwrite=True replaces the results and extend=True adds to them; give only one")
    folder = _temporary_folder() if out is None else absolute(out)
    extends = extend and folder.is_dir() and any(folder.iterdir())
    # Without --train, extending a folder that was never trained would leave it untrained.
    flags = [
        *switches(resume=out is not None and not (overwrite or extends), overwrite=overwrite, extend=extends),
        *switches(no_training=no_training, train=extends and not no_training, logit=logit, dump_q=dump_q),
        *switches(dump_play=dump_play, temporary=out is None),
        *phase_flags(phases),
        *options(out=str(folder), trace=trace),
    ]
    try:
        with scratch_folder() as scratch:
            games = Study(scratch, study, sweep, sample, parameters)
            call(
                ["run", *flags, *games.arguments],
                scratch,
                progress_after=SECONDS_BEFORE_PROGRESS if progress else None,
                reword=games.reword if out is not None else lambda text: _without_rescue(games.reword(text)),
            )
        return load(folder)
    except BaseException:
        if out is None:
            shutil.rmtree(folder, ignore_errors=True)
        raise


def _without_rescue(message: str) -> str:
    """A temporary folder is removed when its call fails, so no finished runs are left to go on from."""
    return message.partition("\nSaved ")[0]


def _temporary_folder() -> Path:
    folder = Path(tempfile.mkdtemp(prefix="teamwork-results-")).absolute()
    atexit.register(remove_if_owner, folder, os.getpid())
    return folder
