"""Leads beside as many patterns of pysubgroup, on public tables.

Each tool searches the even rows, up to pairs. A logistic model of its patterns is fitted to those
rows, and ranks the odd ones. pysubgroup runs its beam search for weighted relative accuracy, on its
default ranges and on thresholds. Times are processor seconds: LAMP's whole process, and
pysubgroup's search alone.

    micromamba create -p /tmp/peer -c conda-forge pysubgroup scikit-learn
    /tmp/peer/bin/python benchmarks/leads.py bin/lamp ../shared/data
"""

import gzip
import json
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pysubgroup
from scipy.io import arff
from sklearn.datasets import load_breast_cancer
from sklearn.linear_model import LogisticRegression
from sklearn.metrics import roc_auc_score

# The file, and the class that is taken against the rest.
TABLES = {
    "spambase": ("wide/spambase.arff.gz", "1"),
    "credit-g": ("formats/arff/credit-g.arff", "bad"),
    "vote": ("formats/arff/vote.arff", "republican"),
    "mushroom": ("formats/arff/mushroom.arff", "p"),
    "optdigits": ("wide/optdigits.arff.gz", "8"),
}


def read(path: Path, positive: str) -> Any:
    """Read the columns, with the last as a 0/1 column named target."""
    with gzip.open(path, "rt") if path.suffix == ".gz" else path.open() as text:
        table = pd.DataFrame(arff.loadarff(text)[0])
    for name in table.select_dtypes(object):
        table[name] = table[name].map(lambda value: value.decode().strip("'")).astype(object)
    target = table.pop(table.columns[-1]).astype(str) == positive
    return table.assign(target=target.astype(int))


def auc(members: Any, target: Any) -> float:
    """Fit the even rows, and rank the odd ones."""
    if members.shape[1] == 0:
        return 0.5
    model = LogisticRegression(max_iter=1000).fit(members[::2], target[::2])
    return float(roc_auc_score(target[1::2], model.decision_function(members[1::2])))


def children_seconds() -> float:
    """Give the processor time of the processes that have ended."""
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def by_lamp(lamp: str, table: Any, folder: Path) -> tuple[Any, float]:
    """Give a column of members for each lead, and the time of the search."""
    even, whole, result, members = (
        str(folder / name) for name in ("even.csv", "whole.csv", "result.json", "members.tsv")
    )
    table[::2].to_csv(even, index=False)
    table.to_csv(whole, index=False)
    outcome = ["--label", "target", "--positive", "1"]
    before = children_seconds()
    search = [lamp, "subgroups", even, *outcome, "--max-arity", "2", "--threads", "1", "-o", result]
    subprocess.run(search, check=True, stdout=subprocess.DEVNULL)
    seconds = children_seconds() - before
    count = len(json.loads(Path(result).read_text())["leads"])
    applying = [lamp, "apply", result, whole, *outcome, "--members", members]
    subprocess.run(applying, check=True, stdout=subprocess.DEVNULL)
    columns = pd.read_csv(members, sep="\t").iloc[:, 1:].fillna(0).to_numpy()
    assert columns.shape == (len(table), count)
    return columns, seconds


def by_pysubgroup(table: Any, count: int, ranges: bool) -> tuple[Any, float]:
    """Give a column of members for each of the best patterns, and the time of the search."""
    even = table[::2].reset_index(drop=True)
    before = time.process_time()
    task = pysubgroup.SubgroupDiscoveryTask(
        even,
        pysubgroup.BinaryTarget("target", 1),
        pysubgroup.create_selectors(even, intervals_only=ranges, ignore=["target"]),
        result_set_size=count,
        depth=2,
        qf=pysubgroup.WRAccQF(),
    )
    found = pysubgroup.BeamSearch(beam_width=max(20, count)).execute(task)
    seconds = time.process_time() - before
    return np.column_stack([each[1].covers(table) for each in found.results]), seconds


def main(lamp: str, data: Path) -> None:
    """Print a line of Markdown for each table."""
    tables = {name: read(data / file, positive) for name, (file, positive) in TABLES.items()}
    tables["breast cancer"] = load_breast_cancer(as_frame=True).frame
    print("| table | rows | leads | AUC | seconds | ranges | seconds | thresholds | seconds |")
    print("|---" * 9 + "|")
    for name, table in tables.items():
        with tempfile.TemporaryDirectory() as folder:
            ours, our_time = by_lamp(lamp, table, Path(folder))
        count = ours.shape[1]
        found = [(ours, our_time)]
        found += [by_pysubgroup(table, max(1, count), ranges) for ranges in (True, False)]
        target = table["target"].to_numpy()
        cells = [f"{auc(members, target):.3f} | {seconds:.1f}" for members, seconds in found]
        print(f"| {name} | {len(table)} | {count} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
