"""The searches, each a command of LAMP."""

from typing import Unpack

from lampminer._options import Data, Options
from lampminer._result import Result, answer


def subgroups(data: Data, **options: Unpack[Options]) -> Result:
    """Find a few rules, with thresholds, that are associated with the outcome.

    Parameters
    ----------
    data
        A data frame, whose columns are taken as they are typed, or a file that LAMP reads.
    **options
        See `Options`. ``label`` names the outcome.

    Raises
    ------
    LampError
        If LAMP refuses the data or an option.
    """
    return answer(["subgroups"], data, options)


def find(data: Data, **options: Unpack[Options]) -> Result:
    """Find the combinations in which every item counts. It is called as `subgroups` is."""
    return answer(["find"], data, options)


def interactions(data: Data, **options: Unpack[Options]) -> Result:
    """Find effects that depend on another item or a treatment. It is called as `subgroups` is."""
    return answer(["interactions"], data, options)


def run(data: Data, **options: Unpack[Options]) -> Result:
    """Find the significant combinations of every size. It is called as `subgroups` is."""
    return answer(["run"], data, options)


def regions(data: Data, **options: Unpack[Options]) -> Result:
    """Find stretches in which holding any variant matters. It is called as `subgroups` is."""
    return answer(["regions"], data, options)
