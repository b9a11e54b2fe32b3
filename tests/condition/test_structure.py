"""Numbered members, segments, buried members, and the limit that a load-bearing kind sets."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from expert.base.letters import Letter
from expert.bridge.description import Bridge
from expert.bridge.knowledge.reader import read_knowledge
from expert.bridge.layout import Layout
from expert.condition.assess import assess_condition
from expert.files.datafolders import DataFolders
from expert.files.jsondoc import to_json
from expert.inspection.finding import Finding

KNOWLEDGE = read_knowledge(DataFolders())
GRADES = [grade.name for grade in KNOWLEDGE.scale.grades]
SURVEYS = [{"location": at, "ground": "rock"} for at in ("A1", "P1", "A2")]


def bridge(type="psc_girder", spans=(30, 30), **more):
    return Bridge(name="x", type=type, spans_m=spans, width_m=10, **more)


def row(member, location, grade=None, **more):
    return Finding(member=member, location=location, grade=grade, **more)


def everything(of, grade="A1", but=()):
    places = Layout.of(of, KNOWLEDGE).expected
    return [row(*p, grade) for p in places if p not in but and p.member not in but]


def assess(of, *rows, but=()):
    return assess_condition(of, [*everything(of, but=but), *rows], KNOWLEDGE)


def girders(result):
    return next(m for m in result.members if m.place == ("girder", "S1"))


def test_each_girder_has_its_own_grade_and_the_span_the_worst():
    result = assess(bridge(girders=3), row("girder", "S1", "D1", unit="G2"))
    shown = next(m for m in to_json(result)["members"] if m["member"] == "girder")
    assert [(u["name"], u["grade"]) for u in shown["units"]] == [
        ("G1", "A1"),
        ("G2", "D1"),
        ("G3", "A1"),
    ]
    assert (shown["grade"], shown["reason"]["message"][:3]) == ("D1", "G2:")
    assert [(alert.member, alert.location) for alert in result.alerts] == [("girder", "S1")]


def test_defects_on_different_girders_do_not_add_up():
    def beta(other):
        words = {"severity": "moderate", "extent": "local"}
        rows = [
            row("girder", "S1", defect="crack", unit="G1", **words),
            row("girder", "S1", defect="exposed rebar", unit=other, **words),
        ]
        return girders(assess(bridge(), *rows)).rating.beta

    assert beta("G2") > beta("G1") == beta("")


def test_one_bad_girder_of_two_is_worse_than_one_of_eight():
    bad = row("girder", "S1", "D2", unit="G1")
    betas = [assess(bridge(girders=n), bad).system.rating.beta for n in (None, 2, 4, 8)]
    assert betas == pytest.approx([1.25, 1.25, 1.75, 2.10], abs=1e-3)


@pytest.mark.parametrize("units", [("G1", "G2"), ("",)])
def test_two_bad_girders_or_all_of_them_have_no_redundancy(units):
    result = assess(bridge(girders=8), *(row("girder", "S1", "D2", unit=unit) for unit in units))
    assert result.system.rating.beta == pytest.approx(1.25, abs=1e-3)


def test_a_girder_with_no_row_is_not_sound_and_gives_no_redundancy():
    result = assess(bridge(girders=8), row("girder", "S1", "D2", unit="G1"), but=[("girder", "S1")])
    assert [unit.rating is None for unit in girders(result).units] == [False] + [True] * 7
    assert result.provisional and not result.system.complete
    assert result.system.rating.beta == pytest.approx(1.25, abs=1e-3)


def test_the_trees_give_the_same_indices_from_the_members_alone():
    result = assess(
        bridge(girders=5), row("girder", "S1", "E1", unit="G1"), row("pier", "P1", "D1")
    )
    betas = np.array([[member.rating.beta for member in result.members]] * 2)
    assert result.trees.system_beta(betas) == pytest.approx([result.system.rating.beta] * 2)
    assert result.trees.condition_beta(betas) == pytest.approx([result.rating.beta] * 2)


@given(st.lists(st.sampled_from(GRADES), min_size=1, max_size=8), st.data())
def test_a_worse_girder_never_raises_either_index(grades, data):
    of, n = bridge(spans=[30], girders=len(grades)), data.draw(st.integers(0, len(grades) - 1))
    worse = [
        *grades[:n],
        data.draw(st.sampled_from(GRADES[GRADES.index(grades[n]) :])),
        *grades[n + 1 :],
    ]
    before, after = (
        assess(of, *(row("girder", "S1", g, unit=f"G{i}") for i, g in enumerate(own, 1)))
        for own in (grades, worse)
    )
    assert after.rating.beta <= before.rating.beta + 1e-9
    assert after.system.rating.beta <= before.system.rating.beta + 1e-9


def test_types_are_averaged_by_length():
    of = bridge(spans=(30, 30, 10, 10), segments=[{"type": "rc_slab", "spans": "S3-S4"}])
    layout = Layout.of(of, KNOWLEDGE)
    grades = {"psc_girder": "B1", "rc_slab": "C1"}
    rows = [row(*place, grades[layout.type_of(place).name]) for place in layout.expected]
    result = assess_condition(of, rows, KNOWLEDGE)
    assert result.rating.beta == pytest.approx((60 * 3.75 + 20 * 2.75) / 80)
    assert result.system.governing.location in ("S3", "S4", "P2", "P3", "A2")
    names = {node.name for node in result.nodes} | {str(m.place) for m in result.members}
    assert all(names.issuperset(node.inputs) for node in result.nodes)


@pytest.mark.parametrize("type", KNOWLEDGE.types)
def test_no_type_is_more_than_two_letters_better_than_a_load_bearing_kind(type):
    of = bridge(type, (40, 100, 40))
    places = [
        p for p in Layout.of(of, KNOWLEDGE).expected if KNOWLEDGE.members[p.member].load_bearing
    ]
    assert places
    for kind in {place.member for place in places}:
        for grade, best in (("E1", Letter.C), ("D1", Letter.B)):
            result = assess(of, *(row(*place, grade) for place in places if place.member == kind))
            assert result.rating.grade.letter >= best
            assert result.system.rating.grade.letter == grade[0]


def test_a_sound_top_does_not_lift_a_failed_underside_and_the_limit_is_shown():
    rows = [
        row(face, at, g)
        for at in ("S1", "S2")
        for face, g in (("deck top", "A1"), ("deck underside", "E2"))
    ]
    result = assess(bridge(), *rows, but=["deck"])
    assert result.rating.beta == pytest.approx(0.25 + 2)
    assert "condition.held_down" in [one.code for one in result.assumptions]


def test_a_girder_counts_for_more_than_a_railing():
    girder, railing = (
        assess(bridge(), row(name, "S1", "C1")).rating.beta for name in ("girder", "railing")
    )
    assert 5.25 - girder == pytest.approx(10 * (5.25 - railing))  # 20 and 2 in table 1.31


@pytest.mark.parametrize(
    ("more", "defects", "provisional"),
    [
        ({}, [], False),
        ({}, [("pier", "crack")], False),
        ({"river": True}, [], True),
        ({"statutory": {"river": True}}, [], True),
        ({"river": True, "statutory": {"scour": SURVEYS[:2]}}, [], True),
        ({"river": True, "statutory": {"scour": SURVEYS}}, [], False),
        ({}, [("pier", "tilting")], True),
        ({}, [("pier", "settlement")], True),
        ({}, [("foundation", "scour")], True),
    ],
)
def test_an_unseen_foundation_waits_only_over_a_river_or_with_movement(more, defects, provisional):
    rows = [row(m, "P1", defect=d, severity="mild", extent="local") for m, d in defects]
    result = assess(bridge(**more), *rows, but=["foundation"])
    assert ("foundation", "A1") in {member.place for member in result.not_inspected}
    assert result.provisional == provisional
