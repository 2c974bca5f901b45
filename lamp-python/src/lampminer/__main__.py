"""The ``lamp`` command."""

import os
import subprocess
import sys

from lampminer._errors import LampError
from lampminer._java import environment, launcher


def main() -> int:
    """Become LAMP's command line, so that signals and the terminal reach it."""
    try:
        command, variables = [*launcher(), *sys.argv[1:]], environment()
    except LampError as error:
        print(f"lamp: {error}", file=sys.stderr)
        return 1
    if os.name == "nt":
        return subprocess.call(command, env=variables)
    os.execve(command[0], command, variables)


if __name__ == "__main__":
    sys.exit(main())
