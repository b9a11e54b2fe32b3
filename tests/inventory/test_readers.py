import zipfile
from collections import Counter

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from expert.api.inventory import summarise_inventory
from expert.base.errors import InputError
from expert.files.datafolders import DataFolders
from expert.inventory.readers.detect import read_inventory

DATA = DataFolders()
ROW = {
    "STATE_CODE_001": "24",
    "STRUCTURE_NUMBER_008": "  0012",
    "RECORD_TYPE_005A": "1",
    "FEATURES_DESC_006A": "'C&amp;O CANAL'",
    "FACILITY_CARRIED_007": "'MAIN ST'",
    "LAT_016": "38303600",
    "LONG_017": "077150000",
    "DETOUR_KILOS_019": "999",
    "OWNER_022": "66",
    "YEAR_BUILT_027": "1950",
    "ADT_029": "1200",
    "OPEN_CLOSED_POSTED_041": "P",
    "STRUCTURE_KIND_043A": "4",
    "STRUCTURE_TYPE_043B": "02",
    "STRUCTURE_LEN_MT_049": "20",
    "DECK_WIDTH_MT_052": "10.5",
    "DECK_COND_058": "7",
    "SUPERSTRUCTURE_COND_059": "4",
    "SUBSTRUCTURE_COND_060": "6",
    "CULVERT_COND_062": "N",
    "DATE_OF_INSPECT_090": "321",
    "YEAR_RECONSTRUCTED_106": "1991",
    "PERCENT_ADT_TRUCK_109": "8",
    "BRIDGE_CONDITION": "P",
}


def nbi_text(*changes):
    rows = [ROW | {"STRUCTURE_NUMBER_008": f"  00{12 + n}"} | c for n, c in enumerate(changes)]
    return "\n".join(",".join(row) for row in (ROW, *(r.values() for r in rows))) + "\n"


def element(number, bridge="B1", **states):
    quantities = "".join(f"<{name}>{value}</{name}>" for name, value in states.items())
    place = f"<STATE>24</STATE><STRUCNUM>{bridge}</STRUCNUM>"
    return f"<FHWAED>{place}<EN>{number}</EN>{quantities}</FHWAED>"


@pytest.fixture
def write(tmp_path):
    def written(text, name="file.txt", encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return tmp_path / name

    return written


def reasons(ledger):
    return {entry.reason: entry.count for entry in ledger.set_aside}


def codes(notes):
    return [note.code.removeprefix("inventory.") for note in notes]


def test_an_nbi_row_is_decoded(write):
    record = read_inventory(write(nbi_text({})), DATA).records.row(0, named=True)
    expected = {
        "id": "24-0012",
        "name": "MAIN ST / C&O CANAL",
        "latitude": pytest.approx(38.51),
        "longitude": -77.25,
        "year": 2021,
        "age": 30,
        "rating": 4,
        "culvert": None,
        "condition": "P",
        "deck_area_m2": 210,
        "truck_share": 0.08,
        "detour_km": 199,
        "material": "steel",
        "type": "girder",
        "status": "posted",
        "owner": "federal",
    }
    assert {key: record[key] for key in expected} == expected


@given(st.text("AB ,'\"", max_size=8).filter(lambda text: "'," not in text and '",' not in text))
def test_quotes_and_commas_in_text_never_shift_the_columns(write, text):
    odd = {"FEATURES_DESC_006A": f"'{text}'"}
    found = read_inventory(write(nbi_text({}, odd, {})), DATA)
    assert found.records.select("row", "deck", "built").rows() == [(n, 7, 1950) for n in (2, 3, 4)]


def test_every_nbi_row_is_used_or_set_aside(write):
    rows = [{}, {"RECORD_TYPE_005A": "2"}, {"STRUCTURE_NUMBER_008": ""}, {"ADT_029": "1,2,3"}]
    found = read_inventory(write(nbi_text(*rows)), DATA)
    assert (found.ledger.read, found.ledger.used, found.records.height) == (4, 1, 1)
    assert reasons(found.ledger) == {"overlong": 1, "route_under": 1, "no_id": 1}


def test_missing_or_conflicting_ratings_never_count_as_sound(write):
    unrated = dict.fromkeys([key for key in ROW if "COND" in key], "")
    good = {"SUPERSTRUCTURE_COND_059": "8", "SUBSTRUCTURE_COND_060": "8"}
    found = summarise_inventory(write(nbi_text(unrated, {"BRIDGE_CONDITION": "G"}, good)))
    assert (found.bridges, found.condition, found.unrated) == (3, {"G": 0, "F": 0, "P": 2}, 1)
    assert codes(found.warnings) == ["incomplete", "class_disagrees", "unrated"]


def test_a_file_resaved_with_decimals_or_a_stray_byte_is_still_read(write):
    file = write(nbi_text({"RECORD_TYPE_005A": "1.0", "DECK_COND_058": "3.0", "ADT_029": "many"}))
    file.write_bytes(file.read_bytes().replace(b"MAIN", "PIÑA".encode() * 20 + b"\x81"))
    found = read_inventory(file, DATA)
    assert found.records.select("rating", "traffic").rows() == [(3, None)]
    assert [remark.values["column"] for remark in found.notes] == ["ADT_029"]


def test_spellings_of_a_material_are_one_group(write):
    found = summarise_inventory(write("id,rating,material\nx,A,Steel.\ny,B,STEEL\n"), by="material")
    assert [(group.name, group.bridges) for group in found.groups] == [("steel", 2)]


def test_impossible_places_and_dates_are_unknown(write):
    odd = {"LAT_016": "00000039", "DATE_OF_INSPECT_090": "0", "YEAR_BUILT_027": "0"}
    found = read_inventory(write(nbi_text(odd)), DATA).records
    assert found.select("latitude", "longitude", "year", "built", "age").row(0) == (None,) * 5


def test_nbi_reads_alike_from_a_zip_a_workbook_and_utf16(write, tmp_path):
    text = nbi_text({}, {"DECK_COND_058": "3"})
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.writestr("MD21.txt", text)
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        for number, line in enumerate(text.splitlines()):
            sheet.write_row(number, 0, line.split(","))
    plain = read_inventory(write(text), DATA).records
    for file in (tmp_path / "a.zip", tmp_path / "a.xlsx", write(text, "b.txt", "utf-16")):
        assert read_inventory(file, DATA).records.equals(plain)


def test_years_join_whatever_their_order_and_padding(write):
    later = {"STRUCTURE_NUMBER_008": "0000012", "DATE_OF_INSPECT_090": "1123", "DECK_COND_058": "2"}
    found = read_inventory([write(nbi_text(later), "b.txt"), write(nbi_text({}))], DATA)
    assert found.records["id"].n_unique() == 1
    assert found.latest().records.select("year", "rating").rows() == [(2023, 2)]


def test_the_korean_standard_is_read_with_its_placeholders_and_duplicates(write):
    text = (
        "교량명,교량시작점위도,교량시작점경도,상부구조형식,교량연장,교량폭,제한차량,교량준공년도,최종안전점검일자,최종안전점검결과\n"
        + "가교,35.1,127.2,RC 슬래브교,20,8,10톤이상 차량,1990,2018-03-14,B\n" * 2
        + "가교,35.1,127.2,강박스거더교,50,8,,1900,2018-03-14,D등급\n"
    )
    file = write(text, "a.csv", "cp949")
    records = read_inventory(file, DATA).records
    assert records.select("age", "material", "type", "status", "duplicate").rows() == [
        (28, "concrete", "slab", "posted", False),
        (28, "concrete", "slab", "posted", True),
        (None, "steel", "box girder", None, False),
    ]
    found = summarise_inventory(file)
    assert (found.bridges, found.duplicates, found.poor_unrestricted) == (3, 1, 1)


def test_a_table_takes_dates_units_and_sub_grades_and_counts_what_it_cannot_read(write):
    text = "Bridge;Year built;Date;Grade;Length (ft)\n"
    text += "x;1980;25.03.2020;c2;100\ny;?;2020;so-so;\nz;;;N;\n"
    found = read_inventory(write(text), DATA)
    assert found.records.select("age", "rating").rows() == [(40, 3), (None, None), (None, None)]
    assert found.records["length_m"][0] == pytest.approx(30.48)
    assert [(n.values["column"], n.values["count"]) for n in found.notes] == [
        ("Grade", 1),
        ("Year built", 1),
    ]


def test_a_year_follows_from_the_year_built_and_the_age(write):
    found = read_inventory(write("bridge,built,age,rating\nx,1990,4,A\nx,1990,9,B\n"), DATA)
    assert found.records["year"].to_list() == [1994, 1999]


@pytest.mark.parametrize(
    ("rows", "condition", "warning"),
    [
        ("x,2018,B\nx,2020,E\nx,2022,", "E", "inventory.poor_stands"),
        ("x,2020,D\nx,2021,?\nx,2022,N", "D", "inventory.poor_stands"),
        ("x,2018,E\nx,2020,B\nx,2022,", None, None),
        ("x,2020,E\nx,2022,B", "B", None),
        ("x,,E\nx,2022,B", "B", "inventory.undated"),
    ],
)
def test_only_a_later_rating_replaces_a_poor_one(write, rows, condition, warning):
    found = read_inventory(write(f"bridge,year,rating\n{rows}\n"), DATA).latest()
    assert found.records["condition"].to_list() == [condition]
    assert found.ledger.used == 1
    codes = [remark.code for remark in found.notes if remark.code != "inventory.unreadable"]
    assert codes == ([warning] if warning else [])


def test_of_two_ratings_in_one_year_the_worse_stands(write):
    found = read_inventory(
        write("bridge,year,rating\nx,2019,A\nx,2020,B\nx,2020,D\nx,2020,C\n"), DATA
    )
    assert found.latest().records["condition"].to_list() == ["D"]


def test_numbers_that_fit_several_scales_need_the_scale_named(write):
    file = write("bridge,rating\nx,4\ny,2\n")
    with pytest.raises(InputError, match="--scale"):
        read_inventory(file, DATA)
    assert summarise_inventory(file, scale="element").condition == {"G": 0, "F": 1, "P": 1}
    own = write("bridge,rating\nx,worn\n")
    assert summarise_inventory(own, scale="new,worn,bad").condition["worn"] == 1


def test_a_stray_zero_or_seven_does_not_silently_change_the_scale(write):
    file = write("bridge,rating\n" + "".join(f"b{n},{1 + n % 5}\n" for n in range(40)) + "x,0\n")
    with pytest.raises(InputError, match="--scale"):
        read_inventory(file, DATA)


def test_counts_read_alike_wide_and_long(write):
    wide = read_inventory(write("Age,A(5),B(4),Total\n1,8,2,10\n2,5,,5\n"), DATA)
    long = read_inventory(write("age,rating,count\n1,A,8\n1,B,2\n2,A,5\n"), DATA)
    for found in (wide, long):
        assert found.shares.select("state0", "state1").sum().row(0) == (13, 2)
    assert codes(wide.notes) == ["unused_columns"]


def test_the_health_index_is_a_mean_and_the_class_is_not(write):
    parts = [element(12, CS1=50, CS2=50), element(107, CS1=95, CS4=5), element(330, "B2", CS4=5)]
    parts += [element(1080, CS2=3), element(12, "B3", CS1="x")]
    found = read_inventory(
        write(f"<FHWAELEMENT>{''.join(parts)}</FHWAELEMENT>", "2020MD.xml"), DATA
    )
    first, second, third = found.records.select("year", "health_index", "condition").rows()
    assert first == (2020, pytest.approx(100 * (3 * 5 / 6 + 4 * 0.95) / 7, abs=0.01), "P")
    assert (second, third) == ((2020, 0, None), (2020, None, None))
    assert reasons(found.ledger) == {"no_quantity": 1, "defect": 1}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "is empty"),
        ("bridge,rating\n", "no rows"),
        ("bridge,colour\nx,red\n", "no column of ratings"),
        ("age,A,B\n1,5,-2\n", "row 2, column B: is negative"),
        ("age,A,B\n1.5,5,2\n", "whole age"),
        ("age,rating\n1,4\n2,12\n", "row 3"),
        ("bridge,age,rating\nx,1,A\nx,5,B\n", "no year"),
        ("age,rating\n1,1.1\n20,2.4\n", "improve with age"),
        ("STRUCTURE_NUMBER_008,ADT_029\n1,2\n", "DECK_COND_058"),
        ("<FHWAELEMENT><FHWAED>", "well-formed"),
        ("<a/>", "no FHWAED"),
        ('<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', "entities"),
    ],
)
def test_a_bad_file_is_refused_by_name(write, text, message):
    with pytest.raises(InputError, match=f"file.txt.*{message}"):
        read_inventory(write(text), DATA)


def test_files_on_different_scales_are_not_joined(write):
    with pytest.raises(InputError, match="same kind"):
        read_inventory([write(nbi_text({})), write("bridge,rating\nx,B\n", "b.csv")], DATA)


@pytest.mark.parametrize("name", ["DC19", "DC22", "DE22", "MD22", "OR22", "PR22", "RI22"])
def test_class_counts_equal_each_nbi_files_own(shared, name):
    file = shared / "data" / "nbi" / f"{name}.txt"
    own = Counter(line.split(",")[-3] for line in file.read_text("utf-8").splitlines()[1:])
    found = summarise_inventory(file)
    assert found.condition == own
    assert found.bridges == found.rows.read == found.rows.used == own.total()


@pytest.mark.parametrize("suffix", ["csv", "xls"])
def test_class_counts_equal_the_korean_files_own(shared, suffix):
    found = summarise_inventory(shared / "data" / "korea" / f"standard_2019.{suffix}")
    assert found.condition == {"A": 592, "B": 1959, "C": 448, "D": 25, "E": 2}
    assert (found.bridges, found.duplicates) == (3026, 13)


def test_oregons_elements_join_its_inventory(shared):
    files = [shared / "data" / "nbi" / name for name in ("2015OR_ElementData.xml", "OR22.txt")]
    found = read_inventory(files, DATA)
    assert (found.shares.height, found.records.height) == (13_419, 1740)
    assert found.records["built"].count() == 1702
