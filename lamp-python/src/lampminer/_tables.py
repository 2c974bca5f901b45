"""Lays out the patterns of LAMP's JSON as a data frame."""

import re
from collections.abc import Mapping
from typing import Any

import pandas as pd

_ALWAYS = ["pattern", "support", "p", "adjusted_p"]


def table(answer: Mapping[str, Any], key: str) -> pd.DataFrame:
    """Return a line for each entry under the key, and under `each_class` for each class."""
    parts = answer.get("classes")
    if isinstance(parts, list):
        lines = [
            {**_line(entry), "class": part.get("positiveClass")}
            for part in parts
            for entry in part.get(key) or []
        ]
    else:
        lines = [_line(entry) for entry in answer.get(key) or []]
    return pd.DataFrame(lines) if lines else pd.DataFrame(columns=_ALWAYS)


def _line(entry: Mapping[str, Any]) -> dict[str, Any]:
    """Spread an object such as the effect over columns. Lists stay as they are."""
    joint = " | " if "length" in entry else " & "
    line: dict[str, Any] = {"pattern": joint.join(entry.get("items") or [])}
    for key, value in entry.items():
        if isinstance(value, Mapping):
            line.update({f"{_snake(key)}_{_snake(part)}": cell for part, cell in value.items()})
        else:
            line[_snake(key)] = value
    for name in ("p", "adjusted_p"):
        logarithm = line.get(f"log10_{name}")
        line[name] = None if logarithm is None else 10**logarithm
    return line


def _snake(key: str) -> str:
    return re.sub("[A-Z]", lambda capital: "_" + capital[0].lower(), key)
