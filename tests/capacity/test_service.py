from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from expert.base.errors import InputError
from expert.capacity.reader import read_service_rules
from expert.capacity.service import FACTORS, ServiceRules
from expert.files.datafolders import SHIPPED, DataFolders
from expert.fuzzy.formats.rulefile import parse_rules
from expert.tuning.check.run import check

SOUND = dict.fromkeys(FACTORS, 1.0)


@pytest.fixture(scope="module")
def rules():
    return read_service_rules(DataFolders.at())


@pytest.fixture(scope="module")
def every(rules):
    words = [list(rules.base.inputs[factor].terms) for factor in FACTORS]
    return [rules.rate(dict(zip(FACTORS, terms, strict=True)), 18) for terms in product(*words)]


def test_in_all_3125_combinations_a_worse_factor_never_does_better(every):
    classes = np.reshape([int(result.service_class[1]) for result in every], (5,) * 5)
    capacities = np.reshape([result.capacity for result in every], (5,) * 5)
    for axis in range(5):
        assert (np.diff(classes, axis=axis) >= 0).all()
        assert (np.diff(capacities, axis=axis) < 0).all()
    assert [classes[(n,) * 5] for n in (0, 4)] == [1, 5]
    assert set(classes.flat) == {1, 2, 3, 4, 5}


def test_factors_three_classes_apart_conflict_and_neighbours_do_not(every):
    seen = {(np.ptp([int(f.service_class[1]) for f in r.factors]), r.conflict) for r in every}
    assert seen - {(2, False), (2, True)} == {(0, False), (1, False), (3, True), (4, True)}


def test_four_at_their_worst_and_one_at_its_best_is_very_poor(every):
    result = every[np.ravel_multi_index((4, 4, 4, 4, 0), (5,) * 5)]
    assert (result.service_class, result.conflict) == ("S5", True)
    assert result.guidance.en.startswith("Unsafe")


def test_eq_13_and_table_4_scaled_to_the_design_load(rules):
    result = rules.rate({**SOUND, "rating_factor": 0.88, "surface": 0.95, "traffic": "많음"}, 24)
    assert result.capacity == pytest.approx(0.88 * 24 * 0.95 * 0.9)  # 13.54 of 18
    assert (result.class_by_rating_factor, result.class_by_capacity) == ("S2", "S3")


@given(st.sampled_from(FACTORS), st.floats(0.01, 1), st.floats(0.01, 1))
def test_a_lower_number_never_gives_a_better_class(rules, factor, one, other):
    low, high = (rules.rate({**SOUND, factor: value}, 18) for value in sorted([one, other]))
    assert low.service_class >= high.service_class


def test_the_sets_are_those_of_eq_14(rules):
    points = np.arange(1, 11)
    fourth = rules.base.inputs["traffic"].memberships(points).T[3]
    assert fourth == pytest.approx([0, 0.25, 0.75, 1, 0.75, 0.25, 0, 0, 0, 0])
    assert rules.classes[1].shape(points) == pytest.approx([0] * 5 + [0.32, 0.92, 0.92, 0.32, 0])


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (
            "extreme then by_appearance is S5",
            "extreme then by_appearance is S1",
            "gives a better class",
        ),
        ("if traffic is low then", "if traffic is low and surface is low then", "only one term"),
        ("  - if response is mild then by_response is S2\n", "", "a rule for each term"),
    ],
)
def test_edited_rules_that_are_unsafe_are_refused(rules, old, new, message):
    text = DataFolders.at().path("rules/service_capacity.yaml").read_text(encoding="utf-8")
    with pytest.raises(InputError, match=message):
        ServiceRules.of(parse_rules(text.replace(old, new), "mine.yaml"), rules.settings)


@pytest.mark.parametrize("factor", FACTORS)
def test_rules_check_catches_a_worst_term_that_is_given_a_good_class(rules, factor):
    rule = [rule for rule in rules.base.rules if factor in dict(rule.clauses)][-1].text
    text = (SHIPPED / "rules/service_capacity.yaml").read_text(encoding="utf-8")
    edited = parse_rules(text.replace(rule, f"{rule[:-1]}2"), "edited.yaml")
    assert [flaw.kind for flaw in check(edited).problems] == ["monotonicity"]
