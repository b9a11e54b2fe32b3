"""A defect keeps its number from one inspection to the next, and shows its growth."""

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from expert.api.sheets import compare, template

PLAIN = "부재,위치,손상,균열폭,길이\n"
NUMBERED = "손상번호,부재,위치,손상,균열폭,길이\n"
PLACED = "부재,위치,손상,균열폭,길이,종방향 위치\n"


def story(inspection):
    """Return each defect's trend, with last time's crack width."""
    growths = (f.growth for f in inspection.findings)
    return [(g.trend, g.before and g.before.crack_width_mm) if g else None for g in growths]


def test_a_number_outweighs_the_sizes(inspect):
    before = f"{NUMBERED}7,거더,S1,균열,0.1,1\n8,거더,S1,균열,0.4,3"
    now = inspect(f"{NUMBERED}8,거더,S1,균열,0.4,1\n7,거더,S1,균열,0.4,3", before=before)
    assert story(now) == [("unchanged", 0.4), ("grown", 0.1)]
    assert str(now.findings[1].growth.since) == "2024-04-10"


@pytest.mark.parametrize("number", ["7+8", '"08, 7"', "7·8"])
def test_cracks_that_have_joined_follow_the_widest_and_keep_their_numbers(inspect, number):
    before = f"{NUMBERED}7,거더,S1,균열,0.1,1\n8,거더,S1,균열,0.4,3"
    joined = f"{NUMBERED}{number},거더,S1,균열,0.4,4"
    assert story(inspect(joined, before=before)) == [("grown", 0.4)]
    later = inspect(f"{joined}\n,거더,S1,백태,,1", before=joined)
    assert story(later) == [("unchanged", 0.4), ("new", None)]
    assert later.findings[1].number == "9"


def test_a_position_outweighs_the_sizes(inspect):
    before = f"{PLACED}거더,S1,균열,0.1,1,5\n거더,S1,균열,0.4,3,20"
    rows = "거더,S1,균열,0.4,3,5.4\n거더,S1,균열,0.4,2,20\n거더,S1,균열,0.1,1,12"
    assert story(inspect(PLACED + rows, before=before)) == [
        ("grown", 0.1),
        ("unchanged", 0.4),
        ("new", None),
    ]


def test_with_neither_the_sizes_decide_and_numbers_are_handed_on(inspect):
    before = f"{NUMBERED}7,거더,S1,균열,0.1,1\n8,거더,S1,균열,0.4,3"
    now = inspect(f"{PLAIN}거더,S1,균열,0.5,3\n거더,S1,백태,,1\n거더,S1,균열,0.1,1", before=before)
    assert story(now) == [("grown", 0.4), ("new", None), ("unchanged", 0.1)]
    assert [finding.number for finding in now.findings] == ["8", "9", "7"]


def test_running_numbers_are_no_defects_numbers(inspect):
    header = "번호,부재,위치,손상,균열폭,길이\n"
    before = f"{header}1,거더,S1,균열,0.1,1\n2,거더,S1,균열,0.4,3"
    now = inspect(f"{header}1,거더,S1,균열,0.4,3\n2,거더,S1,균열,0.1,1", before=before)
    assert story(now) == [("unchanged", 0.4), ("unchanged", 0.1)]
    kept = inspect(
        f"{header}2,거더,S1,균열,0.4,1\n9,교각,P1,균열,0.1,1\n1,거더,S1,균열,0.4,3", before=before
    )
    assert story(kept) == [("unchanged", 0.4), None, ("grown", 0.1)]


def test_cracks_of_two_girders_are_never_one(inspect):
    now = inspect(f"{PLAIN}거더 G3,S1,균열,0.2,1", before=f"{PLAIN}거더 G2,S1,균열,0.2,1")
    assert story(now) == [("new", None)]


@pytest.mark.parametrize(
    ("before", "now", "grown"),
    [
        ("0.2,2", "0.25,2", True),
        ("0.2,2", "0.22,2.1", False),
        ("0.2,2", "0.2,2.2", True),
        ("<0.3,2", "0.2,2", False),
        ("<0.3,2", "0.3,2", True),
        ("0.2,2", "<0.3,2", False),
        ("0.3 이상,2", "0.4,2", False),
        (",2", "0.4,2", False),
    ],
)
def test_growth_is_more_than_measuring_explains(inspect, before, now, grown):
    found = inspect(f"{PLAIN}거더,S1,균열,{now}", before=f"{PLAIN}거더,S1,균열,{before}")
    assert found.findings[0].has_grown is grown


@pytest.mark.parametrize(
    ("header", "cells", "grown"),
    [
        ("진행여부", "진행", True),
        ("진행여부", "yes", True),
        ("진행여부", "무", False),
        ("신/구", "확대", True),
        ("신규여부", "yes", False),
        ("비고", "진전", True),
        ("비고", "전회 대비 진전", True),
        ("비고", "진전 없음", False),
        ("전회 균열폭", "0.2", True),
        ("균열폭(전회)", "0.4", False),
    ],
)
def test_a_sheet_may_state_the_growth_itself(inspect, header, cells, grown):
    found = inspect(f"부재,위치,손상,균열폭,{header}\n거더,S1,균열,0.4,{cells}")
    assert found.findings[0].has_grown is grown


def test_a_crack_that_grows_counts_for_more(diagnose):
    def beta(width):
        found = diagnose(f"{PLAIN}바닥판,S1,균열,0.4,2", before=f"{PLAIN}바닥판,S1,균열,{width},2")
        return found.condition.members[0].rating.beta

    assert beta(0.2) < beta(0.4)


CRACKS = st.lists(
    st.tuples(st.sampled_from([0.1, 0.2, 0.3, 0.5]), st.integers(1, 5)), min_size=1, max_size=6
)


def rows(cracks):
    return PLAIN + "".join(f"거더,S1,균열,{width},{length}\n" for width, length in cracks)


@settings(max_examples=15)
@given(CRACKS, st.randoms())
def test_the_same_survey_in_another_order_has_not_changed(inspect, cracks, random):
    now = inspect(rows(random.sample(cracks, len(cracks))), before=rows(cracks))
    assert {trend for trend, _ in story(now)} == {"unchanged"}
    assert len({finding.number for finding in now.findings}) == len(cracks)


@settings(max_examples=15)
@given(CRACKS, CRACKS)
def test_no_other_row_hides_that_the_widest_crack_is_wider(inspect, cracks, others):
    now = inspect(rows([(0.7, 2), *others]), before=rows(cracks))
    assert now.findings[0].has_grown


def test_a_comparison_shows_each_defect_with_its_growth(bridge_folder):
    before = f"{NUMBERED}1,거더 G1,S1,균열,0.2,1\n2,거더 G1,S1,균열,0.2,3\n3,거더 G2,S1,균열,0.2,3"
    folder = bridge_folder(
        f"{NUMBERED}2,거더 G1,S1,균열,0.2,3\n1,거더 G1,S1,균열,0.3,1.5", before=before
    )
    found = compare(folder / "before.csv", folder)
    assert [(c.number, c.unit, c.status) for c in found.changes] == [
        *(("1", "G1", "worse"), ("3", "G2", "not_inspected"), ("2", "G1", "unchanged"))
    ]
    growth = found.changes[0].growth
    assert (growth.grown, growth.crack_width_mm, growth.length_m) == (True, 0.1, 0.5)
    assert (found.before.inspected.year, found.after.inspected.year) == (2024, 2026)


@pytest.mark.parametrize("heading", ["손상번호", "no"])
@pytest.mark.parametrize(("old", "new"), [("박리,", "철근노출,"), ("균열,0.3미만", "균열,0.3이상")])
def test_a_defect_that_has_changed_its_kind_or_class_is_worse(bridge_folder, heading, old, new):
    sheet = f"{heading},{PLAIN}7,거더,S1,{{}},2"
    folder = bridge_folder(sheet.format(new), before=sheet.format(old))
    assert [change.status for change in compare(folder / "before.csv", folder).changes] == ["worse"]


def test_the_form_carries_the_numbers_to_the_next_inspection(bridge_folder):
    folder = bridge_folder(f"{PLAIN}거더,S1,균열,0.1,1\n거더,S1,균열,0.4,1")
    book = openpyxl.load_workbook(template(folder, folder / "form.xlsx"))
    (narrow,) = (
        cell for row in book.worksheets[0].iter_rows() for cell in row if cell.value == 0.1
    )
    narrow.value = 0.5
    book.save(folder / "form.xlsx")
    changes = compare(folder, folder / "form.xlsx").changes
    assert [(c.number, c.growth.crack_width_mm) for c in changes] == [("1", 0.4), ("2", 0)]
