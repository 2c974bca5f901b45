import numpy as np
import pandas as pd
import pytest
from scipy import sparse

import lampminer
from lampminer import _frame

pytestmark = pytest.mark.filterwarnings("ignore::lampminer.LampWarning")
ILL = np.arange(60) < 20
DATES = pd.to_datetime(np.repeat(["2020-06-01", "2020-03-01", "2020-01-01"], 20))


def two(ill, well, kind=None):
    return pd.Series([ill if row else well for row in ILL], dtype=kind)


def best(column, name="x", **options):
    frame = pd.DataFrame({name: column, "ill": ILL})
    result = lampminer.find(frame, label="ill", cuts=True, negations=True, **options)
    return result.patterns.iloc[0]


@pytest.mark.parametrize(
    ("column", "operator", "value"),
    [
        (two("007", "7"), "=", "007"),
        (two(20, 10, "category"), "=", "20"),
        (two("NA", "EU"), "=", "NA"),
        (two(False, True, "boolean"), "=", "false"),
        (pd.Series(np.repeat([5, 4, 3], 20), dtype="Int64"), ">=", 5),
        (pd.Series(DATES), ">=", None),
        (pd.Series(DATES.date), ">=", None),
        (pd.Series(DATES.tz_localize("Asia/Tokyo")), ">=", None),
        (pd.Series(np.repeat([None, 4, 3], 20), dtype="Int64"), "missing", None),
    ],
)
def test_a_column_arrives_as_it_is_typed(column, operator, value):
    line = best(column)
    (condition,) = line["conditions"]
    assert (line["support"], line["positives"], condition["operator"]) == (20, 20, operator)
    assert value is None or condition["value"] == value


def test_an_ordered_category_keeps_its_order():
    grades = ["z"] * 10 + ["a"] * 10 + ["m"] * 40
    line = best(pd.Categorical(grades, ["m", "z", "a"], ordered=True))
    assert (line["pattern"], line["support"]) == ("x>=z", 20)


@pytest.mark.parametrize("name", ["1", "--2-3,größe\t'\"", "ID"])
def test_a_column_may_have_any_name(name):
    assert best(ILL, name)["conditions"][0]["column"] == name
    frame = pd.DataFrame({"x": ILL, "y": ~ILL, "z": ~ILL, name: ILL})
    assert lampminer.run(frame, label=name).json["outcome"] == name
    assert lampminer.run(frame, label="x", ignore=[name]).json["items"] == 2


def test_the_index_names_the_rows():
    frame = pd.DataFrame({"x": ILL, "ill": ILL}, index=[f"0{row}" for row in range(60)])
    line = lampminer.run(frame, label="ill", row_ids=True).patterns.iloc[0]
    assert list(line["row_ids"]) == list(frame.index[:20])


def test_a_sparse_frame_stays_sparse():
    rows = 20_000
    matrix = sparse.random(rows, 50, density=0.002, format="csc", random_state=1) > 0
    frame = pd.DataFrame.sparse.from_spmatrix(matrix).add_prefix("g")
    frame["ill"] = frame["g0"]

    assert sum(len(piece) for piece in _frame.encode(frame, named=False)) < 2 * rows
    line = lampminer.run(frame, label="ill").patterns.iloc[0]
    assert (line["pattern"], line["support"]) == ("g0", matrix[:, 0].sum())


def test_two_columns_of_one_name_are_refused():
    with pytest.raises(lampminer.LampError, match=r"Two columns .* '1'"):
        lampminer.run(pd.DataFrame({1: ILL, "1": ILL}))
