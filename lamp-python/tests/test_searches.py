import re

import pandas as pd
import pytest

import lampminer

pytestmark = pytest.mark.filterwarnings("ignore::lampminer.LampWarning")
COMMANDS = ["subgroups", "find", "interactions", "run", "regions"]


def numbers(answer):
    keys = ["support", "positives", "log10P", "log10AdjustedP", "effect"]
    listed = [*answer["patterns"], *(answer["leads"] or [])]
    return [answer["testable"], answer["significant"], [[p[key] for key in keys] for p in listed]]


@pytest.mark.parametrize("command", COMMANDS)
def test_a_frame_gives_the_numbers_of_the_command_line(command, patients, lamp, tmp_path):
    old, heavy = patients["age"] >= 50, patients["bmi"] >= 30
    frame = pd.DataFrame({"old": old, "heavy": heavy, "relapse": patients["relapse"]}).astype(int)
    frame = patients if command == "subgroups" else frame
    frame.to_csv(tmp_path / "patients.csv", index_label="id")

    result = getattr(lampminer, command)(frame, label="relapse", alpha=0.01)

    expected = lamp(command, tmp_path / "patients.csv", "--label=relapse", "--alpha=.01", "--json")
    assert len(result.patterns) > 0
    assert numbers(result.json) == numbers(expected)
    assert list(result.patterns["support"]) == [p["support"] for p in expected["patterns"]]


def test_the_keywords_are_the_options_of_the_command_line(lamp):
    flags = set()
    for command in [*COMMANDS, "apply"]:
        own = lamp(command, "--help").split("\nWith --")[0]
        flags |= set(re.findall(r"(?m)^  (?:-\w, )?--([a-z-]+)", own))
    keywords = {flag.replace("-", "_") for flag in flags} - {"json", "help"}
    assert keywords == set(lampminer.Options.__annotations__)


def test_members_follow_the_rule_on_the_frames_own_index(patients, cohort):
    result = lampminer.subgroups(patients, label="relapse", cut={"age": [50], "bmi": [30]})
    cohort.index = [7] * len(cohort)
    cohort["relapse"] = cohort["relapse"].astype("boolean")
    cohort.iloc[0, cohort.columns.get_loc("relapse")] = pd.NA
    cohort.iloc[1, cohort.columns.get_loc("bmi")] = float("nan")

    members = result.members(cohort)

    rule = ((cohort["age"] >= 50) & (cohort["bmi"] >= 30)).astype("boolean")
    assert list(result.leads["pattern"]) == ["age>=50 & bmi>=30"]
    pd.testing.assert_frame_equal(
        members, rule.mask(cohort["bmi"].isna()).to_frame("age>=50 & bmi>=30")
    )


def test_a_saved_result_replicates_in_a_second_cohort(patients, cohort, tmp_path):
    found = lampminer.subgroups(patients, label="relapse", cut={"age": [50], "bmi": [30]})
    found.save(tmp_path / "rules.json")

    line = lampminer.load(tmp_path / "rules.json").apply(cohort).patterns.iloc[0]

    inside = cohort[(cohort["age"] >= 50) & (cohort["bmi"] >= 30)]
    assert (line["support"], line["positives"]) == (len(inside), inside["relapse"].sum())
    assert line["replicated"]


def test_labels_are_joined_on_their_index(patients):
    features = patients.drop(columns="relapse")
    joined = lampminer.find(features, labels=patients["relapse"].sample(frac=1, random_state=1))
    assert numbers(joined.json) == numbers(lampminer.find(patients, label="relapse").json)


def test_each_class_is_one_table(patients):
    patients["kind"] = patients.pop("site").where(patients["smoker"], "none")
    result = lampminer.find(patients, label="kind", each_class=True, max_arity=1)
    assert set(result.patterns.query("pattern == 'smoker'")["class"]) == {"north", "south", "east"}


def test_a_notebook_gets_the_report_as_text_in_a_frame(patients):
    result = lampminer.find(patients.rename(columns={"age": '<b id="x">'}), label="relapse")
    assert result.html.startswith("<!DOCTYPE html>")
    assert result._repr_html_().count("<") == 2
