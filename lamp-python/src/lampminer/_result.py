"""What a search found."""

import functools
import html
import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, Unpack

import pandas as pd

from lampminer import _frame, _process, _tables
from lampminer._errors import LampError
from lampminer._options import Data, File, Options

_FORMAT_VERSION = 1


class Result:
    """LAMP's answer. The searches and `load` make one; a notebook shows its report.

    Attributes
    ----------
    json
        The whole answer, with the keys of LAMP's JSON.
    html
        The report as one page; ``None`` if the result was loaded, or ``output`` took the report.
    """

    def __init__(self, text: str, page: str | None = None) -> None:
        self._text = text
        self.json: dict[str, Any] = json.loads(text)
        self.html = page

    @functools.cached_property
    def patterns(self) -> pd.DataFrame:
        """The listed patterns, with the keys of the JSON as columns."""
        return _tables.table(self.json, "patterns")

    @functools.cached_property
    def leads(self) -> pd.DataFrame:
        """The few patterns that explain the rest; none where the command seeks no leads."""
        return _tables.table(self.json, "leads")

    @property
    def holdout(self) -> "Result | None":
        """The findings as tested on the rows that ``holdout`` kept out of the search."""
        held = self.json.get("holdout")
        return None if held is None else Result(json.dumps(held))

    def apply(self, data: Data, **options: Unpack[Options]) -> "Result":
        """Test the leads, or else the patterns, on other data, with the same cuts and alleles."""
        return answer(["apply"], data, options, self)

    def members(self, data: Data, **options: Unpack[Options]) -> pd.DataFrame:
        """Tell which rows hold each lead, or else each pattern.

        The table has a frame's own index, or a file's row names. A cell is missing where a column
        of its pattern is.
        """
        with _process.private_folder() as folder:
            file = folder / "members.csv"
            source = self._needed(data) if isinstance(data, pd.DataFrame) else data
            command = ["apply", self._stored(folder)]
            reply = Result(_process.call(command, source, {**options, "members": file}, folder))
            table = pd.read_csv(file, index_col=0, dtype=str, keep_default_na=False)
        for obstacle in reply.patterns.get("obstacle", pd.Series()).dropna().unique():
            _process.warn(obstacle)
        held = (table == "1").astype("boolean").mask(table == "")
        if not isinstance(data, pd.DataFrame):
            return held
        return held.reindex([str(row) for row in range(len(data))]).set_axis(data.index)

    def save(self, path: File) -> None:
        """Write LAMP's JSON, which `load` and ``lamp apply`` read; or the report, to ``.html``."""
        file = Path(path)
        content = self.html if file.suffix.lower() == ".html" else self._text
        if content is None:
            raise LampError("This result has no report. Save it as .json, or search again.", 2)
        partial = file.with_name(f".{file.name}.part")
        try:
            partial.write_text(content, encoding="utf-8")
            partial.replace(file)
        finally:
            partial.unlink(missing_ok=True)

    def __repr__(self) -> str:
        kind, listed = self._headline()
        title = f"lampminer.{self.json.get('command', 'run')}: {len(listed)} {kind}"
        return title if listed.empty else f"{title}\n{listed.to_string(index=False)}"

    def _repr_html_(self) -> str:
        """Put the page in a frame, which keeps its styles and script apart from the notebook's."""
        if self.html is None:
            return self._headline()[1].to_html(index=False)
        return (
            f'<iframe title="LAMP report" sandbox="allow-scripts" srcdoc="{html.escape(self.html)}"'
            ' style="width: 100%; height: 45em; border: 0"></iframe>'
        )

    def _headline(self) -> tuple[str, pd.DataFrame]:
        kind, listed = ("patterns", self.patterns) if self.leads.empty else ("leads", self.leads)
        shown = ["class", "pattern", "support", "effect_estimate", "adjusted_p", "replicated"]
        return kind, listed[[name for name in shown if name in listed]].dropna(axis=1, how="all")

    def _stored(self, folder: Path) -> str:
        file = folder / "result.json"
        file.write_text(self._text, encoding="utf-8")
        return str(file)

    def _needed(self, frame: pd.DataFrame) -> pd.DataFrame:
        """Leave out the outcome, so that a row without one is judged too."""
        parts = self.json["classes"] if isinstance(self.json.get("classes"), list) else [self.json]
        roles = {
            name
            for part in parts
            for name in (part.get("outcome"), part.get("time"), *(part.get("covariates") or []))
        } | {(self.json.get("treatment") or {}).get("column")}
        kept = [_frame.text(name) not in roles for name in frame.columns]
        return frame.loc[:, kept].reset_index(drop=True)


def load(path: File) -> Result:
    """Read a result that `Result.save` or ``lamp -o FILE.json`` wrote."""
    try:
        result = Result(Path(path).read_text(encoding="utf-8-sig"))
    except ValueError as error:
        raise LampError(f"{path} is not JSON: {error}.", 2) from error
    if not isinstance(result.json, dict) or result.json.get("formatVersion") != _FORMAT_VERSION:
        raise LampError(f"{path} is no result of LAMP, or is one of a later version.", 2)
    return result


def answer(
    command: Sequence[str], data: Data, options: Mapping[str, Any], earlier: Result | None = None
) -> Result:
    """Run a command, and pass on its notices as warnings."""
    with _process.private_folder() as folder:
        page = folder / "report.html"
        words = [*command, *([] if earlier is None else [earlier._stored(folder)])]
        text = _process.call(
            words, data, {**options, "output": options.get("output") or page}, folder
        )
        result = Result(text, page.read_text(encoding="utf-8") if page.exists() else None)
    classes = result.json.get("classes")
    parts = [result.json, *(classes if isinstance(classes, list) else [])]
    said = [
        line for part in parts for key in ("notices", "warnings") for line in part.get(key) or []
    ]
    for line in dict.fromkeys(said):
        _process.warn(line)
    return result
