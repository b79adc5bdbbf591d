"""Gives a results folder as labelled arrays."""

import json
import math
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
import numpy.typing as npt
import pandas as pd

from teamwork._call import call, scratch_folder
from teamwork._results import arrays, check_unchanged, load, read_manifest
from teamwork._study import PathLike, absolute

if TYPE_CHECKING:
    import xarray

Array: TypeAlias = npt.NDArray[Any]

# These are the dimensions of one row of each dump. Any other column with several values has one for each player.
DUMPS = {
    "q": ("player", "arm"),
    "trace_episode": ("checkpoint",),
    "trace_effort": ("checkpoint", "player"),
    "trace_outcome": ("checkpoint",),
    "play": ("episode", "player"),
}

# A double holds every whole number up to this one.
LARGEST_EXACT = 2**53


def dataset(folder: PathLike) -> "xarray.Dataset":
    """Returns the results in a folder as an xarray Dataset, with a variable for each column and dump.

    The dimensions are the study's axes, `replicate`, `phase` if the runs have phases, and `player`, from 1. The rows
    of a list are the dimension `game`, and the points of a sample are `sample`. A team on an axis has a label such as
    "0.3, 0.8". A run that the folder lacks is NaN, and so is a player whom a smaller team lacks.

    A column that has the name of a dimension is that dimension's labels. Where it holds more, as the `expertise` of
    each player of a team does, it is the variable `expertise_in_run`.

        teamwork.run(expertise=[0.3, 0.8], sweep={"rho": [-10, 1]}, replicates=30, out="results")
        teamwork.dataset("results").effort.sel(player=1).mean("replicate")
    """
    try:
        import xarray  # noqa: F401
    except ImportError as missing:
        raise ImportError("teamwork.dataset needs xarray; install it with: pip install xarray") from missing
    path = absolute(folder)
    manifest = read_manifest(path)
    with scratch_folder() as scratch:
        axes = json.loads(call(["export", "--axes", str(path)], scratch).read_bytes())
    # A run may add rows meanwhile, so both readings are cut to the rows that there were at first.
    stored = {name: column[: manifest["rows"]] for name, column in arrays(path).items()}
    columns = _columns(load(path).iloc[: manifest["rows"]], stored)
    check_unchanged(path, manifest)

    # A list may give each game its own replicates, and its manifest then does not say which.
    is_listed = {"replicate", "replicates"} & set(manifest["study"].get("games", {}).get("columns", ()))
    replicates = manifest["study"]["replicates"] if "outcome" in columns and not is_listed else 0
    labelled = _label(columns, [(axis["name"], axis["values"]) for axis in axes], replicates)
    return labelled.assign_attrs(folder=str(path))


def _columns(runs: pd.DataFrame, stored: Mapping[str, Array]) -> dict[str, Array]:
    """Returns the table's columns, but with one array for all players of a column, and with the dumps."""
    blocks = {name: column for name, column in stored.items() if column.ndim > 1}
    spread = {f"{name}_{player + 1}": name for name, block in blocks.items() for player in range(block.shape[1])}
    names = dict.fromkeys([*(spread.get(name, name) for name in runs.columns), *blocks])
    return {name: blocks[name] if name in blocks else runs[name].to_numpy() for name in names}


def _label(
    columns: Mapping[str, Array], axes: Sequence[tuple[str, Sequence[object]]], replicates: int
) -> "xarray.Dataset":
    """Puts each row at its place on the axes, which its `game` gives. There are at least so many replicates."""
    import xarray

    labels = {name: _labels(values) for name, values in axes}
    sizes = [len(values) for values in labels.values()]
    if len(labels) < len(axes) or np.any(columns["game"] >= math.prod(sizes)):
        raise RuntimeError("the games do not fit the study's axes; this is a fault in teamwork, so please report it")
    places = list(np.unravel_index(columns["game"], sizes)) if sizes else []
    for name, least in (("replicate", replicates), ("phase", 0)):
        if name in columns:
            labels[name] = np.union1d(np.arange(least), columns[name])
            places.append(np.searchsorted(labels[name], columns[name]))

    shape = tuple(len(values) for values in labels.values())
    at_rows = {name: values[place] for (name, values), place in zip(labels.items(), places)}
    variables = {}
    for name, column in columns.items():
        if name in labels and _repeats(column, at_rows[name]):
            continue
        within_row = DUMPS.get(name, ("player",)) if column.ndim > 1 else ()
        variable = f"{name}_in_run" if name in labels else name
        variables[variable] = ((*labels, *within_row), _spread(column, tuple(places), shape))
    labelled = xarray.Dataset(variables, coords=labels)
    return labelled.assign_coords(player=np.arange(1, labelled.sizes["player"] + 1))


def _labels(values: Sequence[object]) -> Array:
    """A list cannot be a label, so teams are named by their numbers."""
    if any(isinstance(value, list) for value in values):
        teams = [value if isinstance(value, list) else [value] for value in values]
        return np.array([", ".join(map(str, team)) for team in teams])
    is_mixed = len({isinstance(value, str) for value in values}) > 1
    return np.array(values, dtype=object if is_mixed else None)


def _repeats(column: Array, labels: Array) -> bool:
    """Returns whether a column says nothing but each row's label, for each player that the row has."""
    if column.dtype.kind in "fi" and labels.dtype.kind == "U":
        return False
    if column.ndim > 1:
        return bool(np.all((column == labels[:, np.newaxis]) | np.isnan(column)))
    return bool(np.all(column == labels))


def _spread(column: Array, places: tuple[Array, ...], shape: tuple[int, ...]) -> Array:
    """Returns the rows at their places. A column keeps its type unless it needs NaN for a missing run."""
    full_shape = (*shape, *column.shape[1:])
    if len(column) == math.prod(shape):
        spread = np.empty(full_shape, column.dtype)
    else:
        # A double would turn a large seed into another.
        is_large = column.dtype.kind == "i" and np.any(np.abs(column.astype(float)) >= LARGEST_EXACT)
        spread = np.full(full_shape, np.nan, float if column.dtype.kind in "bif" and not is_large else object)
    spread[places] = column
    return spread
