"""Writes a study, given as a file, a DataFrame or keywords, as the arguments and files that the command reads."""

import csv
import json
import os
import re
from collections.abc import Iterable, Mapping, Sequence, Set
from pathlib import Path
from typing import TypeAlias

import numpy as np
import pandas as pd

from teamwork._call import warn

PathLike: TypeAlias = str | os.PathLike[str]

# These flags of run and solve change what is printed or saved, so they must not pass for parameters.
NOT_PARAMETERS = {
    *("help", "format", "dry_run", "resume", "train", "out", "overwrite", "temporary"),
    *("explain", "nfg", "predicted", "for_python", "row_label", "sample", "sweep", "then", "phases"),
}

# To Java these paths would name its own streams, which carry the calls.
OWN_STREAMS = ("/dev/stdin", "/dev/stdout", "/dev/stderr", "/dev/fd/", "/proc/self/")


def absolute(path: PathLike) -> Path:
    """Returns a path that the command cannot take for a flag, or for the - of standard input."""
    if not os.fspath(path):
        raise ValueError("a path is needed, but the text is empty")
    whole = Path(path).expanduser().absolute()
    if whole.as_posix().startswith(OWN_STREAMS):
        raise ValueError(f"{whole}: is a stream of this process, which Java cannot open; give a file or a DataFrame")
    return whole


def switches(**wanted: bool) -> list[str]:
    """Returns the flag of each keyword that is true."""
    return [_flag(name) for name, is_wanted in wanted.items() if is_wanted]


def options(**values: object) -> list[str]:
    """Returns a flag for each keyword that is not None. The value is attached, so it may start with a dash."""
    return [f"{_flag(name)}={_flag_value(name, value)}" for name, value in values.items() if value is not None]


def phase_flags(phases: Sequence[Mapping[str, object]] | None) -> list[str]:
    """Returns the flag of each later phase."""
    if phases is None:
        return []
    if isinstance(phases, (str, Mapping)) or not all(isinstance(phase, Mapping) for phase in phases):
        raise ValueError('phases must be a list with a dict for each later phase, such as [{"threshold": 7}]')
    changes = ([f"{name}={_flag_value(name, value)}" for name, value in phase.items()] for phase in phases)
    return ["--then=" + ", ".join(of_phase) for of_phase in changes]


class Study:
    """The arguments that describe a study. Its files are written to the scratch folder."""

    def __init__(
        self,
        scratch: Path,
        source: PathLike | pd.DataFrame | None,
        sweep: Mapping[str, object] | None,
        sample: Mapping[str, object] | None,
        parameters: Mapping[str, object],
    ) -> None:
        for name in parameters:
            if name.replace("-", "_") in NOT_PARAMETERS or not re.fullmatch(r"\w[\w-]*", name):
                raise ValueError(f"{name!r} is no parameter of a study, and this function has no such option")
        if sample is not None and source is not None:
            raise ValueError("sample goes with keywords alone; a study file has its own [sample]")
        self._games_file = scratch / "games.csv"
        self._sample_file = scratch / "sample.toml"
        self._frame = source if isinstance(source, pd.DataFrame) else None

        self.arguments = options(**parameters)
        self.arguments += [f"--sweep={name}={_flag_value(name, values)}" for name, values in (sweep or {}).items()]
        if isinstance(source, pd.DataFrame):
            _write_games(source, self._games_file)
            self.arguments += [f"--row-label={name}" for name in source.index.names if name is not None]
            self.arguments.append(str(self._games_file))
        elif isinstance(source, (str, os.PathLike)):
            self.arguments.append(str(absolute(source)))
        elif source is not None:
            raise TypeError(f"the study is a {type(source).__name__}, but must be a path or a DataFrame")
        elif sample is not None:
            self._sample_file.write_text(f"sample = {_toml('sample', sample)}\n", encoding="utf-8")
            self.arguments.append(str(self._sample_file))

    def reword(self, message: str) -> str:
        """Names what the user gave in place of the temporary file that stood for it."""
        place = r"(?:, line (\d+))?(?:, column \d+)?"
        message = re.sub(re.escape(str(self._sample_file)) + place, "sample", message)
        message = re.sub(re.escape(str(self._games_file)) + place, self._place_in_frame, message)
        if message.startswith("the DataFrame: is larger than"):
            return message + " (CSV); pass only the columns of parameters, or fewer rows at a time"
        return message

    def _place_in_frame(self, place: re.Match[str]) -> str:
        if self._frame is not None and place[1]:
            # The header is line 1, and a cell with a line break in it moves the later rows down.
            with self._games_file.open(encoding="utf-8", newline="") as file:
                lines = csv.reader(file)
                for row, _ in enumerate(lines, start=-1):
                    if lines.line_num >= int(place[1]):
                        return "the DataFrame" + (f", row {self._frame.index[row]}" if row >= 0 else "")
        return "the DataFrame"


def _write_games(frame: pd.DataFrame, file: Path) -> None:
    """Writes a list of games. Its rows are numbered, since the command would skip a row of empty cells."""
    if frame.columns.nlevels > 1:
        raise ValueError("the DataFrame has several levels of column names, but needs one, such as expertise_1")
    games = _with_index_as_columns(frame)
    # pandas would write the few digits of a float32, which as a double are another number.
    narrow = {name: "float64" for name, dtype in games.dtypes.items() if dtype in (np.float16, np.float32)}
    games.astype(narrow).to_csv(file, encoding="utf-8")


def _with_index_as_columns(frame: pd.DataFrame) -> pd.DataFrame:
    """Returns the rows, numbered from 0, with a column for each level of the index that has a name."""
    games = frame.reset_index(drop=True)
    headings = [_heading(name) for name in frame.columns]
    for level, name in enumerate(frame.index.names):
        if name is None:
            continue
        values = pd.Series(frame.index.get_level_values(level))
        if _heading(name) not in headings:
            games.insert(len(games.columns), str(name), values, allow_duplicates=True)
        elif not values.astype(object).equals(games.iloc[:, headings.index(_heading(name))].astype(object)):
            warn(f"the DataFrame: its index and its column {name} differ, and the column is used")
    return games


def _heading(name: object) -> str:
    """Returns a name as the command reads it, for which `Max grade` is `max_grade`."""
    return re.sub(r"[\s._-]+", "_", str(name).strip().lower())


def _flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def _plain(value: object) -> object:
    """Turns NumPy's scalars and arrays, and pandas' Series and Index, into Python's numbers and lists."""
    return value.tolist() if isinstance(value, (np.generic, np.ndarray, pd.Series, pd.Index)) else value


def _flag_value(name: str, value: object) -> str:
    value = _plain(value)
    return str(value) if isinstance(value, (str, int, float)) else _toml(name, value)


def _toml(name: str, value: object) -> str:
    """Returns a value as TOML. The digits of repr give the same double back."""
    value = _plain(value)
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int):
        # TOML's integers end at 2^63, and the command reads a larger seed from text.
        return str(value) if -(2**63) <= value < 2**63 else f'"{value}"'
    if isinstance(value, float):
        return repr(value)
    if isinstance(value, str):
        return json.dumps(value, ensure_ascii=False)
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{_toml(name, str(key))} = {_toml(name, item)}" for key, item in value.items()) + "}"
    # A set has no order, and the order of values decides that of players and games.
    if isinstance(value, Iterable) and not isinstance(value, (Set, bytes, pd.DataFrame)):
        return "[" + ", ".join(_toml(name, item) for item in value) + "]"
    raise ValueError(f"{name} holds a {type(value).__name__}, but must hold numbers, words, or lists or dicts of those")
