"""What LAMP says besides its result."""


class LampError(Exception):
    """LAMP refused the data or an option, ran out of time or memory, or could not start.

    Attributes
    ----------
    status
        LAMP's exit status: 2 for bad input, 3 for a limit, 1 for anything else.
    """

    def __init__(self, message: str, status: int = 1) -> None:
        super().__init__(message)
        self.status = status


class LampWarning(UserWarning):
    """A guess that LAMP made about the data, or a caveat on a result."""
