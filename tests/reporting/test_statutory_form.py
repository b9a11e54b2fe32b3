"""The statutory report, its notice, and the firm's own file."""

import re
from dataclasses import replace

import pytest

from expert.api.diagnose import diagnose
from expert.base.errors import InputError
from expert.base.text import LANGUAGES
from expert.files.wording import Wording
from expert.reporting.estimate import cost_items
from expert.reporting.report import forms_of, make_report, report_html
from tests.reporting.kit import MARKUP, ROWS, small_bridge
from tests.reporting.readers import page_text

EN, KO = Wording.load("en"), Wording.load("ko")
SOUND = ["girder,S1,,none,,,,,,,,", "railing,S1,,none,,,,,,,,"]


def said(folder, say=KO, form="statutory", **options):
    diagnosis = diagnose(small_bridge(folder, **options)).diagnosis
    return page_text(report_html(diagnosis, say, form))


def between(text, start, end):
    return text.partition(start)[2].partition(end)[0]


@pytest.fixture(scope="module")
def diagnosis(tmp_path_factory):
    return diagnose(small_bridge(tmp_path_factory.mktemp("bridge"))).diagnosis


@pytest.fixture(scope="module")
def korean(diagnosis):
    return page_text(report_html(diagnosis, KO, "statutory"))


def test_the_parts_stand_in_the_customary_order_in_both_languages(diagnosis, korean):
    parts = (
        "제 출 문.*결과표.*시설물 현황표.*참여기술진.*위치도.*전경사진.*요약문.*목차"
        ".*점검·진단 이력.*외관조사.*재료시험.*상태평가.*안전성평가.*종합평가"
        ".*개략공사비.*유지관리 방안.*통보서.*외관조사망도.*사진대지.*보수 완료 손상"
    )
    assert re.search(parts, korean)
    pages = [report_html(diagnosis, say, "statutory") for say in (EN, KO)]
    assert re.findall(r"<(?:h\d|table|figure)", pages[0]) == re.findall(
        r"<(?:h\d|table|figure)", pages[1]
    )


def test_the_results_and_the_notice_name_each_defect_to_notify(diagnosis, korean):
    scheme, results = diagnosis.scheme, between(korean, "나. ", "다. 책임")
    notice = page_text(report_html(diagnosis, KO, "notice"))
    public = [part for part in scheme.public_parts if part.notifiable]
    assert scheme.major_defects and public
    for one in (*scheme.major_defects, *public):
        assert re.search(f"{re.escape(KO(one.name))} ?: [^·]*{one.location}", results)
        assert KO(one.name) in notice and KO(one.duty) in notice
    assert "S1 외관조사망도" in notice and "사진 1" in notice and "백태" not in notice


def test_the_safety_grade_is_the_guidelines_with_the_verdict_beside_it(diagnosis, korean):
    legal, final = diagnosis.scheme.grade, diagnosis.final
    assert final.grade > legal
    assert f"안전등급 {legal}등급" in korean and f"안전등급 {final.grade}등급" not in korean
    for part in (
        between(korean, "라. 참고사항", "시설물 현황표"),
        between(korean, "요약문", "목차"),
    ):
        assert f"종합 판정은 {final.grade}등급임. {KO(final.headline)}" in part


def test_a_member_is_told_with_its_cause_and_its_change(korean):
    girder = between(
        korean.partition("과업의 개요")[2].partition("제3장")[2].partition("제3장")[2],
        "3.2 거더",
        "3.3",
    )
    assert "균열(3 m)" in girder and "원인은 건조수축" in girder and "신규 1건, 진행 1건" in girder
    assert "균열 S1 1 1.2 3 m 2 m" in girder


def test_last_times_photo_stands_beside_todays(diagnosis):
    rows = re.findall(r'<table class="photo-sheet.*?</table>', report_html(diagnosis, EN), re.S)
    (pair,) = (row for row in rows if "Last inspection" in row)
    assert len(set(re.findall(r'src="([^"]+)', pair))) == 2
    assert re.search(r"Last inspection.*Defect 1 .*1 May 2023.*This inspection", pair, re.S)


@pytest.mark.parametrize("form", ["standard", "statutory"])
def test_a_repaired_finding_is_counted_in_the_body_and_listed_once_after_it(diagnosis, form):
    text = page_text(report_html(diagnosis, EN, form))
    assert re.search(r"listed in an appendix: 1\.|Repaired: 1\.", text)
    assert text.count("7.77 m") == 1 and "7.77" in text.partition("marked as repaired (1)")[2]


def test_tests_are_counted_against_what_is_required_and_reach_the_grade(diagnosis, korean):
    assert "반발경도 1 / 1 0 / 1 1 / 2 부족" in korean and "[기입: 시험 수량 조정 사유]" in korean
    assert "교대 A1 20 40 20 4.00 75.0 b" in korean
    assert [
        k.grades
        for k in diagnosis.statutory.kinds
        if k.name.endswith(("materials", "lower carbonation"))
    ] == [("b",)]


def test_scour_sets_the_safety_grade(tmp_path):
    scour = [{"location": "A2", "exposed_percent": 50, "protection": "none"}]
    text = said(tmp_path, rows=SOUND, statutory={"scour": scour}, previous=None)
    assert "A2 – 50 – c 하 d – d" in text and "안전등급 D등급" in text
    assert "평가하지 않은 기초: A1" in text


def test_the_cost_items_add_up_and_keep_measured_quantities_apart(tmp_path):
    (tmp_path / "p.csv").write_text("method,unit,price\nsurface treatment,m2,100000\n")
    rows = [*SOUND, "deck underside,S1,1,efflorescence,,8,5,,,,,"]
    folder = small_bridge(
        tmp_path, rows, {"overheads": 0.5}, costs={"prices": "p.csv"}, previous=None
    )
    diagnosis = diagnose(folder).diagnosis
    (item,) = cost_items(diagnosis.costs.repairs, diagnosis.knowledge)
    assert (item.measured, item.allowed, item.own_price, item.cost) == (40, 20, True, 6e6)
    text = page_text(report_html(diagnosis, KO, "statutory"))
    assert "실측 물량분 4,000 여유 물량분 및 일식 항목 2,000 직접공사비 6,000" in text
    assert "개략공사비 9,000" in text and "가정 단가" not in text


def test_every_repair_is_in_the_cost_items(diagnosis):
    items = cost_items(diagnosis.costs.repairs, diagnosis.knowledge)
    assert sum(item.cost for item in items) == pytest.approx(diagnosis.costs.repairs_total, abs=2)


def test_each_marked_blank_is_listed_and_none_is_invented(diagnosis, korean):
    blanks = make_report(diagnosis, KO, "html", "statutory").blanks
    assert set(re.findall(r"\[기입: (.*?)\]", korean)) == {blank.label for blank in blanks}
    assert {"firm.name", "paragraphs.opinion", "location_map", "repairs"} <= {b.key for b in blanks}
    assert all(blank.key in korean.rpartition("기입할 사항")[2] for blank in blanks)
    assert make_report(diagnosis, KO, "html").blanks == ()


def test_the_firms_words_fill_the_blanks_stay_text_and_outlast_a_run(cli, tmp_path):
    words = {"opinion": f"One\n\n{MARKUP}", "members": {"거더": {"en": "Ours", "ko": "우리 의견"}}}
    firm = {"firm": {"name": MARKUP}, "logo": "photos/1.jpg", "repairs": [], "paragraphs": words}
    before = (small_bridge(tmp_path, firm=firm) / "report.yaml").read_bytes()
    options = ("--form", "statutory", "--lang", "ko", "--format", "html", "--json")
    report = cli("diagnose", tmp_path, "-o", tmp_path, *options).json["report"]
    page = (tmp_path / f"{tmp_path.name}.html").read_text("utf-8")
    assert {"firm.name", "paragraphs.opinion", "repairs"}.isdisjoint(
        b["key"] for b in report["blanks"]
    )
    assert "우리 의견" in page and "<script" not in page and page_text(page).count(MARKUP) > 5
    assert "<img" in between(page, 'form-cover">', "</header>")
    assert (tmp_path / "report.yaml").read_bytes() == before


@pytest.mark.parametrize(
    "firm", [{"format_version": 9}, {"frim": {}}, {"paragraphs": {"members": {"moon": "x"}}}]
)
def test_a_fault_in_the_firms_file_is_named(tmp_path, firm):
    with pytest.raises(InputError, match=r"report\.yaml"):
        said(tmp_path, firm=firm)


def test_a_better_grade_than_last_time_asks_for_its_reason(tmp_path):
    history = {"inspections": [{"date": "2023-05-01", "kind": "정밀안전점검", "grade": "D"}]}
    assert "[기입: 안전등급 상향 사유]" in said(tmp_path, rows=SOUND, firm=history)


def test_a_bridge_with_no_findings_gets_no_grade_and_no_all_clear(tmp_path):
    folder = small_bridge(tmp_path, previous=None, statutory=None, sheet=None, photos=None)
    text = page_text(report_html(diagnose(folder).diagnosis, KO, "statutory"))
    assert "안전등급 미실시" in text and "중대한 결함 없음" not in text and "손상 없음" not in text


def test_a_notice_needs_something_to_notify(tmp_path):
    with pytest.raises(InputError, match="no major defect"):
        said(tmp_path, form="notice", rows=SOUND)


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("scheme", ["us", "none"])
def test_another_scheme_has_no_korean_statute(tmp_path, scheme, lang):
    diagnosis = diagnose(small_bridge(tmp_path, ROWS, scheme=scheme, statutory=None)).diagnosis
    text = page_text(report_html(diagnosis, Wording.load(lang)), figures=True)
    assert not re.findall(r"(?i).{20}(?:statutory|guideline|지침|법정|시설물안전법)", text)
    assert forms_of(diagnosis) == ("standard",)
    with pytest.raises(InputError, match="Korea's"):
        report_html(diagnosis, EN, "statutory")


def test_a_us_report_is_in_feet_and_dollars_unless_asked_otherwise(tmp_path):
    diagnosis = diagnose(small_bridge(tmp_path, scheme="us", statutory=None)).diagnosis
    feet, metres = (page_text(report_html(diagnosis, EN, units=u)) for u in (None, "si"))
    assert "65.6 ft by 29.5 ft" in feet and "crack 0.047 in" in feet and "20 m by 9 m" in metres
    assert "USD" in feet and " won" not in feet
    renamed = replace(diagnosis, bridge=diagnosis.bridge.model_copy(update={"name": "The 20 m"}))
    assert "The 20 m" in report_html(renamed, EN)


def test_what_set_the_safety_grade_is_in_the_results_and_not_in_last_times_condition(tmp_path):
    scour = [{"location": "A2", "exposed_percent": 50, "protection": "none"}]
    text = said(tmp_path, rows=SOUND, river=True, statutory={"scour": scour, "tests": "tests.csv"})
    for part in (between(text, "나. ", "다. 책임"), between(text, "요약문", "목차")):
        assert "기초(A2) 세굴 안전성 d등급" in part and "탄산화 깊이 최저 b등급" in part
    assert re.search(r"전차 2023년 5월 1일 [\d.]+ [AB] 금회", text)
    assert "기초(A2)에 대한 조사 기록은 없" not in text


def test_a_member_with_an_unrecognised_row_is_not_just_called_sound(tmp_path):
    header = "부재명,부재위치,손상내용,손상물량\n"
    (tmp_path / "k.csv").write_text(f"{header}거더,S1,양호,\n거더,S1,꿀렁꿀렁,1\n", "utf-8")
    text = said(tmp_path, sheet="k.csv", photos=None, previous=None)
    assert "인식하지 못한 1개 행(S1 꿀렁꿀렁)" in text


def test_dates_that_do_not_fit_are_warned_of_and_none_is_invented(tmp_path):
    firm = {
        "submitted": "2025-04-01",
        "contract": {"start": "2025-06-01", "end": "2025-07-01"},
        "engineers": [{"name": "가"}],
    }
    diagnosis = diagnose(small_bridge(tmp_path, firm=firm)).diagnosis
    report = make_report(diagnosis, KO, "html", "statutory")
    assert [n.code for n in report.warnings] == ["form.submitted_early", "form.outside_contract"]
    assert "engineers.start" in [blank.key for blank in report.blanks]


def test_last_times_photo_has_last_times_defect_or_else_is_listed(tmp_path):
    folder = small_bridge(tmp_path)
    for name, defect in (("old.csv", "박락"), ("s.csv", "철근노출")):
        rows = f"부재명,부재위치,손상번호,손상내용,길이(m),너비(m)\n거더 G1,S1,1,{defect},1,1"
        (folder / name).write_text(rows, "utf-8")
    text = page_text(report_html(diagnose(folder).diagnosis, EN))
    assert "Last inspection Defect 1 · Girder S1 G1 · spalling" in text
    assert "old/1.jpg" in between(said(tmp_path, EN, rows=SOUND), "have none today", "Appendix")


def test_a_failed_member_with_no_defect_named_is_not_reported_free_of_major_defects(examples):
    diagnosis = diagnose(examples / "cheonghak").diagnosis
    text = page_text(report_html(diagnosis, EN, "statutory"))
    assert text.count(EN("form.major_unknown")) == 3 and EN("form.no_major_defects") not in text
    assert "Deck (worst e)" in between(text, "Main findings", "Main repairs")
