"""Significant pattern mining, with the family-wise error rate held at alpha.

Each function starts LAMP as a process, and takes its options as keywords: ``--max-arity 2`` is
``max_arity=2``. All statistics are LAMP's own.
"""

from lampminer._errors import LampError, LampWarning
from lampminer._java import set_java
from lampminer._options import Options
from lampminer._result import Result, load
from lampminer._searches import find, interactions, regions, run, subgroups

__all__ = [
    "LampError",
    "LampWarning",
    "Options",
    "Result",
    "find",
    "interactions",
    "load",
    "regions",
    "run",
    "set_java",
    "subgroups",
]
