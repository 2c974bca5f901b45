"""Writes a data frame in LAMP's format ``frame``, in which each column keeps its type."""

import json
import struct
from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from pandas.api import types

from lampminer._errors import LampError

_Column = tuple[dict[str, Any], list[NDArray[Any]]]
_NUMBERS = {"floating", "integer", "mixed-integer-float", "decimal"}
_DAY = pd.Timedelta(days=1)


def encode(frame: pd.DataFrame, *, named: bool = True) -> list[bytes | memoryview]:
    """Return the frame's bytes, in pieces. If named, its index names the rows."""
    names = [text(name) for name in frame.columns]
    if len(set(names)) < len(names):
        twice = next(name for name in names if names.count(name) > 1)
        raise LampError(f"Two columns of the data frame are named '{twice}'. Rename one.", 2)
    columns = [_column(series) for _, series in frame.items()]
    header: dict[str, Any] = {
        "rows": len(frame),
        "columns": [{"name": name, **kind} for name, (kind, _) in zip(names, columns, strict=True)],
    }
    if named:
        header["rowNames"] = [text(name) for name in frame.index.tolist()]
    description = json.dumps(header).encode()
    return [b"LAMPFRAME1\n", struct.pack("<i", len(description)), description, *_bytes(columns)]


def text(value: object) -> str:
    """Return what LAMP calls a label of a row, a column or a category."""
    if isinstance(value, tuple):
        return " ".join(text(part) for part in value)
    if isinstance(value, bool | np.bool_):
        return "true" if value else "false"
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return str(value)


def _bytes(columns: list[_Column]) -> Iterator[memoryview]:
    for _, arrays in columns:
        for array in arrays:
            yield np.ascontiguousarray(array).view(np.uint8).data


def _column(series: "pd.Series[Any]") -> _Column:
    kind = series.dtype
    if isinstance(kind, pd.SparseDtype):
        return _sparse(series)
    if isinstance(kind, pd.CategoricalDtype):
        codes = series.cat.codes.to_numpy()
        return _categories("ordered" if kind.ordered else "category", codes, kind.categories)
    content = types.infer_dtype(series, skipna=True)
    if content == "boolean":
        truth = series.astype("boolean").to_numpy("<i4", na_value=-1)
        return {"type": "boolean"}, [truth]
    if content in ("datetime64", "datetime", "date", "period"):
        return {"type": "date"}, [_days(series.dt.start_time if content == "period" else series)]
    if content in ("timedelta64", "timedelta"):
        return {"type": "number"}, [_numbers(pd.to_timedelta(series) / _DAY)]
    if content in _NUMBERS:
        return {"type": "number"}, [_numbers(series)]
    try:
        codes, values = pd.factorize(series)
    except TypeError as error:
        raise LampError(
            f"The column '{series.name}' holds lists or other containers. "
            "Turn it into columns of yes or no, or drop it.",
            2,
        ) from error
    return _categories("category", codes, pd.Index(values, tupleize_cols=False))


def _numbers(series: "pd.Series[Any]") -> NDArray[Any]:
    return series.to_numpy("<f8", na_value=np.nan)


def _days(series: "pd.Series[Any]") -> NDArray[Any]:
    """Count from 1970 by the clock on the wall, so that a date stays the one that is shown."""
    moments = pd.to_datetime(series).dt.tz_localize(None)
    return _numbers((moments - pd.Timestamp("1970-01-01")) / _DAY)


def _categories(kind: str, codes: NDArray[Any], values: "pd.Index[Any]") -> _Column:
    """Values that are written alike, such as 1 and '1', become one."""
    places: dict[str, int] = {}
    recoded = [places.setdefault(text(value), len(places)) for value in values.tolist()]
    return {"type": kind, "levels": list(places)}, [np.array([*recoded, -1], "<i4")[codes]]


def _sparse(series: "pd.Series[Any]") -> _Column:
    array: Any = series.array
    if pd.isna(array.fill_value) or array.fill_value != 0 or array.dtype.subtype.kind not in "biuf":
        return _column(pd.Series(array.to_dense(), name=series.name))
    kind, values = _column(pd.Series(array.sp_values))
    rows = array.sp_index.to_int_index().indices.astype("<i4")
    return {**kind, "sparse": len(rows)}, [rows, *values]
