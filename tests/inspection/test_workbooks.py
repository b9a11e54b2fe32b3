"""Whole workbooks as firms keep them. The cases are synthetic, and model-labelled."""

import docx
import openpyxl
import pytest

import expert

SOUND = ["기초|전체|이상없음", "전체|전체|이상없음"]
AREAS = ["부재|위치|손상내용|물량|단위", *["바닥판|S1|철근노출|1|㎡"] * 2, *SOUND]
CRACKS = "부재|위치|손상내용|균열폭(mm)|길이(m)"


@pytest.fixture
def assess(tmp_path):
    """Each keyword is a worksheet, and each line of it a row."""

    def assess(*lines, kind="psc_girder", name="s.xlsx", **others):
        if lines:
            book = openpyxl.Workbook()
            book.remove(book.active)
            for title, rows in {"손상현황": lines, **others}.items():
                sheet = book.create_sheet(title)
                for row in rows:
                    sheet.append(row.split("|"))
            book.save(tmp_path / name)
        (tmp_path / "bridge.yaml").write_text(
            f"{{name: T, type: {kind}, spans_m: [20, 20], width_m: 10, sheet: {name}}}"
        )
        return expert.assess(tmp_path)

    return assess


def defects(diagnosis):
    return [f for f in diagnosis.inspection.recorded if f.is_defect and not f.repaired]


def area(diagnosis):
    return sum(f.measurement.total_area_m2 or 0 for f in defects(diagnosis) if f.measurement)


def asked(diagnosis):
    return [question.reason.code.removeprefix("survey.ask_") for question in diagnosis.questions]


@pytest.mark.parametrize(
    "other",
    [
        {"손상물량 총괄표": [AREAS[0], "바닥판|S1|철근노출|2|㎡"]},
        {"Sheet2": [f"{AREAS[0]}|단가|금액", "바닥판|S1|철근노출|3|㎡|100|300"]},
        {"사진대지": [AREAS[0], "바닥판|S1|철근노출|1|㎡"]},
        {"요약": [f"{AREAS[0]}|등급", "바닥판|S1|철근노출|2|㎡|c"]},
        {"보수이력": [f"{AREAS[0]}|보수공법", "거더|S1|박락|9|㎡|단면복구"]},
        {"작성예시": [AREAS[0], "거더|S1|박락|9|㎡"]},
        {"Sheet2": ["부재|손상|단위|S1|S2", "바닥판|철근노출|㎡|2|-"]},
        {"총괄": ["부재|손상내용|물량|단위", "바닥판|철근노출|3|㎡"]},
    ],
)
def test_a_summary_a_bill_or_a_history_adds_no_quantity(assess, other):
    found = assess(*AREAS, **other)
    assert (area(found), found.final.provisional) == (2, False)


@pytest.mark.parametrize("row", ["바닥판|S1|철근노출|20|㎡", "바닥판|S2|철근노출|20|㎡"])
def test_what_only_a_summary_has_is_kept(assess, row):
    assert area(assess(*AREAS, 집계표=[AREAS[0], row])) == 22


def test_like_rows_on_two_worksheets_of_the_list_both_count(assess):
    assert area(assess(*AREAS, 계속=AREAS[:2], 집계표=[AREAS[0], "바닥판|S1|철근노출|3|㎡"])) == 3


@pytest.mark.parametrize(
    ("second", "caption", "expected"),
    [((3, 4), "좌측", 4), ((1, 2), "좌측", 2), ((1, 2), "우측", 4), ((1, 2), "(계속)", 4)],
)
def test_a_table_that_goes_on_is_no_reprint(assess, tmp_path, second, caption, expected):
    report = docx.Document()
    for numbers, words in (((1, 2), "좌측"), (second, caption)):
        report.add_paragraph(f"손상현황 {words}")
        rows = [f"번호|{AREAS[0]}", *(f"{number}|{AREAS[1]}" for number in numbers)]
        table = report.add_table(3, 6)
        for row, line in zip(table.rows, rows, strict=True):
            for cell, text in zip(row.cells, line.split("|"), strict=True):
                cell.text = text
    report.save(tmp_path / "s.docx")
    assert area(assess(name="s.docx")) == expected


@pytest.mark.parametrize("total", ["바닥판|S1|철근노출|2|㎡|소계", "바닥판|S1|철근노출 소계|2|㎡"])
def test_a_subtotal_is_not_added(assess, total):
    assert area(assess(f"{AREAS[0]}|비고", *AREAS[1:3], total)) == 2
    assert area(assess(f"{AREAS[0]}|비고", "바닥판|S1|박락|1|㎡", total)) == 3


def test_a_total_with_no_rows_behind_it_is_not_lost(assess):
    assert len(assess(*AREAS, "거더|계|강연선 파단|2|EA").inspection.unrecognised) == 1


@pytest.mark.parametrize(
    "other",
    [
        {"상부구조": ["부재|손상|단위|S1|S2", "거더|박락|㎡|-|9"]},
        {
            "상부": [
                "부재|손상|단위|S1||S2|",
                "부재|손상|단위|개소|물량|개소|물량",
                "거더|박락|㎡|||3|9",
            ]
        },
        {"손상현황 및 보수이력": [f"{AREAS[0]}|보수공법", "거더|S1|박락|9|㎡|단면복구"]},
        {"보수이력": [f"{AREAS[0]}|보수 여부", "거더|S1|박락|9|㎡|미보수"]},
        {"보수이력": [AREAS[0], "거더|S1|박락|9|㎡"]},
    ],
)
def test_a_worksheet_that_may_hold_todays_defects_is_read(assess, other):
    assert area(assess(*AREAS, **other)) == 11


@pytest.mark.parametrize("again", [[], ["위치|손상내용|균열폭(mm)"]])
def test_a_heading_in_the_column_of_locations_names_the_member(assess, again):
    lines = [
        "1. 교면포장",
        "위치|손상내용|균열폭(mm)",
        "S1|균열|2",
        "2. 바닥판",
        *again,
        "S1|균열|1.2",
    ]
    assert [f.member for f in defects(assess(*lines))] == ["pavement", "deck"]


def test_last_times_table_under_the_list_is_not_read(assess):
    assert area(assess(*AREAS, "전회 점검 결과", AREAS[0], "거더|S1|박락|9|㎡")) == 2


@pytest.mark.parametrize(
    ("title", "sides", "expected"),
    [
        ("All dimensions in mm", "300|200", 0.06),
        ("(단위: mm)", "3|2", 6),
        ("(단위: cm)", "30|20", 0.06),
        ("균열폭 단위: cm", "3|2", 6),
    ],
)
def test_the_unit_of_a_title(assess, title, sides, expected):
    found = assess(title, "부재|위치|손상|길이|너비", f"바닥판|S1|박락|{sides}")
    assert area(found) == pytest.approx(expected)


def test_a_second_tables_own_unit_holds_for_it(assess):
    head = "부재|위치|손상|길이|너비"
    lines = [
        "(단위: mm)",
        head,
        "바닥판|S1|백태|500|200",
        "(단위: m)",
        head,
        "바닥판|S2|박락|100|1",
    ]
    assert area(assess(*lines)) == pytest.approx(100.1)


def test_a_crack_width_under_a_title_in_cm_is_asked_about(assess):
    head, row = "부재|위치|손상|균열폭|길이", "바닥판|S1|균열|0.12|3"
    assert asked(assess("단위: cm", head, row)) == ["unit"]
    assert defects(assess("균열폭 단위: cm", head, row))[0].measurement.crack_width_mm == 1.2


def test_last_times_width_with_none_today_is_asked_about(assess):
    head = "부재|위치|손상|전회 균열폭|금회 균열폭|길이"
    assert asked(assess(head, "바닥판|S1|균열|1.2||4", "바닥판|S2|균열|0.2|0.2|4")) == ["before"]


@pytest.mark.parametrize(
    ("other", "lost"),
    [
        (["특기사항", "1. P1 교각 기초 세굴로 말뚝 전체 노출, 긴급 보강 필요"], 1),
        (["부재|손상|물량|단위", "거더|철근노출|1|㎡"], 1),
        (["부재|손상|물량|단위", "바닥판|철근노출|60|㎡"], 1),
        (["부재|등급", "바닥판|c", "거더|e", "포장|d"], 1),
        (["사진 1|", "위치|거더 S2", "내용|강연선 파단"], 1),
        (["사진 1|", "위치|바닥판 S1", "내용|철근노출"], 0),
        (["부재|손상|단위|S1|S2", "거더|강연선 파단|EA|0|0", "바닥판|철근노출|㎡|2|0"], 0),
        (["특기사항", "S1 바닥판의 철근노출은 단면보수가 필요함", "P1 기초 세굴 없음"], 0),
    ],
)
def test_a_danger_on_an_unread_worksheet_is_not_lost(assess, other, lost):
    assert len(assess(*AREAS, 기타=other).inspection.unrecognised) == lost


@pytest.mark.parametrize(
    ("heading", "cell", "expected"),
    [
        ("Condition State", "CS4", ["column"]),
        ("Condition", "Poor", ["column"]),
        ("중대결함 여부", "O", ["column"]),
        ("긴급도", "긴급", ["column"]),
        ("발생원인", "기초 세굴에 의한 부등침하", ["column"]),
        ("조치방안", "보수완료", ["repair"]),
        ("Condition State", "CS2", []),
        ("중대결함 여부", "X", []),
        ("사진 유무", "O", []),
        ("발생원인", "건조수축 및 온도변화", []),
        ("보수방안", "표면처리", []),
    ],
)
def test_an_unread_column_that_tells_of_danger_is_asked_about(assess, heading, cell, expected):
    assert asked(assess(f"{CRACKS}|{heading}", f"교각|P1|균열|0.2|1|{cell}")) == expected


@pytest.mark.parametrize(
    ("note", "asks"),
    [
        ("최대 균열폭 1.5mm", True),
        ("widened to 0.8 mm", True),
        ("허용균열폭 0.3mm", False),
        ("전회 0.3mm", False),
        ("간격 300mm", False),
        ("0.3mm 미만", False),
    ],
)
def test_a_wider_crack_in_the_note_is_asked_about(assess, note, asks):
    assert ("width" in asked(assess(f"{CRACKS}|비고", f"거더|S1|균열|0.2|1|{note}"))) == asks


@pytest.mark.parametrize(
    ("column", "work", "stands"),
    [
        ("조치여부", "균열게이지 설치", 1),
        ("조치여부", "에폭시 주입", 0),
        ("보수 여부", "지속 관찰", 0),
    ],
)
def test_a_finished_action_that_only_watches_is_no_repair(assess, column, work, stands):
    found = assess(f"{CRACKS}|{column}|조치내용", f"거더|S1|전단균열|1.5|2|완료|{work}")
    assert (len(defects(found)), len(found.alerts)) == (stands, stands)


def test_inches_are_taken_from_a_title_and_asked_about_beside_feet(assess):
    head, row = "Member|Location|Defect|Crack width|Length", "Girder|S1|Crack|0.1|10"
    (crack,) = defects(assess("Crack widths in inches, lengths in feet", head, row))
    assert (crack.measurement.crack_width_mm, crack.measurement.length_m) == (2.54, 3.048)
    assert asked(assess(f"{head} (ft)", row, row.replace("S1", "S2"))) == ["unit"]
    assert asked(assess(f"{head} (m)", row)) == []


@pytest.mark.parametrize(
    ("row", "stand", "unrecognised"),
    [
        ("교량받침|P1|받침 파손|2|0|교체", 0, 0),
        ("교면포장|S1|포트홀|2|-|재포장", 0, 0),
        ("교량받침|P1|받침 파손|2|-|교체완료", 0, 0),
        ("바닥판|S1|백태|2|0|", 0, 0),
        ("거더|S1|전단균열|2|0|", 0, 1),
        ("거더|S1|전단균열|2|-|보수", 1, 0),
        ("교량받침|P1|받침 파손|2|0|교체 필요", 1, 0),
        ("바닥판|S1|철근노출|2|-|", 1, 0),
        ("바닥판|S1|철근노출|2|0|접근 어려움", 1, 0),
        ("바닥판|S1|철근노출||0|", 1, 0),
    ],
)
def test_a_quantity_that_fell_to_nothing(assess, row, stand, unrecognised):
    found = assess("부재|위치|손상내용|전회 물량|금회 물량|비고", row)
    assert (len(defects(found)), len(found.inspection.unrecognised)) == (stand, unrecognised)


@pytest.mark.parametrize(
    ("heading", "mark", "stands"),
    [("유무", "×", 0), ("유무", "무", 0), ("유무", "○", 1), ("유무", "", 1), ("found", "x", 1)],
)
def test_a_checklist(assess, heading, mark, stands):
    found = assess(f"부재|위치|손상유형|{heading}", f"거더|S1|전단균열|{mark}")
    assert len(defects(found)) == stands


@pytest.mark.parametrize("word", ["년", "년 정밀점검"])
def test_years_over_the_headings(assess, word):
    head = [f"부재|위치|손상|2024{word}||2026{word}||단위", "|||개소|물량|개소|물량|"]
    (found,) = defects(assess(*head, "바닥판|S1|박락|3|4.5|4|5.5|㎡"))
    assert (found.measurement.quantity, found.growth.before.quantity) == (5.5, 4.5)


def test_a_second_table_has_its_own_headings_and_keeps_its_row_numbers(assess):
    lines = ["member|location|defect|crack width (mm)|length", "deck|S1|crack|0.2|1", ""]
    lines += [
        "Substructure",
        "member|location|defect|length|crack width (cm)",
        "pier|P1|crack|3|0.2",
    ]
    found = [(f.measurement.crack_width_mm, f.source.row) for f in defects(assess(*lines))]
    assert found == [(0.2, 2), (2, 6)]


def test_two_tables_side_by_side(assess):
    found = assess(
        f"{CRACKS}||{CRACKS}", "바닥판|S1|균열|0.2|1||교각|P1|균열|2|1", "거더|S1|균열|0.1|1"
    )
    widths = {f.member: f.measurement.crack_width_mm for f in defects(found)}
    assert (widths, found.inspection.rows.read) == ({"deck": 0.2, "girder": 0.1, "pier": 2}, 3)


def test_a_number_of_pieces_beside_the_quantity(assess):
    found = assess("부재|위치|손상|길이|수량|손상물량|단위", "바닥판|S1|균열(0.3mm미만)|1.5|4|6|m")
    assert ([f.measurement.count for f in defects(found)], asked(found)) == ([4], [])


def test_a_culverts_cells_are_its_spans(assess):
    rows = ["member|location|defect|area", "top slab|Cell 1|spalling|1", "정판|2련|백태|1"]
    assert [f.location for f in defects(assess(*rows, kind="culvert"))] == ["S1", "S2"]


@pytest.mark.parametrize(("defect", "notifiable"), [("leakage", False), ("closed joint", True)])
def test_a_leaking_joint_is_no_danger_to_the_public(assess, defect, notifiable):
    """The guideline's table for road joints has d for a gap or a break that traffic feels."""
    found = assess("member|location|defect|severity|extent", f"joint|A1|{defect}|severe|wide")
    assert [part.notifiable for part in found.statutory.public_parts] == [notifiable]


@pytest.mark.parametrize(
    ("listed", "summed"),
    [
        ("바닥판|S1|철근노출", "바닥판|S1|철근노출|30|㎡"),
        ("기초|P1|세굴|1|㎡|100", "기초|P1|세굴|1|㎡|3000"),
    ],
)
def test_a_size_or_a_depth_that_only_a_summary_has_keeps_its_alert(assess, listed, summed):
    head = f"{AREAS[0]}|깊이"
    assert len(assess(head, listed, 집계=[head, summed]).alerts) == 1
