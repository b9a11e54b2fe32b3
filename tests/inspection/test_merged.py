"""Sizes in cells that are merged over several rows."""

import docx
import openpyxl
import pytest

import expert

HEAD = ["member", "location", "defect", "length", "width", "quantity", "unit", "note"]


@pytest.fixture(params=["xlsx", "docx"])
def read(request, tmp_path):
    """In a row, ^ is a cell that is merged with the one above."""

    def read(*lines):
        rows = [HEAD, *(line.split(",") for line in lines)]
        spans = {}
        for at, row in enumerate(rows):
            for column in (column for column, text in enumerate(row) if text == "^"):
                top = max(n for n in range(at) if rows[n][column] != "^")
                spans[top, column] = at
        rows = [[text.replace("^", "") for text in row] for row in rows]
        path = tmp_path / f"sheet.{request.param}"
        if request.param == "xlsx":
            file = openpyxl.Workbook()
            for row in rows:
                file.active.append(row)
            for (top, column), bottom in spans.items():
                file.active.merge_cells(None, top + 1, column + 1, bottom + 1, column + 1)
        else:
            file = docx.Document()
            table = file.add_table(len(rows), len(HEAD))
            for (top, column), bottom in spans.items():
                table.cell(top, column).merge(table.cell(bottom, column))
            for at, row in enumerate(rows):
                for column in (column for column, text in enumerate(row) if text):
                    table.cell(at, column).text = row[column]
        file.save(path)
        (tmp_path / "bridge.yaml").write_text(
            f"{{name: T, type: rc_girder, spans_m: [20, 20], width_m: 10, sheet: {path.name}}}"
        )
        return expert.assess(tmp_path).inspection

    return read


def areas(inspection):
    return [round(finding.measurement.total_area_m2, 4) for finding in inspection.recorded]


def test_a_record_on_three_lines_is_one_defect(read):
    found = read("deck,S1,spalling,2,1,2,m2,north", "^,^,^,^,^,^,^,^", "^,^,^,^,^,^,^,wet")
    assert areas(found) == [2]
    assert found.recorded[0].note == "north; wet"
    assert [n.values["rows"] for n in found.notes if n.code == "survey.skipped_merged"] == ["3, 4"]


def test_equal_rows_that_are_not_merged_are_two_defects(read):
    assert areas(read("deck,S1,spalling,2,1,2,m2,", "^,^,^,2,1,2,^,")) == [2, 2]


def test_two_defects_of_one_patch_each_have_its_size(read):
    assert areas(read("deck,S1,spalling,2,1,2,m2,", "^,^,efflorescence,^,^,^,^,")) == [2, 2]


@pytest.mark.parametrize(("total", "expected"), [(8, [2, 6]), (16, [4, 12]), (4, [2, 6])])
def test_a_total_is_divided_by_the_rows_own_sizes_and_the_larger_counts(read, total, expected):
    found = read(f"deck,S1,spalling,2,1,{total},m2,", "^,S2,^,3,2,^,^,")
    assert areas(found) == expected


def test_a_total_of_cracks_is_divided_by_their_lengths(read):
    found = read("deck,S1,crack,2,0.2,3,m,", "^,^,^,1,0.3,^,^,")
    assert [finding.measurement.total_length_m for finding in found.recorded] == [2, 1]


def test_members_with_no_sizes_of_their_own_each_take_the_whole(read):
    assert areas(read("deck,S1,spalling,,,5,m2,", "^,S2,^,,,^,^,")) == [5, 5]
