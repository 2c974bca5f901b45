"""Shows LAMP's lines of progress: in place, in a notebook or a terminal."""

import re
import shutil
import sys
from typing import Any

_LINE = re.compile(r"lamp: \[(\d+\.\d) s\] ")
_QUIET_SECONDS = 1.0


class Progress:
    """One line that is replaced as a run goes on, and is gone when it ends."""

    def __init__(self, *, every_line: bool) -> None:
        self._every_line = every_line
        self._handle: Any = None
        self._shown = 0

    def take(self, line: str) -> bool:
        """Show a line of standard error if it is one of progress, and tell whether it is."""
        match = _LINE.match(line)
        if match and self._every_line:
            print(line, file=sys.stderr)
        elif match and float(match[1]) >= _QUIET_SECONDS:
            self._show(line)
        return match is not None

    def close(self) -> None:
        """Remove the line."""
        if self._handle is not None or self._shown:
            self._show("")

    def _show(self, line: str) -> None:
        ipython = sys.modules.get("IPython")
        if ipython is not None and hasattr(ipython.get_ipython(), "kernel"):
            content = {"text/plain": line}
            if self._handle is None:
                self._handle = ipython.display.display(content, raw=True, display_id=True)
            else:
                self._handle.update(content, raw=True)
        elif sys.stderr.isatty():
            line = line[: shutil.get_terminal_size().columns - 1]
            print("\r" + " " * self._shown + "\r" + line, end="", file=sys.stderr, flush=True)
            self._shown = len(line)
