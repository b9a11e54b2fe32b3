"""A table of quantities with a column for each span or support."""

import random

import openpyxl
import pytest

import expert
from expert.base.errors import InputError

TWO_SPANS = {"spans_m": [20, 20]}


def amounts(diagnosis):
    return [
        (f.member, f.location, f.measurement.quantity, f.measurement.count)
        for f in diagnosis.inspection.recorded
    ]


@pytest.mark.parametrize(
    "head",
    [
        "부재,손상내용,단위,S1,S2,합계",
        "부재,손상내용,단위,1경간,2경간,계",
        "member,defect,unit,Span 1,Span 2,Total",
        "부재,손상내용,단위,경간,,합계\n,,,S1,S2,",
        "부재,손상내용,단위,물량,,합계\n부재,손상내용,단위,S1,S2,합계",
    ],
)
def test_each_figure_is_a_defect_at_its_columns_location(diagnose, head):
    found = diagnose(f"{head}\n거더,균열(0.3mm미만),m,2.5,-,2.5\n,박락,㎡,0.4,1.2,1.6", **TWO_SPANS)
    assert amounts(found) == [
        ("girder", "S1", 2.5, None),
        ("girder", "S1", 0.4, None),
        ("girder", "S2", 1.2, None),
    ]
    rows = found.inspection.rows
    assert (rows.read, rows.unrecognised, found.questions) == (2, 0, ())


def test_counts_beside_quantities_and_a_second_table_for_the_supports(diagnose):
    sheet = """부재,손상내용,단위,S1,,S2,,합계,
,,,물량,개소,물량,개소,물량,개소
거더,박락,㎡,0.4,1,1.2,3,1.6,4

부재,손상내용,단위,A1,,A2,,합계,
,,,물량,개소,물량,개소,물량,개소
교대,백태,㎡,,,0.3,2,0.3,2"""
    found = diagnose(sheet, **TWO_SPANS)
    assert amounts(found) == [
        ("girder", "S1", 0.4, 1),
        ("girder", "S2", 1.2, 3),
        ("abutment", "A2", 0.3, 2),
    ]
    assert not found.inspection.unrecognised


@pytest.mark.parametrize("figures", ["0.4,1.2,9", "-,-,9"])
def test_a_total_above_the_sum_is_not_lost(diagnose, figures):
    found = diagnose(f"부재,손상내용,단위,S1,S2,합계\n거더,박락,㎡,{figures}", **TWO_SPANS)
    assert [row.rest.measurement.quantity for row in found.inspection.unrecognised] == [9]


def test_a_defect_with_no_figure_is_listed_and_says_nothing_of_its_member(diagnose):
    found = diagnose("부재,손상내용,단위,S1,S2\n거더,박락,㎡,0,-\n가로보,백태,㎡,1,", **TWO_SPANS)
    assert amounts(found) == [("cross beam", "S1", 1, None)]
    assert "survey.skipped_no_quantity" in [note.code for note in found.inspection.notes]


def test_a_cell_that_is_no_size_is_refused_with_its_row(diagnose):
    with pytest.raises(InputError, match="row 2"):
        diagnose("부재,손상내용,단위,S1,S2\n거더,균열,m,0.3/2.5,1", **TWO_SPANS)


@pytest.mark.parametrize("seed", range(5))
def test_it_grades_as_the_same_figures_in_a_list_do(diagnose, seed):
    draw = random.Random(seed)
    table, listed = ["부재;손상내용;단위;S1;S2"], ["부재;손상내용;단위;위치;물량"]
    for member in ("바닥판", "거더"):
        for defect in ("박락;㎡", "철근노출;㎡", "균열(0.3mm이상);m"):
            sizes = [f"{draw.uniform(0.1, 30):.1f}".replace(".", ",") for _ in "12"]
            table.append(f"{member};{defect};{';'.join(sizes)}")
            listed += [f"{member};{defect};S{n};{size}" for n, size in enumerate(sizes, 1)]
    one, other = (diagnose("\n".join(rows), **TWO_SPANS) for rows in (table, listed))
    assert len(amounts(one)) == 12
    assert amounts(one) == amounts(other)
    assert [s.grade for s in one.standings] == [s.grade for s in other.standings]


def test_a_letter_is_the_members_grade(diagnose):
    found = diagnose("부재,손상내용,S1,S2\n거더,박락,b,d", **TWO_SPANS)
    assert [(alert.member, alert.location) for alert in found.alerts] == [("girder", "S2")]


def test_beside_a_list_it_is_a_summary_and_is_not_counted_again(tmp_path):
    book = openpyxl.Workbook()
    for row in (
        ["부재", "손상내용", "경간", "", "단위"],
        ["", "", "S1", "S2"],
        ["거더", "박락", 1, 2],
    ):
        book.active.append(row)
    listed = book.create_sheet("상세")
    for row in ("부재,위치,손상내용,물량", "거더,S1,박락,1", "거더,S2,박락,2"):
        listed.append(row.split(","))
    book.save(tmp_path / "s.xlsx")
    (tmp_path / "bridge.yaml").write_text(
        "{name: T, type: psc_girder, spans_m: [20, 20], width_m: 10, sheet: s.xlsx}"
    )
    assert amounts(expert.assess(tmp_path)) == [
        ("girder", "S1", 1, None),
        ("girder", "S2", 2, None),
    ]


@pytest.mark.parametrize(
    "sheet",
    [
        "member,location,defect,grade\nrailing,S1,,A1\ngirder,S2,,E1",
        "girder\nmember,location,defect,grade\n,S1,,A2\n,S2,,E1",
        "member,location,spot,defect,grade\nbearing,P1,S1,,b\ngirder,S2,,,E1",
    ],
)
def test_a_first_record_with_two_cells_like_locations_is_no_heading(diagnose, sheet):
    found = diagnose(sheet, **TWO_SPANS)
    assert (found.inspection.rows.used, len(found.alerts)) == (2, 1)
