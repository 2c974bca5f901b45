"""Runs LAMP once, and gathers what it says."""

import contextlib
import inspect
import os
import subprocess
import tempfile
import threading
import warnings
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import IO, Any

import pandas as pd

from lampminer import _frame, _java, _options
from lampminer._errors import LampError, LampWarning
from lampminer._progress import Progress

_SECONDS_TO_END = 3


@contextlib.contextmanager
def private_folder() -> Iterator[Path]:
    """Give a folder that no other user can read, and delete it afterwards."""
    with tempfile.TemporaryDirectory(prefix="lampminer-") as name:
        yield Path(name)


def call(
    command: Sequence[str], data: _options.Data, options: Mapping[str, Any], folder: Path
) -> str:
    """Return LAMP's JSON. A data frame goes through standard input, and never to the disk."""
    words = [command[0], "--json", "--verbose", *_options.words(options, folder)]
    if isinstance(data, pd.DataFrame):
        source, pieces = "-", _frame.encode(data)
    elif isinstance(data, str | os.PathLike):
        source, pieces = os.fspath(data), []
    else:
        raise TypeError(f"The data must be a pandas DataFrame or a path, not {type(data)}.")
    answer = folder / "answer.json"
    progress = Progress(every_line=bool(options.get("verbose")))
    with answer.open("wb") as out, contextlib.closing(progress):
        status, messages = _run([*words, "--", *command[1:], source], pieces, out, progress)
    if status != 0:
        messages = [message.replace(f"{folder}{os.sep}", "") for message in messages]
        refusal = messages.pop() if status == 2 and messages else ""
        for notice in messages if refusal else []:
            warn(notice)
        raise LampError(refusal or "\n".join(messages) or f"LAMP ended with {status}.", status)
    return answer.read_text(encoding="utf-8")


def warn(message: str) -> None:
    """Warn at the first place outside this package."""
    level, frame = 1, inspect.currentframe()
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(message, LampWarning, stacklevel=level)


def _run(
    words: list[str], pieces: list[bytes | memoryview], out: IO[bytes], progress: Progress
) -> tuple[int, list[str]]:
    variables = _java.environment()
    variables["JAVA_OPTS"] = variables.get("JAVA_OPTS", "") + " -Dlamp.caller=python"
    process = subprocess.Popen(
        [*_java.launcher(), *words],
        stdin=subprocess.PIPE,
        stdout=out,
        stderr=subprocess.PIPE,
        env=variables,
    )
    feeder = threading.Thread(target=_feed, args=(process.stdin, pieces), daemon=True)
    messages: list[str] = []
    try:
        feeder.start()
        for raw in process.stderr or []:
            line = raw.decode(errors="replace").rstrip()
            if progress.take(line):
                continue
            if line.startswith("lamp: ") or not messages:
                messages.append(line.removeprefix("lamp: "))
            else:
                messages[-1] += "\n" + line
        return process.wait(), messages
    finally:
        _end(process)


def _feed(pipe: IO[bytes], pieces: list[bytes | memoryview]) -> None:
    """Write the pieces. If LAMP stops reading, it says why."""
    with contextlib.suppress(OSError), pipe:
        pipe.writelines(pieces)


def _end(process: "subprocess.Popen[bytes]") -> None:
    """Ask first, so that LAMP can delete what it was writing."""
    try:
        process.terminate()
        process.wait(_SECONDS_TO_END)
    except subprocess.TimeoutExpired:
        pass
    finally:
        process.kill()
        process.wait()
        if process.stderr is not None:
            process.stderr.close()
