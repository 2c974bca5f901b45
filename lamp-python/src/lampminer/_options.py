"""Turns keywords into the words of a command line."""

import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, Literal, TypeAlias, TypedDict

import numpy as np
import pandas as pd

from lampminer import _frame
from lampminer._errors import LampError

File: TypeAlias = str | os.PathLike[str]
Data: TypeAlias = File | pd.DataFrame
Columns: TypeAlias = str | Sequence[str]


class Options(TypedDict, total=False):
    """LAMP's options, as ``lamp COMMAND --help`` describes them; a command takes some of them.

    ``True`` turns an option on, and a list repeats it. ``labels`` and ``covariate_file`` also take
    a data frame or a series, which is joined on its index. ``cut``, ``order`` and ``groups`` take
    a dictionary of lists, and ``extract`` a list. A plugin's option is passed as any other.
    """

    format: str
    encoding: str
    sheet: str | int
    no_header: bool
    header_rows: int
    transpose: bool
    id: str
    item: str
    value: str
    split: Columns
    pool: Columns
    presence: bool
    ignore: Columns
    extract: File | Sequence[str]
    absent: str | Sequence[str]
    negations: bool
    bins: int
    cuts: bool
    cut: Mapping[str, Sequence[float]]
    order: Mapping[str, Sequence[str]]
    model: Literal["dominant", "recessive"]
    max_maf: float
    heteroplasmy: bool
    label: str
    labels: "Data | pd.Series[Any]"
    labels_sheet: str | int
    matched_only: bool
    positive: str | float | bool
    time: str
    each_class: bool
    treatment: str
    arms: tuple[str | float | bool, str | float | bool]
    covariate: Columns
    covariate_file: "Data | pd.Series[Any]"
    covariate_bins: int
    test: str
    alpha: float
    alternative: Literal["greater", "less", "two-sided"]
    correction: str
    permutations: int
    holdout: float
    seed: int
    yates: bool
    groups: File | Mapping[str, Sequence[str]]
    max_length: int
    family: str
    max_arity: int
    list: str
    top: int | Literal["all"]
    min_effect: float
    min_support: int
    sort: Literal["p", "effect"]
    row_ids: bool
    members: File
    exact_totals: bool
    search: str
    subsample: int
    repeats: int
    precision: float
    miner: str
    threads: int
    output: File
    time_limit: float | str
    verbose: bool


def words(options: Mapping[str, Any], folder: Path) -> list[str]:
    """Return the options' words. A value that LAMP reads from a file is written to the folder."""
    return [
        f"--{name.replace('_', '-')}" + ("" if value is None else f"={value}")
        for name, given in options.items()
        if given is not None
        for value in _values(name, given, folder / name)
    ]


def _values(name: str, given: Any, file: Path) -> Sequence[str | None]:
    if name in ("json", "help", "version"):
        raise LampError(f"There is no option `{name}`.", 2)
    if isinstance(given, bool | np.bool_) and name not in ("positive", "absent"):
        return [None] if given else []
    if isinstance(given, str | os.PathLike):
        return [os.fspath(given)]
    if name in ("labels", "covariate_file"):
        with file.open("wb") as out:
            out.writelines(_side_frame(name, given))
        return [str(file)]
    if name in ("groups", "extract"):
        file.write_text("".join(_lines(name, given)), encoding="utf-8")
        return [str(file)]
    if isinstance(given, Mapping):
        return [f"{_escaped(column)}={_joined(values)}" for column, values in given.items()]
    if name == "arms":
        return [_joined(given)]
    return [_frame.text(value) for value in _several(given)]


def _side_frame(name: str, given: Any) -> list[bytes | memoryview]:
    """Values with no index of their own are matched by their order."""
    if isinstance(given, pd.DataFrame):
        return _frame.encode(given)
    series = pd.Series(given)
    frame = series.to_frame(name if series.name is None else series.name)
    return _frame.encode(frame, named=isinstance(given, pd.Series | Mapping))


def _lines(name: str, given: Any) -> list[str]:
    if name == "extract":
        return [f"{_frame.text(entry)}\n" for entry in given]
    return [
        "\t".join(_frame.text(cell) for cell in (group, "-", *members)) + "\n"
        for group, members in given.items()
    ]


def _several(given: Any) -> Iterable[Any]:
    return given if isinstance(given, Iterable) and not isinstance(given, str) else [given]


def _joined(values: Any) -> str:
    return ",".join(_escaped(value) for value in _several(values))


def _escaped(value: object) -> str:
    return _frame.text(value).replace("\\", "\\\\").replace(",", "\\,").replace("=", "\\=")
