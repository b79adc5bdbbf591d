"""Reads a results folder."""

import json
from pathlib import Path
from typing import Any

import numpy as np
import numpy.typing as npt
import pandas as pd

from teamwork._call import call, scratch_folder
from teamwork._study import PathLike, absolute

NEWEST_FORMAT = 3

# NumPy refuses a header above 10 kB unless told otherwise, and a large team has thousands of columns.
MOST_HEADER_BYTES = 1 << 20


def load(folder: PathLike) -> pd.DataFrame:
    """Returns the results in a folder, with the rows and columns of `teamwork export`.

    There is one row a run, or one a game if the folder was made without training. A per-player column is spread over
    `effort_1`, `effort_2` and so on, with NaN where a team has fewer players. Columns are float64, int64, bool or
    text, and hold exactly what is stored. docs/results.md says what each one means.

    The folder may be a shard, or from an earlier release. An unfinished one gives its finished rows, with a warning.
    A damaged one raises ValueError. Q tables and learning curves fit no table; `arrays` gives those.

        runs = teamwork.load("results")
        runs.groupby("rho").outcome.mean()
    """
    path = absolute(folder)
    with scratch_folder() as scratch:
        exported = call(["export", "--format=npy", str(path)], scratch)
        # The stubs of NumPy lack this keyword.
        limit: dict[str, Any] = {"max_header_size": MOST_HEADER_BYTES}
        runs = pd.DataFrame(np.load(exported, **limit))
    runs.attrs["folder"] = str(path)
    return runs


def arrays(folder: PathLike) -> dict[str, npt.NDArray[Any]]:
    """Returns the columns that a folder stores, by name, as read-only arrays that are mapped from its files.

    Nothing is read until it is used, so this suits results that do not fit in memory. Each array has one row a run. A
    per-player column has the shape (runs, largest team), padded with NaN. `q` has the shape (runs, players, arms),
    and needs `dump_q=True`; `trace_episode`, `trace_effort` and `trace_outcome` need `trace=`.
    `play` is (runs, episodes, players), padded with -1, and needs `dump_play=True`.

    Java is not started. So the columns that are derived on reading, such as `regime`, are missing, and checksums are
    not compared; `load` does both. An unfinished folder gives its finished rows.

        teamwork.run(expertise=[0.3, 0.8], dump_q=True, out="results")
        q = teamwork.arrays("results")["q"]
    """
    path = absolute(folder)
    manifest = read_manifest(path)
    columns = {name: _map_column(path, name, manifest) for name in manifest["columns"]}
    check_unchanged(path, manifest)
    return columns


def check_unchanged(folder: Path, manifest: dict[str, Any]) -> None:
    """A command that replaces results takes the manifest away first, so an unchanged one vouches for every column."""
    if not _continues(read_manifest(folder), manifest):
        raise ValueError(f"{folder}: its results were replaced while they were being read; try again")


def read_manifest(folder: Path) -> dict[str, Any]:
    file = folder / "manifest.json"
    if not file.is_file():
        cause = "is not a results folder: it has no manifest.json" if folder.exists() else "no such folder"
        raise ValueError(f"{folder}: {cause}")
    try:
        manifest: dict[str, Any] = json.loads(file.read_bytes())
        is_too_new = manifest["format_version"] > NEWEST_FORMAT
    except (ValueError, KeyError, TypeError):
        raise ValueError(f"{file}: is damaged: it is not the JSON of a results folder") from None
    if is_too_new:
        raise ValueError(f"{file}: has a newer format than this release reads; upgrade teamwork")
    for key in ("rows", "finished", "columns"):
        if key not in manifest:
            raise ValueError(f'{file}: is damaged: it has no "{key}"')
    return manifest


def _map_column(folder: Path, name: str, manifest: dict[str, Any]) -> npt.NDArray[Any]:
    """Maps the rows that the manifest calls complete. In an unfinished folder the file's header may count others."""
    file = folder / f"{name}.npy"
    dtype = np.dtype(manifest["columns"][name]["dtype"])
    shape = (manifest["rows"], *manifest["columns"][name]["shape"])
    if manifest["rows"] == 0:
        return np.empty(shape, dtype)
    try:
        stored = np.load(file, mmap_mode="r")
        rows_fit = len(stored) == shape[0] or not manifest["finished"]
        if not (rows_fit and stored.dtype == dtype and stored.shape[1:] == shape[1:]):
            raise ValueError("its header does not match the manifest")
        return np.memmap(file, dtype, mode="r", offset=stored.offset, shape=shape)
    except (FileNotFoundError, EOFError, ValueError) as fault:
        raise ValueError(f"{file}: is damaged: {fault}") from None


def _continues(later: dict[str, Any], earlier: dict[str, Any]) -> bool:
    """Returns whether a manifest is that of the same results, to which a run may have added rows."""
    if later["rows"] <= earlier["rows"]:
        return later == earlier
    return not earlier["finished"] and all(later[key] == earlier[key] for key in ("study", "shard", "trace_every"))
