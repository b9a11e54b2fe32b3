"""Every grade here is synthetic: it comes from hidden weights or hidden rules."""

from dataclasses import replace

import numpy as np
import pytest

from expert.base.errors import InputError
from expert.bridge.knowledge.reader import read_knowledge
from expert.condition.assess import assess_condition
from expert.diagnosis.bridgefolder import read_case
from expert.files.datafolders import SHIPPED, DataFolders
from expert.inspection.finding import Finding
from expert.tuning.fit.datafiles import fit_graded
from expert.tuning.fit.graded import Graded
from expert.tuning.fit.importance import Weight, gate_weights
from expert.tuning.fit.pairwise import Comparison, priorities, random_index
from expert.tuning.overlay import weighted_trees, write_data_folder

DATA = DataFolders()
TREE = "knowledge_base/trees/rc_slab.yaml"
PLACES = {"deck": "S1", "pavement": "S1", "railing": "S1", "abutment": "A1", "foundation": "A1"}


@pytest.fixture(scope="module")
def bridge(examples):
    return read_case(examples / "hwajuk", DATA).bridge.model_copy(update={"type": "rc_slab"})


def overlay(folder, texts):
    write_data_folder(folder, texts, DATA)
    return DataFolders.at(folder)


@pytest.fixture
def even(tmp_path):
    """Data in which the members of a slab bridge all weigh 1."""
    gates = read_knowledge(DATA).types["rc_slab"].condition.gates
    parts = ("superstructure", "substructure")
    weights = {Weight("rc_slab", gate, name): 1 for gate in parts for name in gates[gate].inputs}
    return overlay(tmp_path / "even", weighted_trees(weights, DATA))


def graded_bridges(bridge, hidden, count, seed):
    random, names = np.random.default_rng(seed), [grade.name for grade in hidden.scale.grades]
    for number in range(count):
        findings = [
            Finding(member=member, location=location, grade=random.choice(names))
            for member, location in PLACES.items()
        ]
        grade = assess_condition(bridge, findings, hidden).rating.grade.name
        yield Graded(f"bridge {number}", bridge, findings, None, grade)


def test_hidden_weights_are_found(bridge, even, tmp_path):
    weights = {
        Weight("rc_slab", "superstructure", "deck"): 6,
        Weight("rc_slab", "substructure", "foundation"): 3,
    }
    hidden = read_knowledge(overlay(tmp_path / "hidden", weighted_trees(weights, even)))
    result = fit_graded(even, list(graded_bridges(bridge, hidden, 60, 0)), folds=2)
    (found,) = result.fits
    assert found.after.mean_error < found.before.mean_error / 2

    comments = [line for line in (SHIPPED / TREE).read_text("utf-8").split("\n") if "#" in line]
    assert comments
    assert all(comment in result.texts[TREE] for comment in comments)
    gates = read_knowledge(overlay(tmp_path / "new", result.texts)).types["rc_slab"].condition.gates
    below, above = gates["substructure"].inputs, gates["superstructure"].inputs
    assert below["foundation"] / below["abutment"] == pytest.approx(3, rel=0.3)
    assert above["deck"] / above["railing"] == pytest.approx(6, rel=0.3)
    assert below["pier"] == 1  # no case has one


def test_a_few_bridges_change_nothing(bridge):
    (case,) = graded_bridges(bridge, read_knowledge(DATA), 1, 0)
    assert fit_graded(DATA, [replace(case, grade="B1")]).texts == {}


def test_graded_members_teach_the_rules(bridge, tmp_path):
    judged = {"defect": "spalling", "severity": "moderate", "extent": "wide", "exposure": "harsh"}
    seen = [Finding(member="deck", location="S1", **judged)]
    direct = [Finding(member="deck", location="S1", grade="B1")]
    grades = read_knowledge(DATA).scale.grades
    now = assess_condition(bridge, seen, read_knowledge(DATA)).members[0].rating.grade
    stricter = grades[grades.index(now) + 1]
    cases = [Graded("seen", bridge, seen, seen[0].place, stricter.name)] * 8
    cases.append(Graded("direct", bridge, direct, direct[0].place, "C1"))
    result = fit_graded(DATA, cases, folds=2)
    tuned = read_knowledge(overlay(tmp_path, result.texts))
    assert assess_condition(bridge, seen, tuned).members[0].rating.grade == stricter
    assert (result.fits[0].cases, result.fits[0].before.too_optimistic) == (8, 1)
    assert "direct: deck S1 is left out" in result.warnings[0]


def test_locked_weights_stay(bridge, even, tmp_path):
    text = even.path(TREE).read_text("utf-8")
    text = text.replace("inputs: {abutment:", "locked: [abutment]\n      inputs: {abutment:")
    data = overlay(tmp_path / "locked", {TREE: text})
    weights, _ = gate_weights({"abutment": 0.2, "교각": 0.8}, "rc_slab", read_knowledge(data))
    assert weights == {Weight("rc_slab", "substructure", "pier"): 4}
    heavy = weighted_trees({Weight("rc_slab", "substructure", "abutment"): 5}, even)
    hidden = read_knowledge(overlay(tmp_path / "hidden", heavy))
    (found,) = fit_graded(data, list(graded_bridges(bridge, hidden, 30, 1)), folds=2).fits
    changed = {key.input: value for key, value in found.weights.items()}
    assert "abutment" not in changed
    assert changed["foundation"] < 0.5


def test_consistent_comparisons_give_their_ratios():
    found = priorities([Comparison("a", "b", 2), Comparison("c", "b", 1 / 3)])
    assert found.weights == pytest.approx({"a": 0.6, "b": 0.3, "c": 0.1})
    assert (found.consistency_ratio, found.missing) == (0, 1)


def test_three_items_have_a_closed_form():
    found = priorities([Comparison("a", "b", 3), Comparison("b", "c", 5), Comparison("a", "c", 2)])
    root = (3 * 5 / 2) ** (1 / 3)
    assert found.eigenvalue == pytest.approx(1 + root + 1 / root)
    assert found.consistency_ratio == pytest.approx((root + 1 / root - 2) / 2 / random_index(3))
    assert not found.consistent


def test_the_random_index_of_three_is_the_mean_over_all_matrices():
    scale = np.array([*(1 / k for k in range(2, 10)), *range(1, 10)])
    root = np.cbrt(np.multiply.outer(np.outer(scale, scale), scale))
    assert random_index(3) == pytest.approx(np.mean(root + 1 / root - 2) / 2, rel=0.02)


def test_unlinked_comparisons_are_refused():
    with pytest.raises(InputError, match="no comparison links c, d to a"):
        priorities([Comparison("a", "b", 2), Comparison("c", "d", 2)])
