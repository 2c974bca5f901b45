import json
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest


def study(seed, rows=600):
    """The risk is high where age and bmi both are, and a drug helps only the old."""
    random = np.random.default_rng(seed)
    frame = pd.DataFrame(
        {
            "age": random.integers(20, 80, rows),
            "bmi": random.normal(29, 5, rows).round(1),
            "smoker": random.random(rows) < 0.4,
            "site": random.choice(["north", "south", "east"], rows),
        },
        index=[f"p{row}" for row in range(rows)],
    )
    risk = np.where((frame["age"] >= 50) & (frame["bmi"] >= 30), 0.85, 0.15)
    return frame.assign(relapse=random.random(rows) < risk)


@pytest.fixture
def patients():
    return study(1)


@pytest.fixture
def cohort():
    return study(2)


@pytest.fixture
def lamp():
    """The command line's own output."""

    def call(*words):
        command = [sys.executable, "-m", "lampminer", *map(str, words)]
        out = subprocess.run(command, check=True, capture_output=True, text=True).stdout
        return json.loads(out) if "--json" in words else out

    return call
