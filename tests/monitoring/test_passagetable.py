import numpy as np
import pytest

from expert.base.errors import InputError
from expert.monitoring.passages import Passage, Passages
from expert.monitoring.passagetable import read_passage_table, write_passage_table


def read(folder, text, **options):
    (folder / "p.csv").write_text(text, encoding="utf-8")
    return read_passage_table(folder / "p.csv", **options)


def recorded(*times, name="G"):
    passages = [Passage("r", t - 2, t, t + 2, {name: t * 1e6}, t, False) for t in times]
    return Passages((name,), 2e11, tuple(passages), ())


def test_headings_give_the_units_and_other_columns_are_no_gauges(tmp_path):
    text = "No,기관차,하중 (kN),speed (km/h),top [MPa]\n"
    text += "1,Diesel,980.665,80,9.80665\n2,diesel,1961.33,90,\n"
    table = read(tmp_path, text, load_unit="tf", stress_unit="kgf/cm^2", locomotives=["diesel"])
    assert (table.locomotives, list(table.peaks)) == (("diesel", "diesel"), ["top"])
    assert [*table.loads, table.peaks["top"][0]] == pytest.approx([100, 200, 100])
    assert table.notes[0].values["rows"] == (3,)


def test_a_row_for_each_gauge(tmp_path):
    table = read(tmp_path, "load,element,peak stress\n100,top,5\n100,bottom,7\n")
    np.testing.assert_equal(dict(table.peaks), {"top": [5, np.nan], "bottom": [np.nan, 7]})


def test_every_fault_is_reported_with_its_row(tmp_path):
    with pytest.raises(InputError) as error:
        read(
            tmp_path,
            "locomotive,load,S\ndiesl,100,5\ndiesel,-1,5\ndiesel,,x\n",
            locomotives=["diesel"],
        )
    places = {(problem.row, problem.column) for problem in error.value.problems}
    assert places == {(2, "locomotive"), (3, "load"), (4, "load"), (4, "S")}


def test_rows_meet_their_recorded_passages_by_time(tmp_path):
    options = {"stress_unit": "MPa", "recorded": recorded(100, 300, 500), "within_s": 30}
    table = read(tmp_path, "time,load\n510,70\n95,80\n900,90\n", **options)
    np.testing.assert_equal(table.peaks["G"], [500, 100, np.nan])
    assert [remark.code for remark in table.notes] == ["records.unlisted", "records.no_peak"]
    with pytest.raises(InputError, match=r"row 3.*exactly one recorded passage"):
        read(tmp_path, "time,load\n99,70\n105,80\n", **options)
    with pytest.raises(InputError, match="lists 2 passages, and the records show 3"):
        read(tmp_path, "locomotive,load\na,70\na,80\n", **options)


def test_a_written_table_reads_back_once_filled_in_and_holds_no_formula(tmp_path):
    text = write_passage_table(recorded(10, 20, name="=G"), tmp_path / "w.csv").read_text("utf-8")
    assert ",'=G [MPa]" in text
    (peaks,) = read(tmp_path, text.replace(",,,", ",diesel,100,")).peaks.values()
    assert list(peaks) == [10, 20]
